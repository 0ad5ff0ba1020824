// The result of `joint` as a table for a memo.

import type { Quantile } from "../../inference/result.js";
import { listed as listedInEnglish } from "../../messages/en/grammar.js";
import { listed as listedInSpanish } from "../../messages/es/grammar.js";
import { commonFormat, fixed, percent, significant, years } from "../../render/figures.js";
import { familyName, methodName, type Say, withUnit } from "../../render/language.js";
import { forExtremes, parameterNote, parameterTable } from "../../render/parameters.js";
import { designFormat, limitHeadings, limitsNote, openLimit, periodHeading } from "../../render/quantiles.js";
import { labelled, recordBrief } from "../../render/record.js";
import { columns, page, shorten, wrap } from "../../render/text.js";
import type { Extreme } from "../../sample/extreme.js";
import { stationLabels } from "./model/pairing.js";
import type { Chance, JointEvent, JointResult, JointStation } from "./result.js";

/** "Bi-Gumbel (logistic)", or "mixed with GEV and Gumbel margins". */
export function jointModelName(say: Say, model: string, margins: readonly string[]): string {
  const kind = say(model, model === "mixed" ? "mixto" : "logístico");
  if (model === "logistic" && margins.join() === "gumbel,gumbel") return `Bi-Gumbel (${kind})`;
  const names = (new Set(margins).size === 1 ? [margins[0]] : margins).map((name) => familyName(say, name));
  return say(`${kind} with ${listedInEnglish(names)} margins`, `${kind} con marginales ${listedInSpanish(names)}`);
}

/** What a reader must know of the margins' parameters, each said once. */
export function marginNotes(say: Say, margins: readonly string[], extreme: Extreme): string[] {
  return [...new Set(margins.flatMap((distribution) => parameterNote(say, { distribution, extreme }) ?? []))];
}

function heading(say: Say, result: JointResult): string {
  const { model, margins, method, extreme, commonYears, commonYearsOnly, pairedBy } = result;
  const fit = `${jointModelName(say, model, margins)} ${say("by", "por")} ${methodName(say, method)}`;
  const common = pairedBy === "year" ? say("years", "años") : say("rows", "filas");
  const used = commonYearsOnly
    ? say("the fit uses only those", "el ajuste usa solo esos datos")
    : say("the fit uses every value of each record", "el ajuste usa todos los valores de cada registro");
  return [
    labelled(say, say("Model", "Modelo"), `${fit}, ${forExtremes(say, extreme)}`),
    labelled(say, say("Overlap", "Traslape"), `${commonYears} ${common} ${say("in common", "en común")}; ${used}`),
  ].join("\n");
}

function parameters(say: Say, result: JointResult): string {
  const numbering = say(
    "The last digit of a name is the station: scale2_1 is scale2 of station 1.",
    "El último dígito de un nombre es la estación: scale2_1 es scale2 de la 1.",
  );
  return [
    parameterTable(say, result.parameters, result.parameterStandardErrors),
    ...(Object.keys(result.parameters).some((name) => name.includes("_")) ? [numbering] : []),
    ...marginNotes(say, result.margins, result.extreme),
  ].join("\n");
}

function dependence(say: Say, { pairs, modelDependence, logLikelihood, aic, entropyResiduals }: JointResult): string {
  const rows = [...pairs, modelDependence].map((pair) => [
    "stations" in pair
      ? say(`Stations ${pair.stations.join(" and ")}`, `Estaciones ${pair.stations.join(" y ")}`)
      : say("Model", "Modelo"),
    fixed(pair.correlation, 3),
    fixed(pair.kendallTau, 3),
    "stations" in pair ? String(pair.commonYears) : "",
  ]);
  const residuals = Object.values(entropyResiduals ?? {}).map((residual) => fixed(residual, 4));
  const head = say(
    ["Dependence", "Correlation", "Kendall's τ", "Years"],
    ["Dependencia", "Correlación", "τ de Kendall", "Años"],
  );
  const ofResiduals = say("Residuals of the five entropy equations", "Residuos de las cinco ecuaciones de entropía");
  return [
    columns([head, ...rows], "lr", 3),
    `${say("Log-likelihood", "Log-verosimilitud")} ${fixed(logLikelihood, 2)}, AIC ${fixed(aic, 2)}.`,
    ...(entropyResiduals ? [wrap(`${ofResiduals}: ${residuals.join(", ")}.`)] : []),
  ].join("\n");
}

function stationTable(say: Say, station: JointStation, title: string, level: number | null): string {
  const { record, quantiles, fit, alone } = station;
  const figure = designFormat(quantiles, record.sd);
  const cells = (quantile: Quantile | undefined): string[] => {
    const limit = (value: number | null | undefined): string =>
      value === null ? openLimit(say) : figure(value ?? null);
    return [
      figure(quantile?.value ?? null),
      ...(level === null ? [] : [limit(quantile?.lower), limit(quantile?.upper)]),
    ];
  };
  const limits = level === null ? [] : limitHeadings(say, level);
  const rows = quantiles.map((own, i) => [String(own.returnPeriod), ...cells(own), ...cells(alone?.quantiles[i])]);
  const [jointly, apart] = [fit.standardError, alone?.fit.standardError ?? null].map(
    commonFormat([fit.standardError], 3),
  );
  const head = [periodHeading(say), say("Joint", "Conjunto"), ...limits, say("Alone", "Sola"), ...limits];
  return [
    wrap(withUnit(`${title}: ${say("design values", "valores de diseño")}`, record.unit)),
    columns([head, ...rows], "r"),
    say(
      `Standard error of fit: ${jointly} joint, ${apart} alone.`,
      `Error estándar de ajuste: ${jointly} en conjunto, ${apart} sola.`,
    ),
  ].join("\n");
}

function eventTable(say: Say, event: JointEvent, labels: readonly string[], extreme: Extreme): string {
  const passes = extreme === "max" ? say("above", "supera") : say("below", "baja de");
  const names = labels.map((label) => shorten(label, 20));
  const two = names.length === 2;
  const cells = ({ probability, returnPeriod }: Chance): string[] => [
    percent(probability, 3),
    returnPeriod === null ? say("never", "nunca") : years(returnPeriod),
  ];
  const rows = [
    [say("In one year", "En un año"), say("Probability", "Probabilidad"), periodHeading(say)],
    ...event.each.map((own, j) => [`${names[j]} ${passes} ${event.values[j]}`, ...cells(own)]),
    [two ? say("Both", "Ambas") : say("All three", "Las tres"), ...cells(event.all)],
    [say(two ? "Either" : "Any of them", "Al menos una"), ...cells(event.any)],
    ...event.conditional.map((probability, j) => [
      `${two ? names[1 - j] : say("Both others", "Las otras dos")}, ${say("given", "dada")} ${names[j]}`,
      probability === null ? significant(null) : percent(probability, 3),
      "",
    ]),
  ];
  return columns(rows, "lr", 3);
}

function limitNotes(say: Say, { confidence, stations }: JointResult, labels: readonly string[]): string | null {
  if (!confidence) return null;
  const studentised = say("by studentised parametric bootstrap", "por bootstrap paramétrico estudentizado");
  const jointly = limitsNote(say, confidence.studentised ? { ...confidence, method: studentised } : confidence);
  const own = stations.map(({ alone }) => alone?.confidence && limitsNote(say, alone.confidence, alone.warnings));
  const apart = own.flatMap((note, j) =>
    note ? labelled(say, say("Alone", "Sola"), new Set(own).size > 1 ? `${labels[j]}: ${note}` : note) : [],
  );
  return [labelled(say, say("Joint", "Conjunto"), jointly), ...new Set(apart)].join("\n");
}

export function jointTable(say: Say, result: JointResult): string {
  const { stations, confidence, events, extreme } = result;
  const labels = stationLabels(stations.map(({ record }) => record)).map(say.message);
  return page(
    ...stations.map(({ record }, j) => `${say("Station", "Estación")} ${j + 1}\n${recordBrief(say, record)}`),
    heading(say, result),
    parameters(say, result),
    dependence(say, result),
    ...stations.map((station, j) => stationTable(say, station, labels[j], confidence?.level ?? null)),
    ...events.map((event) => eventTable(say, event, labels, extreme)),
    limitNotes(say, result, labels),
  );
}
