// A Bayesian GEV fit of 60 values with all its limits, beside R's evd::fgev. Both are timed by their processor time.
import { spawnSync } from "node:child_process";
import { fit } from "../dist/index.js";
import { stationFlows } from "./stations.js";
import { printTable, printTargets } from "./table.js";

const records = Array.from({ length: 100 }, (_, station) => stationFlows(station));

/** Milliseconds a record. */
function ours() {
  const start = process.cpuUsage();
  for (const values of records) fit(values, { method: "bayes" });
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000 / records.length;
}

const SCRIPT = `x <- as.matrix(read.csv(file("stdin"), header = FALSE))
one <- function(r) try(suppressWarnings(evd::fgev(r, std.err = FALSE)), silent = TRUE)
stopifnot(inherits(one(x[1, ]), "gev"))
cat(1000 * sum(system.time(apply(x, 1, one))[1:2]) / nrow(x))`;

/** NaN without R or evd. */
function evd() {
  const input = `${records.join("\n")}\n`;
  return Number.parseFloat(spawnSync("Rscript", ["-e", SCRIPT], { input, encoding: "utf8" }).stdout);
}

ours();
// The two take turns, so that a busy machine slows both.
const passes = Array.from({ length: 5 }, () => [ours(), evd()]);
const [own, peer] = [0, 1].map((j) => passes.map((pass) => pass[j]).sort((a, b) => a - b)[2]);
printTable(
  ["GEV fit of 60 values", "ms"],
  [
    ["Bayes: ten design values with limits, errors and predictive values", own.toFixed(1)],
    ["`evd::fgev`: the parameters alone", peer.toFixed(1)],
  ],
);
if (Number.isNaN(peer)) console.log("R was skipped: it needs Rscript and evd (Debian's r-cran-evd).\n");
else printTargets([["evd fits for the time of one Bayesian fit", own / peer, "at most", 5]]);
