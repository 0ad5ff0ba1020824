# The peer of bench/network.js: Rscript network.R IN.csv OUT.csv fits each station of a long table by evd::fgev.
paths <- commandArgs(trailingOnly = TRUE)
table <- read.csv(paths[1], colClasses = c("character", "integer", "numeric"))
fit <- function(flows) {
  tryCatch(
    {
      model <- evd::fgev(flows)
      c(model$estimate, logLikelihood = -model$deviance / 2)
    },
    error = function(error) c(loc = NA, scale = NA, shape = NA, logLikelihood = NA)
  )
}
write.csv(t(suppressWarnings(vapply(split(table$flow, table$station), fit, numeric(4)))), paths[2])
