// The best of several constrained climbs, by likelihood or by least squares.

import { type Level, levelBelow, type TwoPopulationFamily } from "../../distributions/two-populations.js";
import { dataError } from "../../messages/errors.js";
import { message } from "../../messages/message.js";
import { logit } from "../../numeric/elementary.js";
import { leastSquaresLine } from "../../numeric/line-fit.js";
import { highestMaximum } from "../../numeric/multistart.js";
import { type Box, type Maximum, maximise, type Objective, type Point } from "../../numeric/newton.js";
import { findRoot } from "../../numeric/roots.js";
import { mean } from "../../sample/moments.js";
import { plottingPositions } from "../../sample/plotting-positions.js";
import { type EstimatorSettings, NoSolution } from "../estimator.js";
import type { Sample } from "../sample.js";
import { twoPopulationLikelihood } from "./likelihood.js";
import { shortcutsOf } from "./shortcuts.js";
import { squaresOf } from "./squares.js";
import { type SearchSettings, startsOf } from "./starts.js";

export type TwoPopulationSample = Sample<TwoPopulationFamily>;

/** Two for each parameter of the mixture. */
const FEWEST_VALUES = 10;

/** The constraints of a fit. Refuses a record that cannot carry two populations. */
export function boxOf({ family, z, zeros }: TwoPopulationSample, { cyclonic }: EstimatorSettings): Box {
  const n = z.length;
  if (n < FEWEST_VALUES) {
    throw dataError("too-few-values/two-populations", { needed: FEWEST_VALUES, n, zeros: zeros > 0 });
  }
  let distinct = 1;
  for (let i = 1; i < n; i++) if (z[i] - z[i - 1] > 1e-12) distinct++;
  if (distinct <= family.parameterNames.length) {
    throw new NoSolution(message("no-solution/few-distinct", { count: distinct, zeros: zeros > 0 }));
  }
  const box = family.box(n);
  if (cyclonic === undefined) return box;
  if (cyclonic > n - 2) {
    throw dataError("too-many-cyclonic", { cyclonic, n, zeros: zeros > 0 });
  }
  const fixed = logit(1 - cyclonic / n);
  return { lower: box.lower.with(4, fixed), upper: box.upper.with(4, fixed) };
}

/** The `slack` of a refit's sum of squares. It leaves errors of its cube, far below those of sampling. */
const ROUGH = 1e-3;

function highest(
  { family, z }: TwoPopulationSample,
  box: Box,
  settings: SearchSettings,
  kind: "likelihood" | "squares",
  objective: Objective,
  single: Maximum,
): Maximum {
  const starts = startsOf(family, z, settings, kind);
  const search = (hasty: boolean): Maximum => {
    const climb = (start: Point, best: Maximum): Maximum => {
      const rival = best.converged && best !== single ? best : null;
      return maximise(objective, start, box, hasty ? shortcutsOf(family, rival) : undefined);
    };
    return highestMaximum(starts, climb, single);
  };
  const quick = settings.resampled ? search(true) : null;
  const best = quick?.converged ? quick : search(false);
  if (!best.converged) throw new NoSolution(message("no-convergence/optimum"));
  return best;
}

/** The one Gumbel of maximum likelihood, which both families hold on an edge where Newton steps cannot settle. */
export function singleByLikelihood({ family, z }: TwoPopulationSample, box: Box): Maximum {
  const n = z.length;
  const excess = mean(z) - z[0];
  let sum = 0;
  const score = (scale: number): number => {
    let weighted = 0;
    sum = 0;
    for (let i = 0; i < n; i++) {
      const weight = Math.exp((z[0] - z[i]) / scale);
      sum += weight;
      weighted += weight * (z[i] - z[0]);
    }
    return scale - excess + weighted / sum;
  };
  const scale = findRoot(score, excess / n, excess, 1e-14 * excess);
  score(scale);
  const location = z[0] - scale * Math.log(sum / n);
  const value = -n * (Math.log(scale) + (excess + z[0] - location) / scale + 1);
  return { point: family.single(location, scale, box), value, converged: true };
}

export function maximumLikelihood(sample: TwoPopulationSample, box: Box, settings: SearchSettings = {}): Maximum {
  const { family, z } = sample;
  return highest(
    sample,
    box,
    settings,
    "likelihood",
    twoPopulationLikelihood(family, z),
    singleByLikelihood(sample, box),
  );
}

interface Positions {
  formula: EstimatorSettings["plottingPosition"];
  levels: Level[];
  variates: Float64Array;
}

let latest: Positions | undefined;

/** The plotting positions of n values. The latest are kept, because every refit asks for them again. */
function positionsOf(n: number, formula: Positions["formula"]): Positions {
  if (latest?.formula !== formula || latest.levels.length !== n) {
    const levels = plottingPositions(n, formula).map(levelBelow);
    latest = { formula, levels, variates: Float64Array.from(levels, ({ y }) => y) };
  }
  return latest;
}

export function leastSquares(sample: TwoPopulationSample, box: Box, settings: EstimatorSettings): Maximum {
  const { family, z } = sample;
  const { levels, variates } = positionsOf(z.length, settings.plottingPosition);
  const line = leastSquaresLine(variates, z, false);
  // This puts the sum of squares on the scale of a log-likelihood, and stays finite for a perfect line.
  const weight = z.length / (line.loss + 1e-10);
  const single = {
    point: family.single(line.intercept, line.slope, box),
    value: (-weight * line.loss) / 2,
    converged: true,
  };
  const squares = squaresOf(family, z, levels, weight, settings.resampled ? ROUGH : undefined);
  return highest(sample, box, settings, "squares", squares, single);
}
