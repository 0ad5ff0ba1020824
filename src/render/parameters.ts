// A model's name and parameters, as tables show them.

import { findFamily } from "../distributions/registry.js";
import type { FitName } from "../inference/result.js";
import type { Extreme } from "../sample/extreme.js";
import { alignPoints, commonFormat, significant, toError } from "./figures.js";
import type { Say } from "./language.js";
import { fitName } from "./language.js";
import { columns, wrap } from "./text.js";

/** "GEV by maximum likelihood, for annual maxima". */
export function modelName(say: Say, fit: FitName & { extreme: Extreme }): string {
  return `${fitName(say, fit)}, ${forExtremes(say, fit.extreme)}`;
}

export const forExtremes = (say: Say, extreme: Extreme): string =>
  extreme === "max"
    ? say("for annual maxima", "para máximos anuales")
    : say("for annual minima", "para mínimos anuales");

/** The usual names in words. Any other stands as it is given. */
export function parameterName(say: Say, name: string): string {
  const [, stem, ending] = /^(.*?)(log10|log|\d|)$/.exec(name) ?? [];
  const word = {
    location: say("Location", "Ubicación"),
    scale: say("Scale", "Escala"),
    shape: say("Shape", "Forma"),
    mean: say("Mean", "Media"),
    sd: say("Standard deviation", "Desviación estándar"),
    skew: say("Skew", "Asimetría"),
  }[stem];
  const of = { log10: say("of log10 x", "de log10 x"), log: say("of ln x", "de ln x") }[ending] ?? ending;
  return word ? `${word} ${of}`.trim() : name;
}

/** For the terminal. English keeps the names that options and JSON use. */
export function parameterLabel(say: Say, name: string): string {
  const words = parameterName(say, name);
  return say(name, words === name ? name : words.toLowerCase());
}

/** Each parameter rounded to its error. Without one it has four digits, and a location as many more as its scale needs. */
export function parameterFigures(
  parameters: Record<string, number>,
  errors: Record<string, number | null> | null,
): [name: string, value: string, error: string][] {
  return Object.entries(parameters).map(([name, value]) => {
    const error = errors?.[name] ?? null;
    if (error) return [name, toError(value, error, value || error), toError(error, error, value || error)];
    const scale = parameters[name.replace(/^location/, "scale").replace(/^mean/, "sd")];
    return [name, commonFormat([value], 4, scale)(value), significant(error)];
  });
}

/** Parameters with their standard errors, if there are any. */
export function parameterTable(
  say: Say,
  parameters: Record<string, number>,
  errors: Record<string, number | null> | null,
): string {
  const figures = parameterFigures(parameters, errors);
  const [values, spreads] = [1, 2].map((j) => alignPoints(figures.map((row) => row[j])));
  const rows = [
    say(["Parameter", "Estimate", "Std. error"], ["Parámetro", "Estimación", "Error est."]),
    ...figures.map(([name], i) => [parameterLabel(say, name), values[i], spreads[i]]),
  ];
  return columns(errors ? rows : rows.map((row) => row.slice(0, 2)), "lr", 3);
}

/** What a reader must know of the parameters, such as the sign of the shape. */
export function parameterNote(
  say: Say,
  { distribution, extreme }: { distribution: string; extreme: Extreme },
): string | null {
  const note = findFamily(distribution).parameterNote?.(extreme);
  return note ? wrap(say.message(note)) : null;
}
