// The prior of a Bayesian fit in plain words, and beside the posterior.

import type { Prior, ShapeBelief } from "../inference/result.js";
import { ABSENT, fixed } from "./figures.js";
import type { Say } from "./language.js";
import { limitHeadings } from "./quantiles.js";
import { labelled } from "./record.js";
import { columns } from "./text.js";

/** What a result holds of its prior. Both are absent unless the fit is Bayesian. */
export interface Beliefs {
  distribution: string;
  prior?: Prior | null;
  shapePosterior?: ShapeBelief | null;
}

function shapeName(say: Say, { parameter }: Prior, distribution: string): string {
  if (parameter === "k") return say("shape k", "forma k") + (distribution === "lognormal3" ? " (−sdlog)" : "");
  return distribution === "pearson3"
    ? say("skew", "asimetría")
    : say("skew of the logarithms", "asimetría de los logaritmos");
}

const brief = (value: number): number => Number(value.toPrecision(3));

/** "The shape k is taken to be about -0.1, give or take 0.2 …". */
export function priorWords(say: Say, { prior, distribution }: Beliefs): string {
  if (!prior) {
    return say(
      "Flat: nothing is assumed of the parameters beforehand.",
      "Plana: no se supone nada de antemano sobre los parámetros.",
    );
  }
  const name = shapeName(say, prior, distribution);
  const [mean, sd, min, max] = [prior.mean, prior.sd, prior.min, prior.max].map(brief);
  const kind = {
    normal: say("a normal distribution", "una distribución normal"),
    beta: say("the beta distribution of Martins and Stedinger", "la distribución beta de Martins y Stedinger"),
    flat: null,
  }[prior.type];
  const shape = kind
    ? say(
        `the ${name} is taken to be about ${mean}, give or take ${sd} (${kind}, from ${min} to ${max})`,
        `se supone que la ${name} vale cerca de ${mean}, más o menos ${sd} (${kind}, de ${min} a ${max})`,
      )
    : say(
        `any ${name} from ${min} to ${max} is taken to be as likely as another`,
        `cualquier ${name} de ${min} a ${max} se supone igual de probable`,
      );
  return say(
    `Before the record is seen, ${shape}. Nothing is assumed of location or scale.`,
    `Antes de ver el registro, ${shape}. Nada se supone de la ubicación ni de la escala.`,
  );
}

export const priorLabel = (say: Say): string => say("Prior", "A priori");

/** A labelled line for the head of a table, or none. */
export function priorLines(say: Say, fit: Beliefs): string[] {
  return fit.prior === undefined ? [] : [labelled(say, priorLabel(say), priorWords(say, fit))];
}

/** The prior of the shape above its posterior, under a heading. Null without a shape. */
export function shapeRows(say: Say, { prior, shapePosterior, distribution }: Beliefs): string[][] | null {
  if (!(prior && shapePosterior)) return null;
  const name = shapeName(say, prior, distribution);
  const row = (label: string, { median, lower, upper }: ShapeBelief): string[] => [
    label,
    ...[median, lower, upper].map((value) => fixed(value, shapePosterior.sd < 0.03 ? 3 : 2)),
  ];
  return [
    [name[0].toUpperCase() + name.slice(1), say("Median", "Mediana"), ...limitHeadings(say, prior.level)],
    row(priorLabel(say), prior),
    row(say("Posterior", "A posteriori"), shapePosterior),
  ];
}

export function shapeTable(say: Say, fit: Beliefs): string | null {
  const rows = shapeRows(say, fit);
  return rows && columns(rows, "lr", 3);
}

/** "-0.1 ± 0.2" or "flat", for a table of many fits. */
export function briefPrior(say: Say, { prior }: Beliefs): string {
  return !prior || prior.type === "flat" ? say("flat", "plana") : `${brief(prior.mean)} ± ${brief(prior.sd)}`;
}

export const briefPosterior = ({ shapePosterior: shape }: Beliefs): string =>
  shape ? `${fixed(shape.mean, 2)} ± ${fixed(shape.sd, 2)}` : ABSENT;

export const BELIEF_COLUMNS = ["priorMean", "priorSd", "posteriorMean", "posteriorSd"] as const;

/** In the order of `BELIEF_COLUMNS`. */
export const beliefCells = ({ prior, shapePosterior }: Beliefs): (number | undefined)[] =>
  [prior, shapePosterior].flatMap((belief) => [belief?.mean, belief?.sd]);

export function predictiveNote(say: Say): string {
  return say(
    "The fitted value is that of the most probable parameters (the posterior mode). The predictive value allows for their error too, so that on average it is as rare as its return period says: design for that one.",
    "El valor ajustado es el de los parámetros más probables (la moda a posteriori). El valor predictivo incluye además su error, de modo que en promedio es tan raro como dice su periodo de retorno: diseñe con este.",
  );
}
