// Stations fitted together: the options, the lining up of their records, and reasons to distrust the fit.

import type { Catalogue, Message, None } from "../wording.js";
import { counted, listed, periods } from "./grammar.js";

/** The model's dependence parameter, at the end of its range. */
export interface DependenceAtEnd {
  name: string;
  value: number;
}

export const joint = {
  "joint/station": ({ number }: { number: number }) => `Station ${number}`,
  "joint/named": ({ name, number }: { name: string; number: number | null }) =>
    number === null ? name : `${name} (${number})`,
  "joint/alone": "Fitted alone",

  "invalid-input/stations": "Give the stations as a list of two or three records.",
  "invalid-option/station-count": ({ stations }: { stations: number }) =>
    `A joint model takes two or three stations, not ${stations}.`,
  "invalid-option/one-station-read": ({ file }: { file: string }, v) =>
    `A joint fit needs two or three stations, and only one was read from ${file}. Name a second file, or choose two with ${v.option("station")} or ${v.option("column")}.`,
  "invalid-option/margin-count": ({ stations, margins }: { stations: number; margins: number }) =>
    `There are ${stations} stations and ${margins} margins. Give one for each, or one for all.`,
  "invalid-option/model-for-two": ({ model }: { model: string }, v) =>
    `The ${model} model is for two stations. For three, use ${v.option("model", "logistic")}.`,
  "invalid-option/event": ({ example }: { example: readonly number[] }, v) =>
    `Each ${v.option("at")} takes ${example.length} numbers, one for each station, such as ${example}.`,
  "invalid-option/joint-distribution": (_: None, v) =>
    `joint has no ${v.option("distribution")}. Name each station's distribution, as in ${v.option("margins", "gev,gumbel")}.`,
  "invalid-option/for-one-station": ({ option }: { option: string }, v) =>
    `${v.option(option)} is for one station, not for stations fitted together. ${option === "values" ? `Use ${v.option("at", "x,y")} for how rare a pair of values is.` : "Leave it out."}`,
  "invalid-option/for-several-stations": ({ option }: { option: string }, v) =>
    `${v.option(option)} is for stations fitted together. Use ${v.option("distribution", "bigumbel")} with two stations.`,
  "invalid-option/fit-several-files": ({ files }: { files: number }, v) =>
    `fit takes one file, and was given ${files}. To fit stations together, use ${v.option("distribution", "bigumbel")}, or ${v.command("joint")} with ${v.option("margins")}. To fit each on its own, use ${v.command("batch")}.`,
  "method-not-applicable/joint": (of: { method: string; model: string; margins: string[]; others: string[] }) =>
    `The method ${of.method} is not defined for the ${of.model} model with margins ${listed(of.margins)}. Choose from: ${of.others.join(", ")}.`,
  "limits-not-applicable/joint-profile": ({ method }: { method: string }, v) =>
    `Profile limits belong to ${v.option("method", "mle")}. With ${method}, use ${v.option("ci", "bootstrap")}.`,
  "limits-not-applicable/joint-fiducial": ({ method }: { method: string }, v) =>
    `A joint fit by ${method} has no fiducial limits. Use ${v.option("ci", "auto")} or bootstrap.`,

  "no-years/joint": ({ station }: { station: Message }, v) =>
    `${v.say(station)} has no years, so its values cannot be lined up with the other station's. Add a column of years, or use ${v.option("pairByRow")} if the records start in the same year and have no gaps.`,
  "repeated-year/joint": ({ station }: { station: Message }, v) =>
    `${v.say(station)} has two values for one year. Keep only one.`,
  "gaps-in-rows": ({ station, gap }: { station: Message; gap: Message }, v) =>
    `${v.say(station)} has gaps, so pairing by row would match the wrong years. ${v.say(gap)} Add a column of years, or put the stations side by side in one table.`,
  "too-few-common-years": (of: { station: Message | null; years: number; needed: number; spans: Message[] }, v) =>
    `${of.station ? `${v.say(of.station)} and the others` : "The records"} have ${of.years === 0 ? "no years" : `only ${counted(of.years, "year")}`} in common (${of.spans.map(v.say).join("; ")}), and their dependence needs at least ${of.needed}. Choose a neighbour that overlaps more, or fit each station alone with ${v.command("fit")}.`,
  "joint/span": ({ station, first, last }: { station: Message; first: number; last: number }, v) =>
    `${v.say(station)} ${first} to ${last}`,
  "zeros-in-joint": ({ zeros }: { zeros: number }, v) =>
    `${zeros} of the values ${zeros === 1 ? "is" : "are"} zero, and a joint model has no probability of a dry year. Use ${v.option("zeros", "keep")} to fit zeros as values, or ${v.option("missing", 0)} if they mark gaps.`,
  "identical-records": ({ stations, years }: { stations: Message[]; years: number }, v) =>
    `${listed(stations.map(v.say))} are the same record in their ${years} common years, up to a change of unit, so neither adds anything to the other. Check the files and columns, or fit the longer one alone with ${v.command("fit")}.`,
  "too-few-values/margin": ({ needed, n }: { needed: number; n: number }, v) =>
    `Two populations need at least ${needed} values, and this record has ${n}. Use ${v.option("margins", "gumbel")} or gev.`,
  "no-solution/margin": ({ cause }: { cause: Message }, v) => `${v.say(cause)}. Try ${v.option("margins", "gumbel")}.`,
  "no-solution/joint": (of: { method: Message; cause: Message; remedy: readonly [option: string, value: string] }, v) =>
    `There is no joint fit by ${v.say(of.method)}: ${v.say(of.cause)}. Try ${v.option(...of.remedy)}.`,
  "no-solution/equal-common-years": "one station's values are all equal in the common years",
  "perfect-dependence": "the records move together so closely that m has no finite estimate",

  "paired-by-row":
    "The values were paired by row, from the first. That holds only if each row is the same year at every station.",
  "sorted-record/joint": ({ station }: { station: Message }, v) =>
    `The values of ${v.say(station)} are in order of size, not of time, so the pairs and the dependence mean nothing.`,
  "year-conventions-differ": ({ conventions }: { conventions: Message[] }, v) =>
    `The records define their years differently (${conventions.map(v.say).join("; ")}), so one event can fall in different years.`,
  "joint/independent": ({ name, value, gainless }: DependenceAtEnd & { gainless: boolean }) =>
    `${name} = ${value}: the stations are taken as independent${gainless ? ", and gain nothing from each other" : ""}`,
  "negative-dependence": ({ tau, name, outcome }: { tau: number; name: string; outcome: Message | null }, v) =>
    `The records move against each other (Kendall's τ = ${tau.toFixed(2)}), which the model cannot describe${outcome ? `. So ${v.say(outcome)}` : `: do not rely on its ${name}`}.`,
  "no-dependence": ({ outcome }: { outcome: Message }, v) =>
    `The fit finds no positive dependence, so ${v.say(outcome)}.`,
  "dependence-at-limit": ({ name, value }: DependenceAtEnd, v) =>
    `${name} is at its greatest value, ${value}: the records are more dependent than this model can be. Use ${v.option("model", "logistic")}.`,
  "nearly-identical": ({ m }: { m: number }) =>
    `At m = ${m.toPrecision(3)} the records are nearly identical. Check that one was not filled in or derived from the other.`,
  "short-overlap": ({ years }: { years: number }) =>
    `The records share only ${years} years, so their dependence is poorly known.`,
  "unequal-dependence": ({ weakest, strongest }: { weakest: number; strongest: number }) =>
    `Kendall's τ runs from ${weakest.toFixed(2)} to ${strongest.toFixed(2)} among the pairs, but the model gives them all one m. Try the closest pair on its own.`,
  "negative-quantile/margin":
    "Some design values are negative, though no observation is. No margin stops at zero: fit the station alone by gamma, lognormal or logpearson3.",
  "rough-limits/two-populations":
    "Few values come from the rarer population, so the limits can miss on the rare side up to one time in ten.",
  "rough-limits/short-margin": ({ under, studentised }: { under: number; studentised: boolean }, v) =>
    `With under ${under} values, profile limits miss on the rare side about twice as often as they should.${studentised ? ` On that side ${v.option("ci", "bootstrap")} is safer.` : ""}`,
  "joint-differs": ({ returnPeriods }: { returnPeriods: readonly number[] }) =>
    `For ${periods(returnPeriods)} the joint value lies outside the limits of the station alone. It rests on the neighbour and the model, so check both before using it.`,
  "no-fit-alone": ({ cause }: { cause: Message }, v) => `It cannot be shown alone. ${v.say(cause)}`,
} satisfies Catalogue;
