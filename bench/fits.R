# Rscript fits.R RECORDS: fits each row by evd::fgev. Prints the seconds taken, then each log-likelihood and shape k.
records <- as.matrix(read.csv(commandArgs(trailingOnly = TRUE)[1], header = FALSE))
fit <- function(x) {
  tryCatch(
    with(suppressWarnings(evd::fgev(x, std.err = FALSE)), c(-deviance / 2, -estimate[["shape"]])),
    error = function(e) c(NA, NA)
  )
}
invisible(fit(records[1, ]))
seconds <- system.time(fits <- apply(records, 1, fit))[["elapsed"]]
cat(seconds, sprintf("%.17g,%.17g", fits[1, ], fits[2, ]), sep = "\n")
