// From a file and its options to the years that are fitted.

import { describe, expect, test } from "vitest";
import { b17c } from "../../../src/features/b17c/b17c.js";
import { chanceOfSoFew } from "../../../src/records/historic/threshold-check.js";
import { readIntervalTable } from "../../../src/records/interval-table.js";
import { readRecord } from "../../../src/records/read.js";
import { workbook } from "../../records/support.js";
import { belowRows, codes, exactRows, PEAKS, thrown, yearsCsv } from "./support.js";

const HEADER = "year,flow_lower,flow_upper,threshold_lower,threshold_upper,historic";
const GAUGED = PEAKS.map((peak, i) => `${1950 + i},${peak},${peak},0,inf,0`);
const table = (...rows) => [HEADER, ...rows, ...GAUGED].join("\n");
const read = (data, options) => readIntervalTable(data, { source: "f.csv", ...options });
const yearOf = (result, year) => result.years.find((entry) => entry.year === year);

function peakFile(...rows) {
  const all = [...rows, ...PEAKS.map((peak, i) => [1950 + i, peak, ""])];
  const lines = all.map(([year, flow, code]) => `USGS\t01234567\t${year}-03-01\t${flow}\t${code}\n`);
  return readRecord(`agency_cd\tsite_no\tpeak_dt\tpeak_va\tpeak_cd\n${lines.join("")}`, { source: "peaks.txt" });
}

describe("the interval table", () => {
  const clean = table("1948,4000.5,6000,3500,inf,1", "1949,0,3500,3500,inf,0");

  test("reads as it is written", async () => {
    const { intervals, name } = await read(clean);
    expect(name).toBe("f");
    expect(intervals[0]).toEqual({
      year: 1948,
      lower: 4000.5,
      upper: 6000,
      thresholdLower: 3500,
      thresholdUpper: Infinity,
      historic: true,
      line: 2,
    });
    expect(intervals.length).toBe(14);
  });

  const cells = clean.split("\n").map((line) => line.split(","));
  test.each([
    ["semicolons and decimal commas", clean.replaceAll(",", ";").replace(".", ",").replace("year", "Año")],
    ["tabs in UTF-16", Buffer.from(`\ufeff${clean.replaceAll(",", "\t")}`, "utf16le")],
    [
      "a title, other spellings and 1e20",
      `My creek\n\n${clean.replace("flow_lower", "Flow lower (cfs)").replaceAll("inf", "1e20")}`,
    ],
    [
      "rows and columns in another order",
      [cells[0], ...cells.slice(1).reverse()].map((row) => [...row].reverse().join()).join("\r\n"),
    ],
    [
      "blank thresholds and a blank year",
      `${clean.replaceAll(",0,inf,0", ",,,").replace("3500,3500,inf,0", "3500,,,")}\n1970,,,,,`,
    ],
    ["a threshold and no flow", clean.replace("1949,0,3500,", "1949,,,")],
    ["a workbook", workbook({ peaks: cells.map((row) => row.map((cell) => (Number.isNaN(+cell) ? cell : +cell))) })],
  ])("with %s gives the same years", async (_, data) => {
    expect(b17c(await read(data)).years).toEqual(b17c(await read(clean)).years);
  });

  test("is null for any other file", async () => expect(await read(yearsCsv())).toBeNull());

  test.each([
    [table("1949,900,800,0,inf,0"), "bad-interval", "line 2"],
    [table("1949,-5,-5,0,inf,0"), "bad-interval", "line 2"],
    [table("1949,900,900,1000,inf,0"), "bad-interval", "outside the range"],
    [table("1949,900,,0,inf,0"), "bad-interval", "flow_upper is missing"],
    [table("1949,lots,lots,0,inf,0"), "not-a-number", "line 2"],
    [table("1949,900,900,0,inf,maybe"), "bad-interval-table", "line 2"],
    [table("1949,1,900,1,900,0,inf,0"), "bad-interval-table", "line 2"],
    [table("1950,900,900,0,inf,0"), "duplicate-year", "line 3"],
    [`${table()}\n19x9,900,900,0,inf,0`, "bad-date", "line 14"],
    [table().replace("threshold_lower", "threshold_low"), "bad-interval-table", "threshold_low"],
    [table().replace("flow_upper", "top"), "bad-interval-table", "no column flow_upper"],
    [table("1900,5000,5000,0,inf,1"), "threshold-needed", "1900-1949:5000"],
    [table("1949,5000,5000,,,1"), "threshold-needed", "1949-1949:5000"],
  ])("refusal %#", async (data, code, words) => {
    const error = await read(data)
      .then(b17c)
      .catch((caught) => caught);
    expect(error.code).toBe(code);
    expect(error.message).toMatch(/^f\.csv/);
    expect(error.message).toContain(words);
  });
});

describe("perception thresholds", () => {
  const thresholds = [{ from: 1900, to: 1949, lower: 3500 }];
  const flood = { year: 1920, lower: 5000, upper: 5000 };
  const expected = b17c({
    intervals: [
      ...belowRows(1900, 1919, 3500),
      { ...flood, thresholdLower: 3500, historic: true },
      ...belowRows(1921, 1949, 3500),
      ...exactRows(PEAKS),
    ],
  });

  test.each([
    ["an option", () => readRecord(yearsCsv()), { historic: [flood] }],
    ["a plain row", () => readRecord(yearsCsv("1920,5000\n")), {}],
    ["code 7", () => peakFile([1920, 5000, "7"]), {}],
    ["code O", () => peakFile([1920, 5000, "O"], [1930, 400, "O"]), {}],
  ])("a historic flood given by %s is the same as in a table", async (_, load, options) => {
    const result = b17c(await load(), { thresholds, ...options });
    expect(result.years).toEqual(expected.years);
    expect(result.quantiles).toEqual(expected.quantiles);
    expect(result.thresholds).toEqual([{ from: 1900, to: 1949, lower: 3500, upper: null }]);
  });

  test("gauged years inside the period stay gauged", async () => {
    const result = b17c(await readRecord(yearsCsv()), { thresholds: [{ from: 1940, to: 1965, lower: 3000 }] });
    expect(yearOf(result, 1956)).toMatchObject({ kind: "systematic", lower: 3100, thresholdLower: 0 });
    expect(result.thresholds.flatMap(({ from, to }) => [from, to])).toEqual([1940, 1949, 1962, 1965]);
  });

  test("peaks above the base of a gauge stay systematic", async () => {
    const result = b17c(await readRecord(yearsCsv("1945,900\n")), {
      thresholds: [{ from: 1944, to: 1946, lower: 600 }],
    });
    expect(yearOf(result, 1945)).toMatchObject({ kind: "systematic", thresholdLower: 600 });
  });

  test("historic peaks without one are refused, with flags that work", async () => {
    const record = await peakFile([1910, 6000, "7"], [1920, 5000, "7"], [1970, 7000, "7"]);
    const { code, message } = thrown(() => b17c(record));
    expect(code).toBe("threshold-needed");
    const suggested = message.match(/\d+-\d+:\d+/g);
    expect(suggested).toEqual(["1910-1949:5000", "1962-1970:7000"]);
    expect(b17c(record, { thresholds: suggested }).years.length).toBe(61);
    const given = [
      { from: 1910, to: 1949, lower: 5000 },
      { from: 1962, to: 1970, lower: 7000 },
    ];
    expect(b17c(record, { thresholds: given }).years.length).toBe(61);
    expect(b17c(record, { ignoreHistoric: true }).quantiles).toEqual(b17c(PEAKS).quantiles);
  });

  test("a historic period cannot be kept without its floods", async () => {
    const record = await peakFile([1920, 5000, "7"]);
    expect(thrown(() => b17c(record, { thresholds, ignoreHistoric: true })).message).toContain("understate");
  });

  test("a historic peak below its threshold is refused", async () => {
    const record = await peakFile([1920, 3000, "7"]);
    expect(thrown(() => b17c(record, { thresholds })).code).toBe("peak-below-threshold");
  });

  test("one that does nothing, or that covers a flood known only by its stage, is warned of", async () => {
    const idle = b17c(await peakFile(), { thresholds: [{ from: 1950, to: 1955, lower: 3000 }] });
    expect(codes(idle.warnings)).toContain("threshold-unused");
    expect(codes(b17c(await peakFile([1920, "", "7"]), { thresholds }).warnings)).toContain("blank-years-censored");
  });
});

test("a threshold that the gauged years belie is warned of", async () => {
  const record = await readRecord(yearsCsv());
  const warned = (lower) => codes(b17c(record, { thresholds: [{ from: 1900, to: 1949, lower }], ci: "none" }).warnings);
  expect(warned(900)).toContain("threshold-too-low");
  for (const lower of [3000, 9000]) expect(warned(lower)).not.toContain("threshold-too-low");
  // Fisher's lady tasting tea: of 70 ways to choose four cups of eight, 1 has none right and 16 have one.
  expect(chanceOfSoFew(1, 4, 4, 8)).toBeCloseTo(17 / 70, 12);
  expect(chanceOfSoFew(4, 6, 6, 8)).toBeCloseTo(15 / 28, 12);
});

test("a flood that a USGS file gives no flow for is warned of until it is added", async () => {
  const record = await peakFile([1920, "", "7"]);
  expect(codes(b17c(record).warnings)).toContain("peaks-without-flow");
  const added = {
    historic: [{ year: 1920, lower: 5000, upper: null }],
    thresholds: [{ from: 1900, to: 1949, lower: 5000 }],
  };
  expect(codes(b17c(record, added).warnings)).not.toContain("peaks-without-flow");
  expect(codes(b17c(record, { thresholds: added.thresholds }).warnings)).not.toContain("peaks-without-flow");
});

test("USGS codes are acted on, and each action is noted", async () => {
  const record = await peakFile([1945, 90000, "3"], [1946, 700, "O"], [1947, 900, "4"], [1948, 2500, "2,8"]);
  const result = b17c(record);
  expect(result.years.slice(0, 2)).toMatchObject([
    { year: 1947, kind: "censored", lower: 0, upper: 900, thresholdLower: 900, thresholdUpper: null },
    { year: 1948, kind: "interval", lower: 2500, upper: null, thresholdLower: 0, thresholdUpper: 2500 },
  ]);
  const notes = result.record.notes.map(({ message }) => message).join("\n");
  for (const note of [/Code 3.*1945/, /Code O.*1946/, /Code 4.*1947/, /Code 8.*1948/, /1 year \(1949\)/])
    expect(notes).toMatch(note);
  expect(codes(result.warnings)).not.toContain("censored-peaks");
  // Nothing is known of the natural flood in the year of a dam failure.
  expect(yearOf(b17c(record, { thresholds: [{ from: 1940, to: 1946, lower: 5000 }] }), 1945)).toBeUndefined();
});

test.each([
  [[1, 2, 3, 4], {}, "too-few-values"],
  [Array(12).fill(5), {}, "equal-values"],
  [[-3, ...PEAKS], {}, "negative-values"],
  [PEAKS, { lowOutlierThreshold: 2000 }, "too-few-values"],
  [PEAKS, { thresholds: [{ from: 1900, to: 1910, lower: 5000 }] }, "no-years"],
  [PEAKS, { thresholds: [{ from: 1910, to: 29, lower: 5000 }] }, "invalid-option"],
  [PEAKS, { thresholds: [1900, 1905].map((from) => ({ from, to: 1910, lower: 5000 })) }, "invalid-option"],
  [PEAKS, { regionalSkew: 0.2 }, "invalid-option"],
  [PEAKS, { regionalSkewMse: 0.2 }, "invalid-option"],
  [PEAKS, { skew: "regional" }, "invalid-option"],
  [PEAKS, { regionalskew: 0.2 }, "invalid-option"],
  [PEAKS, { lowOutlierTest: "none", lowOutlierThreshold: 5 }, "invalid-option"],
  [PEAKS, { ci: "profile" }, "invalid-option"],
])("refusal %# of values and options", (values, options, code) => {
  expect(thrown(() => b17c(values, options)).code).toBe(code);
});
