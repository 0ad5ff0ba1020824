// Design values, and the return periods of given flows, read from a Bulletin 17C curve and its limits.

import type { Distribution } from "../../../distributions/distribution.js";
import { type Curve, designValues, rarityOf } from "../../../inference/design-values.js";
import type { Notice } from "../../../messages/notice.js";
import type { B17cSettings } from "../options.js";
import type { B17cResult } from "../result.js";
import type { LimitCurve } from "./limits.js";

export function readCurve(
  distribution: Distribution,
  limits: LimitCurve | null,
  { returnPeriods, values }: B17cSettings,
  warnings: Notice[],
): Pick<B17cResult, "quantiles" | "rarities"> {
  const varianceAt = (p: number): number | null => limits?.(1 - p).variance ?? null;
  const curve: Curve = {
    distribution,
    extreme: "max",
    band: limits && ((p, side) => 10 ** limits(1 - p)[side < 0 ? "lower" : "upper"]),
    standardError: (p) => distribution.quantile(p) * Math.LN10 * Math.sqrt(varianceAt(p) ?? Number.NaN),
  };
  return {
    quantiles: designValues(curve, returnPeriods, warnings).map((quantile) => ({
      ...quantile,
      varianceLog10: varianceAt(quantile.probability),
    })),
    rarities: values.map((value) => rarityOf(curve, value, warnings)),
  };
}
