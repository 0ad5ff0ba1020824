// USGS results: the seven examples of Bulletin 17C's appendix 10, and runs of PeakFQ 7.4.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { b17c } from "../../../src/features/b17c/b17c.js";
import { readIntervalTable } from "../../../src/records/interval-table.js";
import { hasShared, readJson, SHARED } from "../../support.js";

const stations = hasShared ? Object.entries(readJson(join(SHARED, "reference/bulletin-17c.json"))) : [];

/** Within one unit in the last place, after rounding as the figure was printed. */
function expectPrinted(actual, printed, unit, label) {
  expect(Math.abs(Math.round(actual / unit) - printed / unit), `${label}: ${actual}, not ${printed}`).toBeLessThan(
    1.01,
  );
}

/** PeakFQ prints four significant digits and at most one decimal. The Bulletin gives the Arkansas flood to three. */
const flowUnit = (flow, name) =>
  name === "arkansas-river" ? 100 : Math.max(0.1, 10 ** (Math.floor(Math.log10(flow)) - 3));

function expectMoments(parameters, { mean, sd, skew }) {
  for (const [name, printed] of Object.entries({ meanlog10: mean, sdlog10: sd, skewlog10: skew })) {
    if (printed === undefined) continue;
    // Digits past the ninth depend on where an iteration was stopped.
    expectPrinted(
      parameters[name],
      printed,
      10 ** -Math.min(9, Math.max(3, String(printed).split(".")[1].length)),
      name,
    );
  }
}

describe.skipIf(!hasShared)("USGS figures", () => {
  test("all twelve records are there", () => expect(stations.length).toBe(12));

  test.each(stations)("%s", async (name, expected) => {
    const table = await readIntervalTable(readFileSync(join(SHARED, "outside/b17c", expected.file)));
    const rows = expected.quantiles?.rows ?? [];
    const options = { confidence: 0.9, returnPeriods: rows.map(({ aep }) => 1 / aep) };
    const { value: regionalSkew, mse: regionalSkewMse } = expected.regional_skew ?? {};
    const result = b17c(table, { ...options, regionalSkew, regionalSkewMse });
    expect(result.skew.option).toBe(expected.skew_option ?? "station");
    expect(result.warnings.map(({ code }) => code)).not.toContain("rough-limits");

    expectMoments(result.stationParameters, expected.station_moments ?? {});
    expectMoments(result.parameters, expected.final_moments ?? {});
    const mse = expected.station_moments?.skew_mse;
    if (mse) expectPrinted(result.skew.stationMse, mse, 1e-3, "skew MSE");
    expect(result.lowOutliers).toMatchObject(expected.low_outliers ?? {});

    const { quantiles } = expected.quantiles?.reproduced_with === "station skew" ? b17c(table, options) : result;
    for (const [i, { aep, flow, lower, upper, variance_log10 }] of rows.entries()) {
      for (const [key, printed] of Object.entries({ value: flow, lower, upper })) {
        if (printed) expectPrinted(quantiles[i][key], printed, flowUnit(printed, name), `${key} at ${aep}`);
      }
      if (variance_log10) expectPrinted(quantiles[i].varianceLog10, variance_log10, 1e-4, `variance at ${aep}`);
    }
    const tested = result.lowOutliers.pValues.filter(({ value }) => value > 0);
    for (const [i, printed] of (expected.mgbt_p_values?.values ?? []).entries()) {
      expectPrinted(tested[i].pValue, printed, 1e-4, `p-value ${i + 1}`);
    }
    for (const [year, printed] of Object.entries(expected.plotting_positions?.aep_by_year ?? {})) {
      const { probability } = result.years.find((entry) => entry.year === Number(year));
      expectPrinted(1 - probability, printed, 1e-4, `position of ${year}`);
    }
  });
});
