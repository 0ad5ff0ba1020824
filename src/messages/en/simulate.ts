// The true population of a simulation, and what became of its samples.

import type { Catalogue, Message, None } from "../wording.js";

export const simulate = {
  "invalid-option/parameters": ({ names }: { names: readonly string[] }, v) =>
    `The true parameters are ${names.join(", ")}: give each in ${v.option("parameters")}, by name (${names[0]}=100) or in that order.`,
  "invalid-option/parameter-names": "Name every parameter once, as in location=100,scale=30, or name none.",
  "invalid-option/true-parameter": ({ name, value, expected }: { name: string; value: string; expected: Message }, v) =>
    `The parameter ${name} must be ${v.say(expected)}, not ${value}.`,
  "invalid-option/no-distribution": ({ family }: { family: string }) =>
    `These parameters of ${family} make no distribution, or one too extreme to compute with.`,
  "invalid-option/one-length": ({ family }: { family: string }, v) =>
    `${family} is for one station, so give ${v.option("n")} one length. For a pair, use ${v.option("distribution", "bigumbel")}.`,
  "invalid-option/margins-and-distribution": (_: None, v) =>
    `For several stations, give their distributions in ${v.option("margins")} and leave ${v.option("distribution")} out.`,
  "invalid-option/no-methods": 'Give the methods as a list of names, or "all".',
  "invalid-option/samples-not-csv": (_: None, v) => `${v.option("writeSamples")} writes CSV only.`,
  "invalid-option/samples-too-many": ({ most }: { most: number }, v) =>
    `${v.option("writeSamples")} writes at most ${most} values. Ask for fewer ${v.option("samples")}.`,
  "expected/zero-probability": "at least 0 and below 1",
  "expected/population-share": "above 0 and below 1",

  "coverage-not-measured": (_: None, v) =>
    `Bootstrap limits are slow to simulate, so their coverage was not measured. Add ${v.option("ci", "auto")} to do so.`,
  "many-failures": (of: { method: string; joint: boolean; failed: number; samples: number }) =>
    `${of.joint ? "Joint " : ""}${of.method} had no fit in ${of.failed} of ${of.samples} samples.${of.failed < of.samples ? " Its figures rest on the others, which are not a fair draw." : ""}`,
} satisfies Catalogue;
