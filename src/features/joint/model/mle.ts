// The highest interior maximum of the joint likelihood.

import { hasTwoPopulations } from "../../../distributions/two-populations.js";
import { NoSolution } from "../../../estimators/estimator.js";
import { message } from "../../../messages/message.js";
import { type Maximum, maximise } from "../../../numeric/newton.js";
import { type JointLikelihood, marginPoint, withMarginPoint } from "./likelihood.js";

/** A gain smaller than this is rounding. */
const NEGLIGIBLE = 1e-6;

export const PERFECT_DEPENDENCE = "the records move together so closely that m has no finite estimate";

function isPerfect({ dependence }: JointLikelihood, { point }: Maximum): boolean {
  return dependence.endsPerfect && point[point.length - 1] >= dependence.range[1];
}

function hasRunaway(likelihood: JointLikelihood, { point }: Maximum): boolean {
  return likelihood.margins.some((margin, j) => margin.isRunaway(marginPoint(likelihood, point, j)));
}

/**
 * Where two populations have merged into one, the likelihood is flat in their shares and Newton's method cannot
 * confirm a maximum. Holding the shape of such a margin lets it.
 */
function climb(likelihood: JointLikelihood, start: readonly number[]): Maximum {
  const { objective, box, margins, offsets } = likelihood;
  const found = maximise(objective, start, box);
  if (found.converged || !Number.isFinite(found.value)) return found;
  const [lower, upper] = [[...box.lower], [...box.upper]];
  let held = false;
  for (const [j, { sample }] of margins.entries()) {
    if (!hasTwoPopulations(sample.family) || found.point[offsets[j] + 3] > 0.05) continue;
    for (let i = offsets[j] + 2; i < offsets[j + 1]; i++) lower[i] = upper[i] = found.point[i];
    held = true;
  }
  return held ? maximise(objective, found.point, { lower, upper }) : found;
}

function whyNoMaximum(likelihood: JointLikelihood, reached: readonly Maximum[]): NoSolution {
  if (reached.some((found) => isPerfect(likelihood, found))) {
    return Object.assign(new NoSolution(message("verbatim", { text: PERFECT_DEPENDENCE })), {
      code: "perfect-dependence",
    });
  }
  return likelihood.margins.some(({ sample }) => sample.family.name === "gev")
    ? Object.assign(
        new NoSolution(
          message("verbatim", {
            text: "the likelihood has no maximum, and only grows as a GEV bound closes in on the data",
          }),
        ),
        { code: "no-maximum" },
      )
    : Object.assign(new NoSolution(message("verbatim", { text: "the search for the maximum did not converge" })), {
        code: "no-convergence",
      });
}

/**
 * Climbs from the stations' own maxima, and from their second starts together. Then each margin in turn tries its
 * other starts against the best point so far, until none gains. `strength` starts the dependence's parameter.
 */
export function maximiseJointly(likelihood: JointLikelihood, strength: number): Maximum {
  const starts = likelihood.margins.map((margin) => margin.starts());
  const reached: Maximum[] = [];
  let best = null as Maximum | null;
  function gains(start: readonly number[]): boolean {
    const found = climb(likelihood, start);
    reached.push(found);
    if (!found.converged || isPerfect(likelihood, found) || hasRunaway(likelihood, found)) return false;
    if (best && found.value <= best.value + NEGLIGIBLE) return false;
    best = found;
    return true;
  }

  const together = (index: number): number[] => [...starts.flatMap((own) => own[index] ?? own[0]), strength];
  const longest = Math.max(...starts.map((own) => own.length));
  for (let index = 0; index < longest; index++) gains(together(index));
  for (let j = 0, settled = 0; longest > 1 && settled < starts.length; j = (j + 1) % starts.length) {
    const base = (best?.point ?? together(0)).with(-1, strength);
    const tries = starts[j].length > 1 ? starts[j] : [];
    const gained = tries.map((own) => gains(withMarginPoint(likelihood, base, j, own))).includes(true);
    settled = gained ? 1 : settled + 1;
  }
  if (!best) throw whyNoMaximum(likelihood, reached);
  return best;
}
