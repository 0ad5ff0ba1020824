import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { check } from "../../src/features/check/check.js";
import { checkTable } from "../../src/features/check/table.js";
import { compare } from "../../src/features/compare/compare.js";
import { compareTable } from "../../src/features/compare/table.js";
import { studySettings } from "../../src/features/report/options.js";
import { studyPage } from "../../src/features/report/page.js";
import { study } from "../../src/features/report/report.js";
import { readRecord } from "../../src/records/read.js";
import { speaker } from "../../src/render/language.js";
import { fixture } from "../support.js";
import { annualCsv, CASES, gevValues } from "./cases.js";

const figuresOf = (text) => text.match(/\d+(\.\d+)?/g) ?? [];
const read = (text) => readRecord(Buffer.from(text), { source: "a.csv" });

const ORIGIN = { version: "1", inputs: [{ source: "a.csv", bytes: 1, sha256: "0" }], command: "" };
const ENGLISH = /\b(the|of|and|is|are|by|with|for|not|years?|values?|fits?|limits?|tests?|annual|return|open)\b/i;

test.each([
  ["ten", CASES.ten[0], { gof: true, values: [150, 1e9], replicates: 40 }],
  ["negative", CASES.negative[0], { method: "mle" }],
  ["dry", CASES.dry[0], { extreme: "min", distribution: "lp3", ci: "bootstrap", replicates: 40 }],
  ["cyclones", CASES.cyclones[0], { distribution: "gumbel2", replicates: 40 }],
  ["rising", () => annualCsv(gevValues(40).map((value, i) => value + 9 * i)), { ci: "asymptotic" }],
  ["sorted", () => readFileSync(fixture("tennessee.csv")), { ci: "none", extreme: "min" }],
  ["tied", () => annualCsv([5, 5, 5, 5, 5, 5, 9]), { distribution: "gumbel" }],
])("the report of the %s record has no English", async (_, contents, options) => {
  const result = study(await read(contents()), studySettings(options, null));
  const textOf = (language) => studyPage(speaker(language), result, ORIGIN).replace(/<style>[^<]*|<[^>]*>/g, " ");
  expect(textOf("es").match(ENGLISH)?.[0]).toBeUndefined();
  expect(textOf("es")).toMatch(/Periodo de retorno.*Error estándar de ajuste/s);
  expect(new Set(figuresOf(textOf("es").replace(/(?<=\d)\u00a0(?=\d{3})/g, "")))).toEqual(
    new Set(figuresOf(textOf("en").replace(/(?<=\d),(?=\d{3})/g, ""))),
  );
});

test.each([
  ["negative", CASES.negative[0]],
  ["dry", CASES.dry[0]],
  ["rising", () => annualCsv(gevValues(40).map((value, i) => value + 9 * i))],
  ["sorted", () => readFileSync(fixture("tennessee.csv"))],
])("the tables of check and compare for the %s record have no English, and fit the page", async (_, contents) => {
  const record = await read(contents());
  const checked = check(record);
  const compared = compare(record, { ci: "asymptotic", gof: true, replicates: 20, spread: true });
  const [english, spanish] = ["en", "es"]
    .map(speaker)
    .map((say) => checkTable(say, checked) + compareTable(say, compared));
  expect(spanish.replace(/hydrofreq\s+fit/g, "").match(ENGLISH)?.[0]).toBeUndefined();
  expect(new Set(figuresOf(spanish))).toEqual(new Set(figuresOf(english)));
  expect((english + spanish).split("\n").filter((line) => line.length > 80)).toEqual([]);
});
