// What the files of the USGS and of PeakFQ say beyond their peaks. All the records are invented.

import { describe, expect, test } from "vitest";
import { b17c } from "../../../src/features/b17c/b17c.js";
import { readRecord } from "../../../src/records/read.js";
import { codes, PEAKS, thrown } from "./support.js";

const GAUGED = PEAKS.map((peak, i) => [1950 + i, peak, ""]);
const peakCard = ([year, flow, code, day = "0301"], id = "01234567") =>
  `3${id.padEnd(15)}${year}${day}${String(flow).padStart(7)}${code}`;

function iCard({ id = "01234567", skew, period, high, low, base, error, letters = "", years = "" }) {
  const numbers = [skew, period, high, low, base, error].map((value) => String(value ?? "").padStart(8));
  return `I${id.padEnd(15)}${numbers.join("")}${letters.padEnd(6)}${years}`;
}

function watstore(card, extra = [], options = {}) {
  const cards = [
    "N01234567       INVENTED RUN",
    card && iCard(card),
    ...[...extra, ...GAUGED].map((row) => peakCard(row)),
  ];
  return readRecord(cards.filter(Boolean).join("\r\n"), { source: "peaks.txt", ...options });
}

describe("an I card", () => {
  const flood = [[1920, 5000, "7"]];
  const weighted = { regionalSkew: -0.3, regionalSkewMse: 0.16 };
  const period = (lower) => ({ thresholds: [{ from: 1902, to: 1961, lower }] });

  test.each([
    [{ skew: -0.3, error: 0.4 }, [], weighted],
    [{ skew: -0.3, error: 0.4, id: "" }, [], weighted],
    [{ skew: -0.3 }, [], { regionalSkew: -0.3, regionalSkewMse: 0.3025 }],
    [{ skew: -0.3, error: 0.4, letters: "G" }, [], { ...weighted, skew: "regional" }],
    [{ low: 700 }, [], { lowOutlierThreshold: 700 }],
    [{ period: 60 }, flood, period(5000)],
    [{ period: 60, high: 4000 }, flood, period(4000)],
  ])("%j stands for its options, with a note", async (card, extra, options) => {
    const result = b17c(await watstore(card, extra));
    expect(result.quantiles).toEqual(b17c(await watstore(null, extra), options).quantiles);
    expect(result.quantiles).not.toEqual(b17c(PEAKS).quantiles);
    expect(codes(result.record.notes)).toContain("i-card");
  });

  test("gives way to the options, and to its own letter S", async () => {
    const record = await watstore({ skew: -0.3, error: 0.4, low: 700 });
    expect(b17c(record, { skew: "station", lowOutlierTest: "mgbt" }).quantiles).toEqual(b17c(PEAKS).quantiles);
    expect(b17c(record, { regionalSkew: 0.1, regionalSkewMse: 0.2 }).skew.regional).toBe(0.1);
    expect(b17c(await watstore({ skew: -0.3, letters: "S" })).skew.option).toBe("station");
  });

  test("bounds the record by water years", async () => {
    const { observations } = await watstore({ years: "19491955" }, [
      [1948, 700, "", "1105"],
      [1948, 800, ""],
    ]);
    expect(observations.map(({ year }) => year)).toEqual([1949, 1950, 1951, 1952, 1953, 1954, 1955]);
  });

  test("warns when a threshold would take the years that it leaves out for quiet ones", async () => {
    const record = await watstore({ years: "19501961" }, [[1948, 9000, ""]]);
    expect(codes(b17c(record, { thresholds: ["1900-1949:5000"] }).warnings)).toContain("blank-years-censored");
  });

  test.each([{ base: 600 }, { period: 60 }])("%j cannot be applied, and is warned of", async (card) => {
    expect(codes(b17c(await watstore(card)).warnings)).toContain("i-card-unused");
  });

  test("is refused if a field is wrong", async () => {
    await expect(watstore({ skew: "1 2" })).rejects.toMatchObject({ code: "bad-i-card" });
    const record = await watstore({ skew: 9 });
    expect(thrown(() => b17c(record))).toMatchObject({ code: "bad-i-card", kind: "data" });
  });
});

test("a negative WATSTORE peak is a year without one", async () => {
  const record = await watstore(null, [[1949, -8888, ""]]);
  expect(record.observations.map(({ value }) => value)).toEqual(PEAKS);
  expect(codes(record.notes)).toContain("missing-values");
});

test("a PeakFQ specification is refused as what it is", async () => {
  const refused = readRecord("I ASCI creek.txt\nStation 01234567\n  SkewOpt Weighted\n");
  await expect(refused).rejects.toMatchObject({
    code: "peakfq-specification",
    message: expect.stringContaining("creek.txt"),
  });
});

describe("peaks left out by their codes", () => {
  const regulated = [
    [1947, 900, "6"],
    [1948, 9000, "C"],
  ];
  const excludeCodes = ["6", "C"];

  test("are gaps in the record", async () => {
    const result = b17c(await watstore(null, regulated, { excludeCodes }));
    expect(result.quantiles).toEqual(b17c(PEAKS).quantiles);
    expect(codes(result.record.notes)).not.toContain("regulated-peaks-kept");
    expect(codes(b17c(await watstore(null, regulated)).record.notes)).toContain("regulated-peaks-kept");
  });

  test("are not quiet years under a threshold, and a flood among them is warned of", async () => {
    const result = b17c(await watstore(null, regulated, { excludeCodes }), { thresholds: ["1945-1949:5000"] });
    expect(result.years.slice(0, 4).map(({ year }) => year)).toEqual([1945, 1946, 1949, 1950]);
    expect(codes(result.warnings)).toContain("excluded-floods");
  });
});

test("the qualifiers of the Water Data API act as the codes do", async () => {
  const words = { 3: "DAMFAILURE", 4: "LESSTHAN", 7: "HISTORIC", 8: "GREATERTHAN", O: "OPPORTUNISTIC" };
  const marked = [
    [1920, 5000, "7"],
    [1945, 90000, "3"],
    [1946, 700, "O"],
    [1947, 900, "4"],
    [1948, 2500, "8"],
  ];
  const rows = [...marked, ...GAUGED].map(
    ([year, flow, code]) => `USGS-01234567,00060,ft^3/s,${flow},${year}-03-01,${year},${words[code] ?? ""}`,
  );
  const heading = "monitoring_location_id,parameter_code,unit_of_measure,value,time,water_year,qualifier";
  const options = { thresholds: ["1900-1939:4000"], ci: "none" };
  const { years } = b17c(await readRecord([heading, ...rows].join("\n")), options);
  expect(years).toEqual(b17c(await watstore(null, marked), options).years);
  expect(years.filter(({ kind }) => kind !== "systematic").length).toBe(42);
});
