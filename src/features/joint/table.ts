// The result of `joint` as a table for a memo.

import { findFamily } from "../../distributions/registry.js";
import { findEstimator } from "../../estimators/registry.js";
import type { Quantile } from "../../inference/result.js";
import { counted } from "../../messages/counted.js";
import { LIBRARY_VOICE } from "../../messages/voice.js";
import { commonFormat, fixed, percent, significant, years } from "../../render/figures.js";
import { speaker } from "../../render/language.js";
import { parameterNote, parameterTable } from "../../render/parameters.js";
import { designFormat, limitsNote } from "../../render/quantiles.js";
import { labelled, recordBrief } from "../../render/record.js";
import { columns, page, shorten, wrap } from "../../render/text.js";
import type { Extreme } from "../../sample/extreme.js";
import { stationLabels } from "./model/pairing.js";
import type { Chance, JointEvent, JointResult, JointStation } from "./result.js";

/** "Bi-Gumbel (logistic)", or "mixed, with margins GEV and Gumbel". */
export function jointModelName(model: string, margins: readonly string[]): string {
  const labels = margins.map((name) => LIBRARY_VOICE.say(findFamily(name).label));
  if (model === "logistic" && margins.join() === "gumbel,gumbel") return "Bi-Gumbel (logistic)";
  const same = new Set(labels).size === 1;
  return `${model} with ${same ? labels[0] : labels.join(", ").replace(/, (?!.*,)/, " and ")} margins`;
}

/** What a reader must know of the margins' parameters, each said once. */
export function marginNotes(margins: readonly string[], extreme: Extreme): string[] {
  return [...new Set(margins.flatMap((distribution) => parameterNote(speaker("en"), { distribution, extreme }) ?? []))];
}

function heading(result: JointResult): string {
  const { model, margins, method, extreme, commonYears, commonYearsOnly, pairedBy, stations } = result;
  const kind = extreme === "max" ? "maxima" : "minima";
  const used = commonYearsOnly ? "the fit uses only those" : "the fit uses every value of each record";
  return [
    ...stations.map(({ record }, j) => recordBrief(speaker("en"), record).replace(/^Record {2}/, `No. ${j + 1}   `)),
    labelled(
      speaker("en"),
      "Model",
      `${jointModelName(model, margins)} by ${LIBRARY_VOICE.say(findEstimator(method).label)}, for annual ${kind}`,
    ),
    labelled(speaker("en"), "Overlap", `${counted(commonYears, pairedBy)} in common; ${used}`),
  ].join("\n");
}

function parameters(result: JointResult): string {
  const { margins, extreme } = result;
  const numbered = Object.keys(result.parameters).some((name) => name.includes("_"));
  return [
    parameterTable(speaker("en"), result.parameters, result.parameterStandardErrors),
    ...(numbered ? ["The last digit of a name is the station: scale2_1 is scale2 of station 1."] : []),
    ...marginNotes(margins, extreme),
  ].join("\n");
}

function dependence({ pairs, modelDependence, logLikelihood, aic, entropyResiduals }: JointResult): string {
  const rows = [...pairs, modelDependence].map((pair) => [
    "stations" in pair ? `Stations ${pair.stations.join(" and ")}` : "Model",
    fixed(pair.correlation, 3),
    fixed(pair.kendallTau, 3),
    "stations" in pair ? String(pair.commonYears) : "",
  ]);
  const residuals = Object.values(entropyResiduals ?? {}).map((residual) => fixed(residual, 4));
  return [
    columns([["Dependence", "Correlation", "Kendall's τ", "Years"], ...rows], "lr", 3),
    `Log-likelihood ${fixed(logLikelihood, 2)}, AIC ${fixed(aic, 2)}.`,
    ...(entropyResiduals ? [wrap(`Residuals of the five entropy equations: ${residuals.join(", ")}.`)] : []),
  ].join("\n");
}

function stationTable(station: JointStation, title: string, level: number | null): string {
  const { record, quantiles, fit, alone } = station;
  const figure = designFormat(quantiles, record.sd);
  const cells = (quantile: Quantile | undefined): string[] => {
    const limit = (value: number | null | undefined): string => (value === null ? "open" : figure(value ?? null));
    return [
      figure(quantile?.value ?? null),
      ...(level === null ? [] : [limit(quantile?.lower), limit(quantile?.upper)]),
    ];
  };
  const limits = level === null ? [] : [`Lower ${percent(level)}`, `Upper ${percent(level)}`];
  const rows = quantiles.map((own, i) => [String(own.returnPeriod), ...cells(own), ...cells(alone?.quantiles[i])]);
  const error = commonFormat([fit.standardError], 3);
  return [
    wrap(`${title}: design values${record.unit === null ? "" : ` (${record.unit})`}`),
    columns([["T (years)", "Joint", ...limits, "Alone", ...limits], ...rows], "r"),
    `Standard error of fit: ${error(fit.standardError)} joint, ${error(alone?.fit.standardError ?? null)} alone.`,
  ].join("\n");
}

function eventTable(event: JointEvent, labels: readonly string[], extreme: Extreme): string {
  const passes = extreme === "max" ? "above" : "below";
  const names = labels.map((label) => shorten(label, 20));
  const two = names.length === 2;
  const cells = ({ probability, returnPeriod }: Chance): string[] => [
    percent(probability, 3),
    returnPeriod === null ? "never" : years(returnPeriod),
  ];
  const rows = [
    ...event.each.map((own, j) => [`${names[j]} ${passes} ${event.values[j]}`, ...cells(own)]),
    [two ? "Both" : "All three", ...cells(event.all)],
    [two ? "Either" : "Any of them", ...cells(event.any)],
    ...event.conditional.map((probability, j) => [
      `${two ? names[1 - j] : "Both others"}, given ${names[j]}`,
      probability === null ? significant(null) : percent(probability, 3),
      "",
    ]),
  ];
  return columns([["In one year", "Probability", "T (years)"], ...rows], "lr", 3);
}

function limitNotes({ confidence, stations }: JointResult, labels: readonly string[]): string | null {
  if (!confidence) return null;
  const method = confidence.studentised ? "studentised parametric bootstrap" : confidence.method;
  const own = stations.flatMap(({ alone }, j) =>
    alone?.confidence
      ? {
          label: labels[j],
          how: limitsNote(speaker("en"), alone.confidence).replace(/^Limits|\sStandard\serrors[\s\S]*/g, ""),
        }
      : [],
  );
  const alike = own.every(({ how }) => how === own[0].how);
  const notes = own.map(({ label, how }) => (alike ? `Alone, limits${how}` : `For ${label} alone, limits${how}`));
  return wrap(
    [limitsNote(speaker("en"), { ...confidence, method }).replace(/^Limits/, "Joint limits"), ...new Set(notes)].join(
      " ",
    ),
  );
}

export function jointTable(result: JointResult): string {
  const { stations, confidence, events, extreme } = result;
  const labels = stationLabels(stations.map(({ record }) => record));
  return page(
    heading(result),
    parameters(result),
    dependence(result),
    ...stations.map((station, j) => stationTable(station, labels[j], confidence?.level ?? null)),
    ...events.map((event) => eventTable(event, labels, extreme)),
    limitNotes(result, labels),
  );
}
