import { readdirSync, readFileSync } from "node:fs";
import { parseHTML } from "linkedom";
import { expect, test } from "vitest";
import { FAMILIES } from "../../src/distributions/registry.js";
import { ESTIMATORS } from "../../src/estimators/registry.js";
import { compare } from "../../src/features/compare/compare.js";
import { studyPage } from "../../src/features/report/page.js";
import { study, studySettings } from "../../src/features/report/report.js";
import { readRecord } from "../../src/records/read.js";
import { SPANISH_FAMILIES, SPANISH_METHODS } from "../../src/render/language.js";
import { spanishNotice, spanishPhrase } from "../../src/render/spanish/translate.js";
import { fixture, readValues } from "../support.js";
import { annualCsv, CASES, dailyCsv, gevValues } from "./cases.js";

test("every distribution, method and note on parameters has Spanish", () => {
  expect(FAMILIES.filter(({ name }) => !SPANISH_FAMILIES[name])).toEqual([]);
  expect(ESTIMATORS.filter(({ name }) => !SPANISH_METHODS[name])).toEqual([]);
  const notes = FAMILIES.flatMap(({ parameterNote }) => ["max", "min"].flatMap((end) => parameterNote?.(end) ?? []));
  expect(notes.filter((note) => spanishPhrase(note) === null)).toEqual([]);
});

const figuresOf = (text) => text.match(/\d+(\.\d+)?/g) ?? [];

/** Returns the codes that it met. */
function expectTranslated(notices) {
  for (const notice of notices) {
    const spanish = spanishNotice(notice);
    expect(spanish, notice.message).not.toBeNull();
    expect(figuresOf(spanish), spanish).toEqual(expect.arrayContaining(figuresOf(notice.message)));
  }
  return new Set(notices.map(({ code }) => code));
}

const read = (text, options = {}) => readRecord(Buffer.from(text), { source: "a.csv", ...options });
const rows = (count, row) => Array.from({ length: count }, (_, i) => row(i)).join("\n");
const YEARS = `year,flow\n${rows(12, (i) => `${1980 + i},${100 + ((i * 37) % 50)}`)}\n`;

test("what the readers say is translated, figures and all", async () => {
  const daily = dailyCsv();
  const files = readdirSync(fixture("formats")).filter((name) => name !== "README.md");
  const agencies = await Promise.allSettled(
    files.map((name) => read(readFileSync(fixture(`formats/${name}`)), { minCoverage: 0 })),
  );
  const records = await Promise.all([
    read(`Station report\n\n${YEARS}1991,107\n1992,NA\n1993,NA\nMean,120\n`),
    read(`${YEARS}${rows(7, (i) => `,${i + 1}`)}`),
    read(`${YEARS}1992,-1\n`, { yearStart: 4 }),
    read(`flow\n${rows(400, (i) => (i === 5 ? "NA" : i === 9 ? "" : 10 + (i % 17)))}`),
    read("flow\n10\n20\n31\n42\n15\n27\n145\n"),
    read("year;flow\n1980;987\n1981;1.234\n1982;2.345\n1983;850\n"),
    read(`date,flow\n${rows(9, (i) => `0${i + 1}/0${9 - i}/${80 + i},${i + 5}`)}`),
    read(`year,flow\n${rows(9, (i) => `${1980 + i}-${81 + i},${i + 5}`)}`),
    read(daily.replace(/^199[2-4]-0[3-9].*\n|^1997.*\n/gm, ""), { days: 7, extreme: "min", yearStart: 4 }),
    read(daily.replace(/^1997.*\n/gm, ""), { days: 3, aggregate: "sum", months: [12, 1, 2] }),
    read(daily.replace(/^1997-..-[012]5.*\n/gm, ""), { days: 30 }),
    read(daily, { days: 1 }),
    ...agencies.flatMap(({ value }) => value ?? []),
  ]);
  expect(expectTranslated(records.flatMap(({ notes, warnings }) => [...notes, ...warnings])).size).toBeGreaterThan(17);
  for (const { yearConvention } of records) expect(spanishPhrase(yearConvention ?? ""), yearConvention).not.toBeNull();
});

test("what every fit says of awkward records is translated", () => {
  const records = [
    gevValues(12, { shape: -1.2, seed: 5 }),
    gevValues(25, { shape: 0.9 }),
    gevValues(40).map((value, i) => value + 5 * i),
    readValues(fixture("synthetic-dry-years.csv")),
  ];
  const notices = records.flatMap((values) =>
    ["max", "min"].flatMap((extreme) => {
      const all = compare(values, { distributions: "all", methods: "all", extreme, rank: "aic" });
      const limited = compare(values, {
        extreme,
        ci: "auto",
        gof: true,
        classes: 9,
        replicates: 40,
        returnPeriods: [2, 1e4],
      });
      return [all, limited].flatMap(({ fits, notes }) => [...notes, ...fits.flatMap(({ warnings }) => warnings)]);
    }),
  );
  expect(expectTranslated(notices.filter(({ code }) => code !== "selection")).size).toBeGreaterThan(14);
});

test("a notice in a wording that is not known is not half translated", () => {
  expect(
    spanishNotice({ code: "short-record", message: "The record is short (9 values): the design values are rough." }),
  ).toBe("El registro es corto (9 valores): los valores de diseño son solo aproximados.");
  expect(
    spanishNotice({ code: "short-record", message: "The record is short (9 floods): the design values are rough." }),
  ).toBeNull();
});

const ORIGIN = { version: "1", source: "a.csv", bytes: 1, sha256: "0", command: "" };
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
  const result = study(await read(contents()), studySettings(options, undefined, null));
  const textOf = (language) => studyPage(result, ORIGIN, language).replace(/<style>[^<]*|<[^>]*>/g, " ");
  expect(parseHTML(studyPage(result, ORIGIN, "es")).document.querySelector('[lang="en"]')?.textContent).toBeUndefined();
  expect(textOf("es").match(ENGLISH)?.[0]).toBeUndefined();
  expect(textOf("es")).toMatch(/Periodo de retorno.*Error estándar de ajuste/s);
  expect(new Set(figuresOf(textOf("es")))).toEqual(new Set(figuresOf(textOf("en"))));
});
