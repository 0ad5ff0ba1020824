// A model's parameters on a page.

import { grouped } from "../figures.js";
import type { Say } from "../language.js";
import type { Markup } from "../markup.js";
import { withError } from "../parameters.js";
import { table } from "./parts.js";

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

export function parameterTable(
  say: Say,
  parameters: Record<string, number>,
  errors: Record<string, number | null> | null,
): Markup {
  const width = errors ? 3 : 2;
  const head = say(["Parameter", "Estimate", "Standard error"], ["Parámetro", "Valor", "Error estándar"]);
  return table({
    head: head.slice(0, width),
    rows: Object.entries(parameters).map(([name, value]) =>
      [
        parameterName(say, name),
        ...withError(value, errors?.[name] ?? null).map((figure) => grouped(say, figure)),
      ].slice(0, width),
    ),
    alignment: "lr",
  });
}
