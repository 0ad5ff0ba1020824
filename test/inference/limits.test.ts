import { describe, expect, it } from "vitest";
import { findFamily } from "../../src/distributions/registry.js";
import { unlessRefused } from "../../src/estimators/fitted.js";
import { fit } from "../../src/index.js";
import { percentile } from "../../src/numeric/order.js";
import { createRandom, randomExponential } from "../../src/numeric/random.js";
import { findRoot } from "../../src/numeric/roots.js";
import { sampleLMoments } from "../../src/sample/l-moments.js";
import profiles from "../reference/limits.json";
import { expectClose, fixture, readValues } from "../support.js";

const tennessee = readValues(fixture("tennessee.csv"));
const dry = readValues(fixture("synthetic-dry-years.csv"));
const codes = ({ warnings }) => warnings.map(({ code }) => code);

describe("profile limits", () => {
  it.each(profiles)(
    "agree with SciPy: $distribution, $extreme, T = $period",
    ({ file, period, lower, upper, ...rest }) => {
      const result = fit(readValues(fixture(file)), { ...rest, method: "mle", ci: "profile", returnPeriods: [period] });
      expectClose(result.quantiles[0].lower, lower, 1e-5);
      expectClose(result.quantiles[0].upper, upper, 1e-5);
    },
  );

  it("of the normal median are mean ± sd √(e^(χ²/n) − 1)", () => {
    const { parameters, quantiles } = fit(tennessee, { distribution: "normal", method: "mle", returnPeriods: [2] });
    const half = parameters.sd * Math.sqrt(Math.expm1(3.841458820694124 / 57));
    expectClose(quantiles[0].lower, parameters.mean - half, 1e-7);
    expectClose(quantiles[0].upper, parameters.mean + half, 1e-7);
  });

  it("are null, with a warning, on a side that never closes", () => {
    const result = fit([10, 11, 12.5, 15, 21, 35, 90], { method: "mle", returnPeriods: [100] });
    expect(result.quantiles[0].upper).toBeNull();
    expect(codes(result)).toContain("open-limit");
  });

  it("close beside a bound that all but touches the data", () => {
    const { quantile } = findFamily("gev").form.at(-1.5);
    let fitted = 0;
    for (let seed = 1; seed <= 25; seed++) {
      const random = createRandom(seed);
      const values = Array.from({ length: 30 }, () => 100 + 30 * quantile(random()));
      const options = { distribution: "lognormal3", method: "mle", extreme: "min", returnPeriods: [5, 10, 25] };
      const lowers = unlessRefused(() => fit(values, options))?.quantiles.map(({ lower }) => lower);
      if (!lowers) continue;
      fitted++;
      // Every model's quantiles are in order, so their least values are too.
      expect(lowers).not.toContain(null);
      expect(lowers).toEqual(lowers.toSorted((a, b) => b - a));
    }
    // A few such records have no maximum of the likelihood.
    expect(fitted).toBeGreaterThanOrEqual(20);
  });

  it("are guarded near a bound, but only when the choice is left to the program", () => {
    const { quantile } = findFamily("gev").form.at(0.35);
    const values = Array.from({ length: 30 }, (_, i) => 100 + 30 * quantile((i + 0.5) / 30));
    const [auto, profile, fiducial] = ["auto", "profile", "fiducial"].map((ci) =>
      fit(values, { method: "mle", ci, returnPeriods: [100] }),
    );
    expect(auto.quantiles[0].lower).toBe(profile.quantiles[0].lower);
    expect(auto.quantiles[0].upper).toBe(Math.max(profile.quantiles[0].upper, fiducial.quantiles[0].upper));
    expect(codes(auto)).toContain("bounded-tail-limits");
    expect(codes(profile)).not.toContain("bounded-tail-limits");
  });
});

describe("fiducial limits", () => {
  /** The definition itself, with no table and no interpolation, on the same uniforms. */
  function directLimits(family, sorted, p, replicates) {
    const record = sampleLMoments(sorted);
    const statistic = ({ centre, spread, asymmetry }) => (family.anchored ? spread / centre : asymmetry);
    const draws = Float64Array.from({ length: replicates }, (_, replicate) => {
      const random = createRandom(1, replicate);
      let total = 0;
      const sums = Array.from({ length: sorted.length + 1 }, () => (total += randomExponential(random)));
      const at = (shape) => sampleLMoments(sums.slice(0, -1).map((sum) => family.form.at(shape).quantile(sum / total)));
      const [min, max] = family.form.shapes.fiducial;
      const free = family.shapeRange[0] < family.shapeRange[1];
      const shape = free ? findRoot((k) => statistic(at(k)) - statistic(record), min || 0.01, max, 1e-9) : 0;
      const q = family.form.at(shape).quantile(p);
      const { centre, spread } = at(shape);
      return family.anchored ? (record.centre * q) / centre : record.centre + (record.spread * (q - centre)) / spread;
    });
    return [percentile(draws, 0.025), percentile(draws, 0.975)];
  }

  it.each(["gumbel", "gev", "gamma", "pearson3", "gpd"])("of %s equal a direct computation", (distribution) => {
    const { lower, upper } = fit(tennessee, { distribution, returnPeriods: [1000], replicates: 100 }).quantiles[0];
    const expected = directLimits(findFamily(distribution), tennessee.toReversed(), 0.999, 100);
    expectClose(lower, expected[0], 3e-4);
    expectClose(upper, expected[1], 3e-4);
  });

  it("hold the true 100-year value in about 95% of short GEV records", () => {
    const { quantile } = findFamily("gev").form.at(-0.1);
    let held = 0;
    for (let sample = 0; sample < 600; sample++) {
      const random = createRandom(99, sample);
      const values = Array.from({ length: 20 }, () => quantile(random()));
      const { lower, upper } = fit(values, { returnPeriods: [100], replicates: 500 }).quantiles[0];
      if (lower <= quantile(0.99) && quantile(0.99) <= upper) held++;
    }
    // Three binomial standard errors.
    expectClose(held / 600, 0.95, 0.027, 1);
  });

  it("meet the asymptotic ones in a very long record", () => {
    const { quantile } = findFamily("gev").form.at(-0.1);
    const values = Array.from({ length: 50_000 }, (_, i) => 100 + 30 * quantile((i + 0.5) / 50_000));
    const { value, lower, upper, standardError } = fit(values, { returnPeriods: [100] }).quantiles[0];
    // A percentile of 2000 draws is good to about 0.06 standard errors.
    expectClose((upper - value) / standardError, 1.96, 0.1);
    expectClose((value - lower) / standardError, 1.96, 0.1);
  });

  it("give no standard error, rather than zero, for a shape that stops at the end of its range", () => {
    expect(fit([...tennessee, 1e7]).parameterStandardErrors.shape).toBeNull();
  });

  it("are widened, with a warning, to hold an estimate that lies outside them", () => {
    const result = fit([...tennessee, 5000], { distribution: "normal", method: "moments", returnPeriods: [100] });
    expect(result.quantiles[0].upper).toBe(result.quantiles[0].value);
    expect(codes(result)).toContain("limits-widened");
  });
});

describe("bootstrap limits", () => {
  it("of a normal median are mean ± z sd/√n", () => {
    const options = {
      distribution: "normal",
      method: "moments",
      ci: "bootstrap",
      replicates: 4000,
      returnPeriods: [2],
    };
    const { parameters, quantiles } = fit(tennessee, options);
    const error = parameters.sd / Math.sqrt(57);
    expectClose(quantiles[0].standardError, error, 0.04);
    expectClose(quantiles[0].upper - quantiles[0].lower, 2 * 1.96 * error, 0.05);
  });

  it("report the refits that failed", () => {
    const result = fit(tennessee, { distribution: "lognormal3", ci: "bootstrap", replicates: 200 });
    expect(result.confidence.failedReplicates).toBeGreaterThan(0);
    expect(codes(result)).toContain("bootstrap-failures");
  });
});

describe.each(["asymptotic", "profile", "fiducial", "bootstrap"])("%s limits", (ci) => {
  const options = { method: "mle", ci, replicates: 200 };

  it("of minima mirror those of maxima", () => {
    const [low] = fit(tennessee, { ...options, extreme: "min", returnPeriods: [50] }).quantiles;
    const [high] = fit(
      tennessee.map((x) => -x),
      { ...options, returnPeriods: [50] },
    ).quantiles;
    // The bootstrap draws other samples for the two.
    const tolerance = ci === "bootstrap" ? 0.15 : 1e-6;
    expectClose(low.value, -high.value, 1e-9);
    expectClose(low.lower, -high.upper, tolerance);
    expectClose(low.upper, -high.lower, tolerance);
  });

  it("carry the uncertainty in the share of zero years", () => {
    const withZeros = fit(dry, { ...options, distribution: "lognormal", extreme: "min", returnPeriods: [4, 10] });
    // The same quantile of the non-zero years, as if the share of zeros were known: (1/4 − 0.1)/0.9 = 1/6.
    const known = fit(dry.filter(Boolean), {
      ...options,
      distribution: "lognormal",
      extreme: "min",
      returnPeriods: [6],
    });
    const width = ({ quantiles: [{ lower, upper }] }) => upper - lower;
    expectClose(withZeros.quantiles[0].value, known.quantiles[0].value, 1e-9);
    expect(width(withZeros)).toBeGreaterThan(1.1 * width(known));
    expect(withZeros.quantiles[1].value).toBe(0);
    expect(withZeros.quantiles[1].upper).toBeGreaterThan(0);
  });

  it("of a value's return period are where the band passes through it", () => {
    const { value, lower, upper } = fit(tennessee, { ...options, returnPeriods: [20] }).quantiles[0];
    const { rarities } = fit(tennessee, { ...options, values: [value, lower, upper] });
    expectClose(rarities[0].returnPeriod, 20, 1e-9);
    expectClose(rarities[1].upper, 20, 1e-3);
    expectClose(rarities[2].lower, 20, 1e-3);
  });
});
