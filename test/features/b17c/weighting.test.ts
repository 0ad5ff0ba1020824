// Invented records, against the EMA routine of PeakFQ 7.5.1 under each of its two weightings.

import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { b17c } from "../../../src/features/b17c/b17c.js";
import { expectClose, ROOT, readJson } from "../../support.js";
import { codes, exactRows } from "./support.js";

const { cases } = readJson(join(ROOT, "test/reference/peakfq-weighting.json"));

function fitted({ firstYear, peaks, threshold, historic }, options) {
  return b17c(
    { intervals: exactRows(peaks, firstYear) },
    {
      thresholds: threshold ?? [],
      historic: historic.map(([year, flow]) => ({ year, lower: flow, upper: flow })),
      regionalSkew: -0.2,
      regionalSkewMse: 0.12,
      confidence: 0.9,
      returnPeriods: [100],
      ...options,
    },
  );
}

/** PeakFQ's search for a covariance makes a false stop in this case, so its limits have a test of their own. */
const FALSE_STOP = cases[6].hwn;

describe.each(cases.map((record, i) => [i + 1, record]))("record %i", (_, record) => {
  test.each(["inv", "hwn"])("weighted by %s is PeakFQ's", (skewWeighting) => {
    const { skew, parameters, quantiles, warnings } = fitted(record, { skewWeighting });
    const expected = record[skewWeighting];
    expect(skew.weighting).toBe(skewWeighting);
    expect(Math.abs(skew.station - expected.stationSkew)).toBeLessThan(1e-4);
    expect(Math.abs(parameters.skewlog10 - expected.weightedSkew)).toBeLessThan(5e-4);
    expectClose(quantiles[0].value, expected.q100, 1e-4);
    expect(codes(warnings)).not.toContain("skew-weighting-matters");
    if (expected === FALSE_STOP) return;
    expectClose(quantiles[0].lower, expected.lower, 1e-3);
    expectClose(quantiles[0].upper, expected.upper, 1e-3);
  });

  test("is weighted by inv unless asked, with a warning if hwn differs by 1%", () => {
    const { quantiles, warnings } = fitted(record, { ci: "none" });
    expectClose(quantiles[0].value, record.inv.q100, 1e-4);
    const differs = Math.abs(record.hwn.q100 / record.inv.q100 - 1) >= 0.01;
    expect(codes(warnings).includes("skew-weighting-matters")).toBe(differs);
  });
});

test("a false stop gives PeakFQ's limits, and is warned of", () => {
  // It happens only in a narrow band of skews around PeakFQ's, which this regional skew gives.
  const { parameters, quantiles, warnings } = fitted(cases[6], { skewWeighting: "hwn", regionalSkew: -0.199 });
  expect(parameters.skewlog10).toBeCloseTo(FALSE_STOP.weightedSkew, 4);
  expectClose(quantiles[0].lower, FALSE_STOP.lower, 1e-3);
  expectClose(quantiles[0].upper, FALSE_STOP.upper, 1e-3);
  expect(codes(warnings)).toContain("rough-limits");
  expect(codes(fitted(cases[6], { skewWeighting: "hwn" }).warnings)).not.toContain("rough-limits");
});
