// Tests of a record, and of a fit.

import type { Catalogue } from "../wording.js";

export const diagnostics = {
  trend: ({ rising }: { rising: boolean }, v) =>
    `The values ${rising ? "rise" : "fall"} with time (Mann-Kendall p < 0.01). ${v.command("check")} tests the record, and ${v.command("trend")} gives design values that allow for a change.`,
  "no-chi-square": (
    { parameters, classes, values }: { parameters: number; classes: number; values: number | null },
    v,
  ) =>
    `There is no chi-square test with ${parameters} parameters: it needs ${classes} classes that each expect five values, ${values ? `and so ${values} values` : `so use ${v.option("classes", classes)} or more`}.`,
  "fewer-classes": ({ classes, asked }: { classes: number; asked: number }) =>
    `The chi-square test has ${classes} classes, not ${asked}, so that each expects at least five values.`,
  "no-p-values": ({ failed, replicates }: { failed: number; replicates: number }) =>
    `${failed} of ${replicates} simulated records had no fit, which leaves too few for p-values.`,
} satisfies Catalogue;
