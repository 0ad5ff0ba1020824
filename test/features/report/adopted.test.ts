import { parseHTML } from "linkedom";
import { expect, it } from "vitest";
import { b17c } from "../../../src/features/b17c/b17c.js";
import { fit } from "../../../src/features/fit/fit.js";
import { studySettings } from "../../../src/features/report/options.js";
import { studyPage } from "../../../src/features/report/page.js";
import { study } from "../../../src/features/report/report.js";
import { readRecord } from "../../../src/records/read.js";
import { speaker } from "../../../src/render/language.js";
import { expectClose } from "../../support.js";
import { stationFile } from "../batch/support.js";

const record = await readRecord(stationFile(0));

function report({ b17c: bulletin, ...options }) {
  const own = { ...options, returnPeriods: [100] };
  const result = study(record, studySettings({ ...own, b17c: bulletin }, null));
  const { document } = parseHTML(studyPage(speaker("en"), result, { version: "1", inputs: [], command: "" }));
  const figures = [...document.querySelectorAll("#answer td")].map((cell) => Number(cell.textContent.replace(",", "")));
  return { document, figures, expected: (bulletin ? b17c : fit)(record, own).quantiles[0] };
}

it("gives the prior, the credible limits and the predictive value of a Bayesian fit", () => {
  const { document, figures, expected } = report({ method: "bayes", shapePrior: { mean: -0.15, sd: 0.1 } });
  expectClose(figures[2], expected.predictive, 0.005);
  expect(document.querySelector("#curve").textContent).toMatch(/Prior.*Posterior/s);
  expect(document.querySelector("#answer").textContent).toMatch(/credible limits.*about -0.15, give or take 0.1/s);
});

it("does not rank a fit with historic floods among fits of the gauged values", () => {
  const thresholds = [{ from: 1870, to: 1969, lower: 2500 }];
  const historic = [{ year: 1900, lower: 4000, upper: 4000 }];
  const { document, figures, expected } = report({ method: "mle", thresholds, historic });
  expectClose(figures[2], expected.value, 0.005);
  expect(document.querySelector("#comparison .marked")).toBeNull();
  expect(document.querySelector("#record").textContent).toContain("1900 (4000)");
});

it("adopts the fit of Bulletin 17C, and refuses the options of the other procedure", () => {
  const { document, figures, expected } = report({ b17c: true, regionalSkew: -0.2, regionalSkewMse: 0.3 });
  expectClose(figures[2], expected.value, 0.005);
  expect(document.querySelector("#curve").textContent).toMatch(/Bulletin 17C.*regional -0.200/s);
  expect(() => studySettings({ b17c: true, method: "mle" }, null)).toThrow(/does not apply/);
  expect(() => studySettings({ regionalSkew: 0 }, null)).toThrow(/belongs to/);
});
