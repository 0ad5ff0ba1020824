import { expect, it } from "vitest";
import { fit, HydrofreqError } from "../../dist/index.js";
import { FAMILIES, findFamily } from "../../src/distributions/registry.js";
import { ESTIMATORS } from "../../src/estimators/registry.js";
import { simulatedRecord } from "./simulated.js";
import { departure, EQUATIONS } from "./solutions.js";

const RECORDS = 10_000;

/** Each record gets this many fits, in rotation. FITS_A_RECORD=200 gives it all of them, which takes about an hour. */
const FITS_A_RECORD = Number(process.env.FITS_A_RECORD ?? 1);

const PAIRS = FAMILIES.flatMap((family) =>
  ESTIMATORS.filter((estimator) => estimator.applies(family)).map(({ name }) => [family.name, name]),
);

const REFUSALS = ["no-solution", "no-maximum", "non-positive-value", "equal-values", "too-few-values", "overflow"];

function faultOf(values, options) {
  let result = null;
  try {
    result = fit(values, options);
  } catch (error) {
    return error instanceof HydrofreqError && REFUSALS.includes(error.code) ? "refused" : String(error);
  }
  let numbers = true;
  JSON.stringify(result, (_, value) => {
    numbers &&= typeof value !== "number" || Number.isFinite(value);
    return value;
  });
  if (!numbers) return "a figure is not finite";
  if (
    result.confidence &&
    !result.quantiles.every((q) => (q.lower ?? q.value) <= q.value && q.value <= (q.upper ?? q.value))
  ) {
    return "the limits leave out the estimate";
  }
  // The other methods, and the families of two populations, have their equations tested beside them.
  if (!(options.method in EQUATIONS && "form" in findFamily(options.distribution))) return null;
  const gap = departure(result, values);
  return gap < 1e-5 ? null : `the equations are off by ${gap}`;
}

it("gives a checked solution or a named refusal on 10,000 simulated records", {
  timeout: 180_000 * FITS_A_RECORD,
}, () => {
  const faults = [];
  let solved = 0;
  const count = Math.min(FITS_A_RECORD, PAIRS.length);
  for (let index = 0; index < RECORDS; index++) {
    const { values, extreme } = simulatedRecord(index);
    for (let turn = 0; turn < count; turn++) {
      const [distribution, method] = PAIRS[(index * count + turn) % PAIRS.length];
      // A few hundred draws are enough to show a fault in the default limits.
      const limits = "form" in findFamily(distribution) && index % 7 === 0 ? { replicates: 200 } : { ci: "none" };
      const fault = faultOf(values, { distribution, method, extreme, returnPeriods: [2, 100], ...limits });
      if (fault === null) solved++;
      else if (fault !== "refused") faults.push(`record ${index}, ${distribution} by ${method}: ${fault}`);
    }
  }
  expect(faults).toEqual([]);
  expect(solved).toBeGreaterThan(0.85 * RECORDS * count);
});

// A curve comes ever closer to these as its shape runs to infinity, so no shape is the best.
it.each(["gev", "glo", "pearson3", "logpearson3"])(
  "refuses a %s curve through equal values and one other",
  (distribution) => {
    for (const method of ["lsq", "lad"]) {
      for (const values of [
        [0.001, 1, 1, 1, 1, 1],
        [3, 3, 3, 3, 3, 3, 3, 50],
      ]) {
        expect(() => fit(values, { distribution, method, ci: "none" })).toThrow(/There is no .* fit by least/);
      }
    }
  },
);

it.each(["gamma", "normal", "lognormal"])(
  "refuses a flat %s curve through values that are mostly equal",
  (distribution) => {
    const values = [...Array(29).fill(1000), ...Array(4).fill(990)];
    expect(() => fit(values, { distribution, method: "lad", ci: "none" })).toThrow(/closest curve is flat/);
  },
);
