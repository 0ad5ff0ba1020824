// The result of `idf`, as a table for a memo. The page says the same in the same words.

import { counted } from "../../messages/counted.js";
import { message } from "../../messages/message.js";
import type { Message } from "../../messages/wording.js";
import { percent, significant } from "../../render/figures.js";
import { capital, fitName, type Say, withUnit } from "../../render/language.js";
import { parameterNote, parameterTable } from "../../render/parameters.js";
import { limitsNote, openLimit } from "../../render/quantiles.js";
import { labelled, readingLines } from "../../render/record.js";
import { columns, page, WIDTH, wrap } from "../../render/text.js";
import type { DesignDuration, IdfResult, RainfallSummary } from "./result.js";

export type Quantity = "depth" | "intensity";

export const perHour = (say: Say, unit: string | null): string =>
  unit === null ? say("per hour", "por hora") : `${unit}/h`;

export const quantityTitle = (say: Say, quantity: Quantity, unit: string | null): string =>
  quantity === "depth"
    ? withUnit(say("Depth", "Lámina"), unit)
    : withUnit(say("Intensity", "Intensidad"), perHour(say, unit));

export const rainRead = ({ held, durations }: RainfallSummary): Message =>
  message("rainfall-read", { held, durations: durations.map(({ label }) => label) });

/** "32 years, 1967–2016". */
export function recordLength(say: Say, { n, firstYear, lastYear }: RainfallSummary): string {
  return counted(n, say("year", "año")) + (firstYear === null ? "" : `, ${firstYear}–${lastYear}`);
}

export function modelTitle(say: Say, result: IdfResult): string {
  const scope =
    result.model === "joint"
      ? say("one for all durations", "una para todas las duraciones")
      : say("for each duration on its own", "para cada duración por separado");
  return `${capital(fitName(say, result))}, ${scope}`;
}

/** A value and its limits for each return period. No design rain is known to more than three digits. */
export function designCells(say: Say, { quantiles }: DesignDuration, quantity: Quantity) {
  const figure = (value: number | null): string => (value === null ? openLimit(say) : significant(value, 3));
  return quantiles.map((one) => {
    const [value, lower, upper] =
      quantity === "depth"
        ? [one.value, one.lower, one.upper]
        : [one.intensity, one.intensityLower, one.intensityUpper];
    return { value: figure(value), limits: `${figure(lower)}–${figure(upper)}` };
  });
}

export const designHead = (say: Say, { durations }: IdfResult): string[] => [
  say("Duration", "Duración"),
  ...durations[0].quantiles.map(({ returnPeriod }) => `T = ${returnPeriod}`),
];

export function designCaption(say: Say, { record, confidence }: IdfResult, quantity: Quantity): string {
  const level = confidence && percent(confidence.level);
  const limits = level ? say(`, with ${level} limits`, `, con límites del ${level}`) : "";
  return `${quantityTitle(say, quantity, record.unit)} ${say("by return period in years", "por periodo de retorno en años")}${limits}`;
}

/** Columns that do not fit the page continue below, under the same first column. */
function folded(rows: readonly (readonly string[])[]): string {
  const first = (count: number): string => columns(rows.map((row) => row.slice(0, count)));
  let count = rows[0].length;
  while (
    count > 2 &&
    first(count)
      .split("\n")
      .some(({ length }) => length > WIDTH)
  )
    count--;
  if (count === rows[0].length) return first(count);
  return `${first(count)}\n\n${folded(rows.map((row) => [row[0], ...row.slice(count)]))}`;
}

function designTable(say: Say, result: IdfResult, quantity: Quantity): string {
  const rows = result.durations.flatMap((duration) => {
    const cells = designCells(say, duration, quantity);
    const values = [duration.label, ...cells.map(({ value }) => value)];
    return result.confidence ? [values, ["", ...cells.map(({ limits }) => limits)]] : [values];
  });
  return `${wrap(designCaption(say, result, quantity))}\n${folded([designHead(say, result), ...rows])}`;
}

export function limitsSentence(say: Say, { model, confidence, warnings }: IdfResult): string | null {
  if (!confidence || model === "separate") return confidence && limitsNote(say, confidence, warnings);
  const { method, replicates, seed } = confidence;
  const sentences: Record<string, string> = {
    profile: say(
      "Limits by profile likelihood, widened because the maxima of one year depend on each other.",
      "Límites por verosimilitud perfil, ampliados porque los máximos de un mismo año dependen entre sí.",
    ),
    asymptotic: say(
      "Limits as value ± z × standard error, which is often too low on the rare side.",
      "Límites como valor ± z × error estándar, que suelen quedarse cortos del lado extremo.",
    ),
    bootstrap: say(
      `Limits by resampling whole years (${replicates} samples, seed ${seed}), which is often too narrow on the rare side.`,
      `Límites por remuestreo de años completos (${replicates} muestras, semilla ${seed}), que suelen ser demasiado estrechos del lado extremo.`,
    ),
  };
  return wrap(sentences[method]);
}

/** The formula, and what a reader must know to use it. */
export function equationText(say: Say, { equation, record }: IdfResult): { formula: string; remark: string } | null {
  if (!equation) return null;
  const { K, m, n, c, minutes, returnPeriods, largestDeparture: worst } = equation;
  const duration = c === 0 ? "d" : `(d + ${significant(c)})`;
  const span = (list: readonly number[]): string => `${list[0]} ${say("to", "a")} ${list.at(-1)}`;
  const [unit, share] = [perHour(say, record.unit), percent(Math.abs(worst.share), 2)];
  const [given, at] = [
    record.unit === null ? unit : `${say("in", "en")} ${unit}`,
    `d = ${worst.minutes}, T = ${worst.returnPeriod}`,
  ];
  return {
    formula: `i = ${significant(K)} T^${m.toFixed(4)} / ${duration}^${n.toFixed(4)}`,
    remark: say(
      `With i ${given}, T in years (${span(returnPeriods)}) and d in minutes (${span(minutes)}). At worst it is ${share} ${worst.share > 0 ? "above" : "below"} the model's value (${at}).`,
      `Con i ${given}, T en años (${span(returnPeriods)}) y d en minutos (${span(minutes)}). En el peor caso queda ${share} por ${worst.share > 0 ? "encima" : "debajo"} del valor del modelo (${at}).`,
    ),
  };
}

export function parametersNote(say: Say, result: IdfResult): string {
  const joint = say(
    "The intensity over d hours has the scale sigma0/(d + thetaHours)^eta and the location muTilde × scale.",
    "La intensidad en d horas tiene escala sigma0/(d + thetaHours)^eta y ubicación muTilde × escala.",
  );
  const own = say("The parameters are those of the depths.", "Los parámetros son los de las láminas.");
  const ofFamily = parameterNote(say, { distribution: result.distribution, extreme: "max" })?.replaceAll("\n", " ");
  return `${result.parameters ? joint : own} ${ofFamily ?? ""}`.trim();
}

/** Those of separate fits, with their heading. */
export function parameterRows(say: Say, { durations }: IdfResult): string[][] {
  const rows = durations.map(({ label, parameters }) => [
    label,
    ...Object.values(parameters).map((value) => significant(value)),
  ]);
  return [[say("Duration", "Duración"), ...Object.keys(durations[0].parameters)], ...rows];
}

export function idfTable(say: Say, result: IdfResult): string {
  const { record, parameters } = result;
  const equation = equationText(say, result);
  const brief = [
    labelled(say, say("Record", "Registro"), `${record.name} (${record.source})`),
    labelled(say, say("Values", "Valores"), `${recordLength(say, record)}. ${say.message(rainRead(record))}`),
    ...readingLines(say, record),
    labelled(say, say("Model", "Modelo"), modelTitle(say, result)),
  ];
  return page(
    brief.join("\n"),
    parameters ? parameterTable(say, parameters, result.parameterStandardErrors) : folded(parameterRows(say, result)),
    wrap(parametersNote(say, result)),
    designTable(say, result, "depth"),
    designTable(say, result, "intensity"),
    limitsSentence(say, result),
    equation && `${say("Equation", "Ecuación")}  ${equation.formula}\n${wrap(equation.remark)}`,
  );
}
