// The Grubbs–Beck test for outliers among the logarithms, one-sided at 10%, as in USGS Bulletin 17B.

import { sampleMoments } from "../sample/moments.js";
import { studentCritical } from "./null-distributions.js";
import { judge, type Outcome, skipped } from "./outcome.js";

const LEVEL = 0.1;
const FEWEST_VALUES = 10;

/** K_N: the usual fit to the Bulletin's table, which ends at 149 values; beyond that, the bound from Student's t. */
export function grubbsBeckCritical(n: number): number {
  if (n < 150) return -0.9043 + 3.345 * Math.sqrt(Math.log10(n)) - 0.4046 * Math.log10(n);
  const t = studentCritical((2 * LEVEL) / n, n - 2);
  return ((n - 1) * t) / Math.sqrt(n * (n - 2 + t * t));
}

/** How many standard deviations the most extreme logarithm on one side lies from the mean. Zeros are left aside. */
export function grubbsBeckTest(values: readonly number[], side: "high" | "low"): Outcome {
  if (values.some((value) => value < 0)) return skipped("negative-values");
  const logs = values.filter((value) => value > 0).map(Math.log);
  if (logs.length < FEWEST_VALUES) return skipped("too-short");
  if (logs.every((log) => log === logs[0])) return skipped("no-variation");
  const { centre, spread } = sampleMoments(logs);
  const step = side === "high" ? spread : -spread;
  const deviates = logs.map((log) => (log - centre) / step);
  const limit = grubbsBeckCritical(logs.length);
  const furthest = deviates.reduce((a, b) => Math.max(a, b));
  return judge(furthest, [null, limit], null, {
    threshold: Math.exp(centre + limit * step),
    count: deviates.filter((deviate) => deviate > limit).length,
    zeros: values.length - logs.length,
  });
}
