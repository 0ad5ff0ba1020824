// A model's parameters on a page.

import { grouped } from "../figures.js";
import type { Say } from "../language.js";
import type { Markup } from "../markup.js";
import { parameterFigures, parameterName } from "../parameters.js";
import { table } from "./parts.js";

export function parameterTable(
  say: Say,
  parameters: Record<string, number>,
  errors: Record<string, number | null> | null,
): Markup {
  const width = errors ? 3 : 2;
  const head = say(["Parameter", "Estimate", "Standard error"], ["Parámetro", "Valor", "Error estándar"]);
  return table({
    head: head.slice(0, width),
    rows: parameterFigures(parameters, errors).map(([name, ...figures]) =>
      [parameterName(say, name), ...figures.map((figure) => grouped(say, figure))].slice(0, width),
    ),
    alignment: "lr",
  });
}
