// Regional analysis: its options, its stations, and doubts about the region.

import type { Catalogue, Message, None } from "../wording.js";
import { listed, periods } from "./grammar.js";
import { some } from "./records/lists.js";

const POSSIBLE: Record<string, string> = {
  n: "a whole number of years, 5 or more",
  mean: "above 0",
  t: "above 0 and at most 1 (it is the L-CV, l2/l1)",
  t3: "from −1 to 1",
  t4: "from −1.5 to 1",
  t5: "from −2 to 2, or left out",
};

export const regional = {
  "invalid-input/region":
    "Give the stations as a list, or by name in an object. Each is a record, a list of values, or its L-moments.",
  "invalid-option/needs-station-year": ({ option }: { option: string }, v) =>
    `${v.option(option)} is for the fit of a pooled sample. Add ${v.option("method", "station-year")}, or drop it.`,
  "invalid-option/index-needs-curve": (_: None, v) =>
    `${v.option("index")} scales a growth curve, and ${v.option("method", "bayes")} has none. For an ungauged site use ${v.option("method", "lmoments")}.`,
  "invalid-option/needs-records": ({ method }: { method: string }, v) =>
    `${v.option("method", method)} needs the values of every station, not only their L-moments. Give the records, or use ${v.option("method", "lmoments")}.`,
  "invalid-option/no-such-station": (
    { given, nearest, names }: { given: string; nearest: string | null; names: string[] },
    v,
  ) =>
    `${v.option("exclude")}: there is no station "${given}". ${nearest ? `Did you mean ${nearest}?` : `The stations are ${some(names)}.`}`,
  "method-not-applicable/index-flood": ({ family }: { family: string }, v) =>
    `The index flood fits the L-moments of the values themselves, which ${family} is not fitted by. Use ${v.option("method", "station-year")} for it, or another ${v.option("distribution")}.`,
  "method-not-applicable/pooled": (
    { estimator, family, others }: { estimator: string; family: string; others: string },
    v,
  ) => `${v.option("estimator", estimator)} is not defined for ${family}. Choose from: ${others}.`,
  "method-not-applicable/network-prior": ({ family, others }: { family: string; others: string }, v) =>
    `A network gives the prior of one shape parameter, and ${family} has no such parameter. Choose ${v.option("distribution")} from: ${others}.`,

  "too-few-stations": ({ count, causes }: { count: number; causes: Message[] }, v) =>
    [
      `A region needs at least 2 usable stations, and there ${count === 1 ? "is 1" : "are none"}. For one station use ${v.command("fit")}.`,
      ...causes.slice(0, 3).map(v.say),
    ].join(" "),
  "mixed-extremes": "Some records are of annual maxima and others of annual minima. Analyse each kind on its own.",
  "no-solution/region": ({ t3 }: { t3: number }) =>
    `No distribution can be fitted to the region's L-skewness of ${t3.toFixed(3)}. Check the records for wrong or repeated values.`,
  "no-solution/growth-curve": ({ family, cause }: { family: Message; cause: Message }, v) =>
    `The region has no ${v.say(family)} growth curve: ${v.say(cause)}. Try another ${v.option("distribution")}.`,

  "bad-l-moments/column": ({ column }: { column: string }) =>
    `the table of L-moments has no column ${column}. Its columns are station, n, mean, t (the L-CV), t3, t4 and perhaps t5.`,
  "bad-l-moments/ragged": "the row has more cells than the heading. Remove any commas inside numbers.",
  "bad-l-moments/figure": ({ figure, value }: { figure: string; value: number | null }) =>
    `Its ${figure} is ${value ?? "missing or not a number"}, and must be ${POSSIBLE[figure]}.`,
  "bad-l-moments/no-t5": (_: None, v) =>
    `The Wakeby needs t5 of every station. Add it, or use ${v.option("distribution", "kappa")}.`,
  "negative-value/regional": ({ value }: { value: number }) =>
    `It has a negative value (${value}). A region compares records by their ratios to the mean, which needs a quantity that starts at zero.`,
  "repeated-station": ({ name, source }: { name: string; source: string | null }) =>
    `It has the same values as ${name}${source ? ` (${source})` : ""}, perhaps in another unit, and would count twice.`,
  "station-left-out": ({ name, cause }: { name: string; cause: Message }, v) => `${name} is left out. ${v.say(cause)}`,

  "repeated-station/name": ({ names }: { names: string[] }) =>
    `More than one station is named ${some(names)}. If they are versions of one record, keep only one.`,
  "repeated-station/copy": ({ one, other }: { one: string; other: string }, v) =>
    `${one} and ${other} agree in their common years as only copies do. If they are one station, leave one out with ${v.option("exclude")}.`,
  "mixed-units/regional": ({ units }: { units: string[] }) =>
    `The stations have different units (${listed(units)}). Each keeps its own, which is sound only if all measure the same quantity.`,
  "few-stations": ({ count }: { count: number }, v) =>
    `With ${count} stations, discordancy says nothing and H and Z say little. For two or three, see also ${v.command("joint")}.`,
  "short-record/stations": ({ names, below }: { names: string[]; below: number }) =>
    `Fewer than ${below} values give only a rough mean and rough ratios: ${some(names, 8)}.`,
  "zeros-set-aside": ({ names, ungauged }: { names: string[]; ungauged: boolean }) =>
    `Years of zero are set aside at ${some(names, 8)}. The means and ratios are those of the other years, and each station's values allow for its own share of zeros.${ungauged ? " The ungauged site is taken to have none." : ""}`,
  "unknown-correlation": (_: None, v) =>
    `No two stations are known to share 10 years, so they are taken as independent. If they share storms, the limits are too narrow: give ${v.option("correlation")}.`,

  "discordant-station": ({ names }: { names: string[] }, v) =>
    `${some(names, 8)} ${names.length === 1 ? "is" : "are"} discordant, and still in the region. Look for wrong values or a different regime; ${v.option("exclude")} leaves a station out.`,
  "heterogeneous-region": ({ h1, surely }: { h1: number; surely: boolean }, v) =>
    `The region is ${surely ? "" : "possibly "}heterogeneous (H1 = ${h1.toFixed(2)}): one growth curve ${surely ? "does" : "may"} not suit every station. Split it, or use ${v.option("method", "bayes")}, which needs no homogeneous region.`,
  "rejected-distribution": ({ family, z, accepted }: { family: Message; z: number; accepted: string[] }, v) =>
    `Z = ${z.toFixed(2)} rejects the ${v.say(family)}. ${accepted.length > 0 ? `It accepts ${listed(accepted)}.` : `It accepts no candidate: try ${v.option("distribution", "kappa")} or wakeby.`}`,
  "prior-conflict/network": (_: None, v) =>
    `The record contradicts the network's prior. Check its extreme years, and compare with ${v.command("fit")} on this station alone.`,
  "extrapolation/regional": ({ returnPeriod, years }: { returnPeriod: number; years: number }) =>
    `From T = ${returnPeriod} on, the values are far extrapolations from ${years} station-years: they hold only if the distribution is right.`,
  "negative-quantile/regional": ({ returnPeriods }: { returnPeriods: number[] }, v) =>
    `For ${periods(returnPeriods)} the growth curve is negative, though no observation is. Try ${v.option("distribution", "gamma")}, which stops at zero.`,

  "regional/growth-curve": "The growth curve, in units of the mean",
  "regional/at-stations": ({ name, said, others }: { name: string; said: Message; others: string[] }, v) =>
    `${name}: ${v.say(said)} Likewise at ${others.length} other stations: ${some(others, 8)}.`,
} satisfies Catalogue;
