// Goodness of fit. The p-values come from records simulated from the fit and fitted again by the same method, so they
// allow for the parameters having been estimated.

import {
  type Discrepancies,
  discrepancies,
  plotCorrelation,
  simulatedPValue,
} from "../../../diagnostics/goodness-of-fit.js";
import type { ChiSquareTest, FitTest, GoodnessOfFit } from "../../../diagnostics/goodness-result.js";
import { reducedChiSquare } from "../../../diagnostics/null-distributions.js";
import { nonZeroDistribution } from "../../../distributions/model.js";
import { type Fitted, parameterCount } from "../../../estimators/fitted.js";
import { refits } from "../../../inference/bootstrap.js";
import { finiteOrNull } from "../../../inference/design-values.js";
import { BOOTSTRAP_REPLICATES } from "../../../inference/engine/bootstrap.js";
import type { Notice } from "../../../messages/notice.js";
import { notice } from "../../../messages/notice.js";
import { plottingPositions } from "../../../sample/plotting-positions.js";

export interface GoodnessRequest {
  /** Null for the defaults. */
  classes: number | null;
  replicates: number | null;
  seed: number;
}

const LEAST_EXPECTED = 5;

/** Fewer refits than this cannot give a p-value under 5%. */
const FEWEST_REFITS = 20;

/** Measured on the axis of the fit, which changes no probability and puts the correlation on the usual paper. */
function measure({ sample, theta }: Fitted, classes: number): Discrepancies {
  return discrepancies(sample.z, sample.family.distribution(theta), classes);
}

/** Anderson and Darling's A², or null where it is infinite. */
export function andersonDarlingOf(fitted: Fitted): number | null {
  return finiteOrNull(measure(fitted, 1).andersonDarling);
}

/** The number asked for, or by default Moore's 2 n^0.4, but never so many that one expects fewer than five values. */
function classCount(asked: number | null, n: number, fewest: number, warnings: Notice[]): number {
  const most = Math.floor(n / LEAST_EXPECTED);
  const classes = Math.min(most, asked ?? Math.max(fewest, Math.ceil(2 * n ** 0.4)));
  if (classes < fewest) {
    warnings.push(
      notice("no-chi-square", {
        parameters: fewest - 2,
        classes: fewest,
        values: most < fewest ? LEAST_EXPECTED * fewest : null,
      }),
    );
  } else if (asked !== null && classes < asked) {
    warnings.push(notice("fewer-classes", { classes, asked }));
  }
  return classes;
}

function classTable({ model, sample }: Fitted, observed: readonly number[]): ChiSquareTest["classes"] {
  const { quantile } = nonZeroDistribution(model);
  const k = observed.length;
  return (model.mirrored ? observed.toReversed() : observed).map((count, j) => ({
    from: j === 0 ? null : quantile(j / k),
    to: j === k - 1 ? null : quantile((j + 1) / k),
    observed: count,
    expected: sample.z.length / k,
  }));
}

/** Tests G, the distribution of the non-zero values, against those values. May add warnings. */
export function goodnessOfFit(fitted: Fitted, request: GoodnessRequest, warnings: Notice[]): GoodnessOfFit {
  const { sample, settings } = fitted;
  const n = sample.z.length;
  const parameters = parameterCount(fitted);
  const classes = classCount(request.classes, n, parameters + 2, warnings);
  const positions = plottingPositions(n, settings.plottingPosition);
  const statisticsOf = (one: Fitted): Discrepancies & { correlation: number } => ({
    ...measure(one, classes),
    correlation: plotCorrelation(one.sample.z, sample.family.distribution(one.theta), positions),
  });
  type Statistics = ReturnType<typeof statisticsOf>;

  const own = statisticsOf(fitted);
  const replicates = request.replicates ?? BOOTSTRAP_REPLICATES;
  const simulated: Statistics[] = [];
  // Every simulated record has as many non-zero values as the real one.
  for (const refit of refits({ ...fitted, sample: { ...sample, zeros: 0 } }, replicates, request.seed)) {
    if (refit) simulated.push(statisticsOf(refit));
  }
  const failedReplicates = replicates - simulated.length;
  const enough = simulated.length >= FEWEST_REFITS;
  if (!enough) {
    warnings.push(notice("no-p-values", { failed: failedReplicates, replicates }));
  }
  const pValueOf = (badness: (statistics: Statistics) => number): FitTest["pValue"] =>
    enough ? simulatedPValue(badness(own), simulated.map(badness)) : null;

  const degreesOfFreedom = classes - parameters - 1;
  return {
    n,
    replicates,
    failedReplicates,
    seed: request.seed,
    chiSquare:
      degreesOfFreedom < 1
        ? null
        : {
            statistic: own.chiSquare,
            pValue: pValueOf((s) => s.chiSquare),
            degreesOfFreedom,
            classicalPValue: reducedChiSquare(degreesOfFreedom).survival(own.chiSquare / degreesOfFreedom),
            classes: classTable(fitted, own.observed),
          },
    kolmogorovSmirnov: { statistic: own.kolmogorovSmirnov, pValue: pValueOf((s) => s.kolmogorovSmirnov) },
    andersonDarling: {
      statistic: finiteOrNull(own.andersonDarling),
      pValue: pValueOf((s) => s.finiteAndersonDarling),
    },
    plotCorrelation: { statistic: finiteOrNull(own.correlation), pValue: pValueOf((s) => -s.correlation) },
  };
}
