// The figure of `pot`: the record with its peaks, the frequency curve, and what other thresholds would give.

import { type Say, withUnit } from "../../render/language.js";
import { type Figure, heading, stack } from "../../render/plots/figure.js";
import { curveBlock } from "./blocks/curve.js";
import { seriesBlock } from "./blocks/series.js";
import { stabilityBlock, stabilityNote } from "./blocks/stability.js";
import { lengthWords, peaksName, rateWords, titleOf } from "./blocks/words.js";
import type { PotAnalysis } from "./pot.js";
import type { PotResult } from "./result.js";

export const subtitleOf = (say: Say, result: PotResult): string =>
  `${peaksName(say, result)}, ${rateWords(say, result)}; ${lengthWords(say, result)}`;

/** The three parts, which a page sets in sections of their own. */
export function potParts(say: Say, analysis: PotAnalysis): Omit<Figure, "subtitle">[] {
  const quantity = withUnit(say("Value", "Valor"), analysis.result.record.unit);
  const [curve, curveNotes] = curveBlock(say, analysis, quantity, 260);
  return [
    {
      title: say("The record and its peaks", "El registro y sus picos"),
      body: seriesBlock(say, analysis, quantity, 170),
      notes: [],
    },
    { title: say("Frequency curve", "Curva de frecuencias"), body: curve, notes: curveNotes },
    {
      title: say("What other thresholds would give", "Lo que darían otros umbrales"),
      body: stabilityBlock(say, analysis, 130),
      notes: [stabilityNote(say)],
    },
  ];
}

export function potFigure(say: Say, analysis: PotAnalysis): Figure {
  const parts = potParts(say, analysis);
  return {
    title: titleOf(say, analysis.result),
    subtitle: subtitleOf(say, analysis.result),
    body: stack(
      parts.map(({ title, body }) => stack([heading(title), body], 0)),
      14,
    ),
    notes: parts.flatMap(({ notes }) => notes),
  };
}
