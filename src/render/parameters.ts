// A model's name and parameters, as tables show them.

import { findFamily } from "../distributions/registry.js";
import type { FitName } from "../inference/result.js";
import type { Extreme } from "../sample/extreme.js";
import { alignPoints, fixed, significant } from "./figures.js";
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

/** A figure with at least four digits, and enough that its standard error shows two. */
export function withError(value: number, error: number | null): [string, string] {
  const needed = error && value ? Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(error)) + 2 : 0;
  const text = significant(value, Math.min(12, Math.max(4, needed)));
  if (error === null || text.includes("e") || value === 0) return [text, significant(error, 3)];
  return [text, fixed(error, text.split(".")[1]?.length ?? 0)];
}

/** Parameters with their standard errors, if there are any. */
export function parameterTable(
  say: Say,
  parameters: Record<string, number>,
  errors: Record<string, number | null> | null,
): string {
  const names = Object.keys(parameters);
  const pairs = names.map((name) => withError(parameters[name], errors?.[name] ?? null));
  const [values, spreads] = [0, 1].map((j) => alignPoints(pairs.map((pair) => pair[j])));
  const rows = [
    say(["Parameter", "Estimate", "Std. error"], ["Parámetro", "Estimación", "Error est."]),
    ...names.map((name, i) => [name, values[i], spreads[i]]),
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
