// The data and the options of a fit.

import type { Catalogue, None } from "../wording.js";
import { counted } from "./grammar.js";

export const fit = {
  "invalid-input/data": "Give the values as an array of numbers, or a record from readRecord.",
  "invalid-option/contradicts-record": (
    { source, held, asked }: { source: string | null; held: string; asked: string },
    v,
  ) => `${source ?? "The record"} holds annual ${held}ima, so ${v.option("extreme", asked)} does not apply to it.`,
  "column-read/values": ({ n, column, source }: { n: number; column: string | null; source: string | null }) =>
    `Read ${counted(n, "value")} from ${[column !== null && `column "${column}"`, source].filter(Boolean).join(" of ")}.`,

  "method-not-applicable": ({
    method,
    family,
    others,
  }: {
    method: string;
    family: string;
    others: readonly string[];
  }) => `The method ${method} is not defined for ${family}. Choose from: ${others.join(", ")}.`,
  "invalid-option/cyclonic": (_: None, v) =>
    `${v.option("cyclonic")} fixes p, which only gumbel2 has. Add ${v.option("distribution", "gumbel2")}, or leave ${v.option("cyclonic")} out.`,
  "limits-not-applicable/family": ({ family, kind }: { family: string; kind: string }, v) =>
    `${family} has no ${kind} limits. Use ${v.option("ci", "bootstrap")}.`,
  "limits-not-applicable/profile": ({ method }: { method: string }, v) =>
    `Profile limits belong to ${v.option("method", "mle")}. With ${method}, use ${v.option("ci", "fiducial")} or bootstrap.`,
  "invalid-option/few-replicates": ({ level, needed, given }: { level: number; needed: number; given: number }) =>
    `Limits at a level of ${level} need at least ${needed} replicates, not ${given}.`,
  "invalid-option/several-fits": (_: None, v) =>
    `fit takes one distribution and one method. For several, use ${v.command("compare")}.`,

  "durations-cross": ({ shorter, longer, returnPeriod }: { shorter: number; longer: number; returnPeriod: number }) =>
    `The ${shorter}-day and ${longer}-day curves cross by T = ${returnPeriod}, which real flows cannot do: each is fitted on its own.`,
  "durations/days": ({ days }: { days: readonly number[] }) => `${days.join(", ")}-day`,
  "durations/no-fit": ({ days }: { days: number }) => `No ${days}-day fit`,
} satisfies Catalogue;
