// What is read from a fitted model: its coefficients, its slopes in plain terms, and its levels.

import { parametersOf } from "../../../distributions/model.js";
import { type Curve, finiteOrNull } from "../../../inference/design-values.js";
import { deltaMethod, observedCovariance } from "../../../inference/engine/information.js";
import type { Figure } from "../../../inference/engine/model.js";
import { profileLimits, quantileBand } from "../../../inference/engine/profile.js";
import type { Point } from "../../../numeric/newton.js";
import type { Extreme } from "../../../sample/extreme.js";
import { type TrendSettings, YEAR } from "../options.js";
import type { Bounded, Change, DesignLifeLevel } from "../result.js";
import { designLifeLevel, oneEventLevel } from "./design-life.js";
import type { Selection, TrendFit } from "./models.js";

type Named = Record<string, number>;

/** Named figures of a point, and their standard errors. */
function withErrors(fit: TrendFit, figuresAt: (point: Point) => Named): [Named, Record<string, number | null>] {
  const figures = figuresAt(fit.point);
  const covariance = observedCovariance(fit);
  const errorOf = covariance && deltaMethod(fit.point, covariance, figuresAt);
  const errors = Object.keys(figures).map((name) => [name, finiteOrNull(errorOf?.((moved) => moved[name]))]);
  return [figures, Object.fromEntries(errors)];
}

export function coefficientsOf(fit: TrendFit, { distribution: family }: TrendSettings): ReturnType<typeof withErrors> {
  const line = (parameter: string, [intercept, ...slopes]: number[], names: readonly string[]): Named => ({
    [parameter]: intercept,
    ...Object.fromEntries(slopes.map((slope, i) => [`${parameter}.${names[i]}`, slope])),
  });
  return withErrors(fit, (point) => {
    const { location, logScale, shape } = fit.model.coefficientsAt(point);
    return {
      ...line("location", location, fit.location),
      ...line("logScale", logScale, fit.scale),
      ...(family.parameterNames.length > 2 && { shape }),
    };
  });
}

export function parametersAt(fit: TrendFit, covariates: readonly number[]): ReturnType<typeof withErrors> {
  return withErrors(fit, (point) => parametersOf(fit.model.modelAt(point, covariates)));
}

function bounded(fit: TrendFit, figure: Figure, level: number | null): Bounded {
  return {
    value: figure(fit.point),
    ...(level === null ? { lower: null, upper: null } : profileLimits(fit, figure, level)),
  };
}

export function changesOf(fit: TrendFit, { distribution: { lnBase }, level }: TrendSettings): Change[] {
  return (["location", "scale"] as const).flatMap((parameter) =>
    fit[parameter].map((covariate, i): Change => {
      const per = covariate === YEAR ? 10 : 1;
      // A slope in a logarithm is a share of the value itself.
      const logarithm = parameter === "scale" ? 1 : lnBase;
      const slope = bounded(
        fit,
        (point) => per * fit.model.coefficientsAt(point)[parameter === "scale" ? "logScale" : "location"][i + 1],
        level,
      );
      const plain = (step: number): number => (logarithm === null ? step : Math.expm1(logarithm * step));
      const [lower, upper] = [slope.lower, slope.upper].map((limit) =>
        limit === null ? null : finiteOrNull(plain(limit)),
      );
      return { parameter, covariate, per, relative: logarithm !== null, value: plain(slope.value), lower, upper };
    }),
  );
}

export function curveAt(fit: TrendFit, covariates: readonly number[], extreme: Extreme, level: number | null): Curve {
  const { model, point } = fit;
  const covariance = level === null ? null : observedCovariance(fit);
  const errorOf = covariance && deltaMethod(point, covariance, (moved) => model.distributionAt(moved, covariates));
  return {
    distribution: model.distributionAt(point, covariates),
    extreme,
    band: level === null ? null : quantileBand(fit, level, covariates),
    standardError: (p) => errorOf?.(({ quantile }) => quantile(p)),
  };
}

/** `at` has the covariates, of which only the year moves through the span. */
export function designLifeOf(
  { adopted, stationary }: Selection,
  at: readonly number[],
  extreme: Extreme,
  settings: TrendSettings,
): DesignLifeLevel | null {
  const { designLife, risk, names, level } = settings;
  if (!designLife) return null;
  const span = Array.from({ length: designLife.to - designLife.from + 1 }, (_, i) =>
    at.map((value, j) => (names[j] === YEAR ? designLife.from + i : value)),
  );
  const yearsOf = ({ model }: TrendFit, point: Point) =>
    span.map((covariates) => model.distributionAt(point, covariates));
  return {
    ...designLife,
    risk,
    ...bounded(adopted, (point) => designLifeLevel(yearsOf(adopted, point), extreme, risk), level),
    stationary: designLifeLevel(yearsOf(stationary, stationary.point), extreme, risk),
    oneExpectedEvent:
      span.length > 1 ? bounded(adopted, (point) => oneEventLevel(yearsOf(adopted, point), extreme), level) : null,
  };
}
