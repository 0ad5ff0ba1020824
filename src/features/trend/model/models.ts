// The stationary model and those with slopes, and the choice among them.

import { reducedChiSquare, SIGNIFICANCE } from "../../../diagnostics/null-distributions.js";
import { explained, unlessRefused } from "../../../estimators/fitted.js";
import { mle } from "../../../estimators/mle.js";
import { type FormModel, formModel } from "../../../inference/engine/form-model.js";
import { maximumOf } from "../../../inference/engine/maximum.js";
import type { Estimate } from "../../../inference/engine/model.js";
import { exactly } from "../../../inference/engine/observations.js";
import type { Extreme } from "../../../sample/extreme.js";
import { type Terms, type TrendSettings, YEAR } from "../options.js";
import type { LikelihoodRatio, TrendMeasures, TrendModel } from "../result.js";
import type { Year } from "./years.js";

export interface TrendFit extends Estimate<FormModel>, Terms {}

export interface Selection {
  stationary: TrendFit;
  adopted: TrendFit;
  models: TrendModel[];
  /** Whether a trend in the scale passed the usual test, and was not adopted. */
  scaleInDoubt: boolean;
}

const STATIONARY: Terms = { location: [], scale: [] };

/** Second maxima belong to short records and far shapes: none of 2,500 simulated GEV records within these had one. */
const [LONG_RECORD, ORDINARY_SHAPE] = [30, 0.5];

const slopeCount = ({ location, scale }: Terms): number => location.length + scale.length;

/** A search that also starts from the maximum of a `simpler` model can never end below it. */
export function fitTerms(
  years: readonly Year[],
  terms: Terms,
  settings: Pick<TrendSettings, "distribution" | "names">,
  extreme: Extreme,
  simpler?: TrendFit,
): TrendFit {
  const { distribution: family, names } = settings;
  const [location, scale] = [terms.location, terms.scale].map((list) => list.map((name) => names.indexOf(name)));
  const observations = years.map(({ value, covariates }) => exactly(value, covariates));
  return explained(family, mle, () => {
    const model = formModel({ family, observations, extreme, location, scale });
    const nested = simpler ? [model.names.map((_, i) => simpler.point[i] ?? 0)] : [];
    const starts = [...nested, ...model.starts()];
    const first = years.length < LONG_RECORD ? null : unlessRefused(() => maximumOf(model, starts.slice(0, 1)));
    const isOrdinary =
      first && Math.abs(first.model.coefficientsAt(first.point).shape) < ORDINARY_SHAPE * family.form.shapes.unit;
    return { ...terms, ...(isOrdinary ? first : maximumOf(model, starts)) };
  });
}

export function likelihoodRatio(fit: TrendFit, simpler: TrendFit): LikelihoodRatio {
  const statistic = Math.max(0, 2 * (fit.value - simpler.value));
  const df = slopeCount(fit) - slopeCount(simpler);
  return { statistic, df, pValue: reducedChiSquare(df).survival(statistic / df) };
}

export function measuresOf(fit: TrendFit, n: number): TrendMeasures {
  const { lower, upper } = fit.model.box;
  const count = lower.filter((bound, i) => bound < upper[i]).length;
  return { logLikelihood: fit.value, aic: 2 * count - 2 * fit.value, bic: count * Math.log(n) - 2 * fit.value };
}

/**
 * The level at which a trend in the scale is adopted unasked. Where chance alone brings it in, limits hold about half the
 * time, so at 5% they would hold in under 93% of records.
 */
const SCALE_SIGNIFICANCE = 0.01;

/**
 * Where no terms were asked for, the scale gets a trend only if the location has one and the scale's adds to it. Taking
 * the better of the two models would find a change in stationary records more often than the test's 5%.
 */
export function selectModel(years: readonly Year[], settings: TrendSettings, extreme: Extreme): Selection {
  const fit = (terms: Terms, simpler?: TrendFit): TrendFit => fitTerms(years, terms, settings, extreme, simpler);
  const full = settings.terms ?? { location: [YEAR], scale: [YEAR] };
  const partial = { ...full, scale: [] };
  const stationary = fit(STATIONARY);
  let scaleInDoubt = false;
  let adopted: TrendFit;
  let candidates: [Terms, TrendFit | null][];
  if (!settings.terms) {
    const first = fit(partial, stationary);
    const second = unlessRefused(() => fit(full, first));
    const changes = likelihoodRatio(first, stationary).pValue < SIGNIFICANCE;
    const scaleP = second ? likelihoodRatio(second, first).pValue : 1;
    adopted = second && changes && scaleP < SCALE_SIGNIFICANCE ? second : first;
    scaleInDoubt = adopted === first && scaleP < SIGNIFICANCE;
    candidates = [
      [partial, first],
      [full, second],
    ];
  } else if (full.location.length > 0 && full.scale.length > 0) {
    const first = unlessRefused(() => fit(partial, stationary));
    adopted = fit(full, first ?? stationary);
    candidates = [
      [partial, first],
      [full, adopted],
    ];
  } else {
    adopted = fit(full, stationary);
    candidates = [[full, adopted]];
  }
  const models = [[STATIONARY, stationary] as const, ...candidates].map(([{ location, scale }, one]) => ({
    location: [...location],
    scale: [...scale],
    adopted: one === adopted,
    fit: one && measuresOf(one, years.length),
    likelihoodRatio: one && one !== stationary ? likelihoodRatio(one, stationary) : null,
  }));
  return { stationary, adopted, models, scaleInDoubt };
}
