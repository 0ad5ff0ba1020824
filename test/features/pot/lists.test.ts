import { describe, expect, it } from "vitest";
import { potCsv } from "../../../src/features/pot/csv.js";
import { pot, readPeaks } from "../../../src/index.js";
import { expectClose } from "../../support.js";
import { codesOf, dated, series } from "./series.js";

const refusal = (code) => expect.objectContaining({ code });
const original = pot({ ...series, name: "=Río; alto", unit: "m³/s" });
const saved = potCsv(original, "peaks");

/** All but where the peaks came from. */
const findings = ({ record: { source, column, kind, ...record }, thresholdFrom, ...rest }) => ({ record, ...rest });

describe("the CSV of peaks", () => {
  it("reads back to the same result", async () => {
    expect(findings(pot(await readPeaks(saved)))).toEqual(findings(original));
  });

  it.each([
    ["every exceedance", series, { run: 0, above: 20 }],
    ["a season, in water years", series, { months: [11, 12, 1, 2, 3], yearStart: 10, rate: 2 }],
    ["hourly values", dated(series.values, 7), { rate: 8 }],
  ])("does so for %s", async (_, data, options) => {
    const result = pot({ ...data, name: "a" }, options);
    expect(findings(pot(await readPeaks(potCsv(result, "peaks"))))).toEqual(findings(result));
  });

  it("does so when a Spanish spreadsheet has saved it again", async () => {
    const result = pot({ ...series, name: "a" });
    const spanish = potCsv(result, "peaks")
      .replaceAll(",", ";")
      .replace(/(?<=;\d+)\.(?=\d+;)/g, ",")
      .replace(/^(\d{4})-(\d\d)-(\d\d)/gm, "$3/$2/$1");
    expect(findings(pot(await readPeaks(spanish)))).toEqual(findings(result));
  });

  it("takes a higher threshold, but no lower one", async () => {
    const list = await readPeaks(saved);
    expect(pot(list, { rate: 2 }).quantiles).toEqual(pot(series, { rate: 2 }).quantiles);
    expect(() => pot(list, { above: 10 })).toThrow(refusal("threshold-below-list"));
  });

  it("refuses rows of different analyses", async () => {
    const mixed = saved.replace(`,${original.threshold},`, ",12,");
    await expect(readPeaks(mixed)).rejects.toThrow(/line 3: threshold differs/);
  });
});

describe("a plain list", () => {
  const list = { dates: original.peaks.map(({ date }) => date), values: original.peaks.map(({ value }) => value) };

  it("needs the length of its record", () => {
    expect(() => pot(list)).toThrow(refusal("record-length-needed"));
    expect(pot(list, { years: original.record.years, above: original.threshold }).quantiles).toEqual(
      original.quantiles,
    );
  });

  it("doubts a length that its dates belie", () => {
    const isDoubted = (years) => codesOf(pot(list, { years, ci: "none" }).warnings).includes("doubtful-length");
    expect([1.1, 11, 13, 110].map(isDoubted)).toEqual([true, false, false, true]);
  });

  it("gives up its smallest peak for a threshold, and says so", () => {
    const { threshold, peakCount, record } = pot(list, { years: 11 });
    expect([threshold, peakCount]).toEqual([Math.min(...list.values), list.values.length - 1]);
    expect(codesOf(record.notes)).toContain("peaks-left-out");
  });

  it("is refused if it is of annual maxima, dated or not", async () => {
    const values = list.values.slice(0, 20);
    const dates = values.map((_, i) => (i % 3 ? `${1981 + i}-03-05` : `${1980 + i}-11-20`));
    expect(() => pot({ dates, values }, { years: 20 })).toThrow(/annual maxima.*fit\(\)/);
    const table = `year,flow\n${values.map((value, i) => `${1981 + i},${value}`).join("\n")}`;
    await expect(readPeaks(table)).rejects.toThrow(/fit\(\)/);
  });
});

describe("an NRFA .PT file", () => {
  const rows = original.peaks.map(({ date, value }) => `${new Date(date).toUTCString().slice(5, 16)},  ${value}, 1.2`);
  const file = `[STATION NUMBER]
99001
[END]
[POT Details]
Record Period,01 Jan 2001,31 Dec 2012
Threshold,   ${original.threshold}
[End]
[POT Gaps]
02 Dec 2002,15 Jan 2003
20 Mar 2009,13 Jan 2010
[End]
[POT Values]
${rows.join("\n")}
[END]
`;

  it("has its threshold, and its length less the gaps", async () => {
    const { record, quantiles } = pot(await readPeaks(file.replaceAll("\n", "\r\n")));
    expect(record).toMatchObject({ name: "99001", unit: "m³/s", years: original.record.years, missingDays: 345 });
    expect(quantiles).toEqual(original.quantiles);
  });

  it("loses both the days and the peaks of a rejected period, counting an overlap once", async () => {
    const { record, peaks } = pot(await readPeaks(`${file}[POT Rejected]\n01 Jan 2002,31 Dec 2002\n[End]\n`));
    expectClose(record.years, (4383 - 300 - 365 - 15) / 365.25, 1e-12);
    expect(peaks).toEqual(original.peaks.filter(({ date }) => !date.startsWith("2002")));
    expect(peaks.length).toBeLessThan(original.peakCount);
  });

  it("never goes below its threshold for a rate, though it lists a lower peak", async () => {
    const list = await readPeaks(file.replace("[POT Values]\n", "[POT Values]\n01 Jan 2001, 9.5, 0.3\n"));
    const { threshold, warnings } = pot(list, { rate: 4 });
    expect(threshold).toBe(original.threshold);
    expect(codesOf(warnings)).toContain("rate-not-reached");
  });

  it("names the line of a bad period or threshold", async () => {
    await expect(readPeaks(file.replace("15 Jan 2003", "15 Jan 2002"))).rejects.toThrow(/line 9: .* is no period/);
    await expect(readPeaks(file.replace(/Threshold,.*/, "Threshold,high"))).rejects.toThrow(/line 6/);
  });
});
