// The design values of every station, by a growth curve.

import { distributionOf, type Model, parametersOf, returnLevel } from "../../../distributions/model.js";
import { unlessRefused } from "../../../estimators/fitted.js";
import { type Curve, designValues, finiteOrNull } from "../../../inference/design-values.js";
import { type Notice, notice } from "../../../messages/notice.js";
import type { RegionalSettings } from "../options.js";
import type { RegionalResult, RegionalStation } from "../result.js";
import { curveMaker, withZeros } from "./curves.js";
import { simulateErrors } from "./errors.js";
import type { Members } from "./members.js";
import type { Pooling } from "./pooling.js";
import type { Progress } from "./simulation.js";

type Parts = "distribution" | "estimator" | "parameters" | "growthCurve" | "ungauged" | "pooled" | "prior";

/** What a method adds to the description of the region. */
export interface Estimates extends Pick<RegionalResult, Parts | "confidence" | "lcvRange" | "failures" | "warnings"> {
  stations: Pick<RegionalStation, "parameters" | "quantiles" | "warnings">[];
  /** Null where there is no growth curve. */
  growth: { model: Model; curve: Curve } | null;
}

export function growthEstimates(
  { sites, extreme }: Members,
  pooling: Pooling,
  correlation: number,
  settings: RegionalSettings,
  progress: Progress,
): Estimates {
  const { returnPeriods, confidence: level, replicates, seed, index } = settings;
  const { model, estimator, pooled } = pooling;
  const errors = settings.ci === "none" ? null : simulateErrors(sites, pooling, correlation, settings, progress);
  const failed = errors ? replicates - errors.replicates.length : 0;
  const warnings = [...pooling.warnings, ...(failed > 0 ? [notice("bootstrap-failures", { failed, replicates })] : [])];
  const curveOf = curveMaker({ distribution: distributionOf(model), extreme, errors, level, seed });
  const curve = curveOf({ index: 1 });
  const stations = sites.map((site, place) => {
    const own = unlessRefused(() => withZeros(distributionOf(pooling.atSite(site)), site));
    const warnings: Notice[] = [];
    const quantiles = designValues(curveOf({ index: site.l1, site, place }), returnPeriods, warnings).map(
      (quantile) => ({
        ...quantile,
        atSite: own && finiteOrNull(returnLevel(own, quantile.returnPeriod, extreme)),
      }),
    );
    return { parameters: null, quantiles, warnings };
  });
  const method = "regional-simulation";
  return {
    stations,
    failures: [],
    growth: { model, curve },
    distribution: model.family.name,
    estimator,
    parameters: parametersOf(model),
    growthCurve: designValues(curve, returnPeriods, warnings),
    ungauged: index === undefined ? null : { index, quantiles: designValues(curveOf({ index }), returnPeriods, []) },
    pooled,
    prior: null,
    confidence: errors && { level, method, standardErrors: method, replicates, failedReplicates: failed, seed },
    lcvRange: errors?.lcvRange ?? null,
    warnings,
  };
}
