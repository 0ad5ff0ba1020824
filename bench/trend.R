# Rscript trend.R RECORDS: fits each row by evd::fgev with a trend in location. Prints the CPU seconds, then each log-likelihood.
records <- as.matrix(read.csv(commandArgs(trailingOnly = TRUE)[1], header = FALSE))
time <- data.frame(t = scale(seq_len(ncol(records))))
fit <- function(x) tryCatch(-suppressWarnings(evd::fgev(x, nsloc = time, std.err = FALSE))$deviance / 2, error = function(e) NA)
invisible(fit(records[1, ]))
seconds <- system.time(fits <- apply(records, 1, fit))[["user.self"]]
cat(seconds, sprintf("%.17g", fits), sep = "\n")
