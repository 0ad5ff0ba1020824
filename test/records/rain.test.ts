import { describe, expect, it } from "vitest";
import { extract, readRainfall, readRecord } from "../../src/index.js";
import { createRandom } from "../../src/numeric/random.js";
import { durationIn, rainUnitIn } from "../../src/records/rain/duration.js";

const codes = (notices) => notices.map(({ code }) => code);
const depths = ({ durations }) => durations.map(({ record }) => record.observations.map(({ value }) => value));
const labels = ({ durations }) => durations.map(({ label }) => label);

it("reads durations as people head them", () => {
  const headings = {
    5: ["5min", "5 min", "5'", "I5min (mm/h)", "5-minute", "d = 5 minutos", "P_5_min"],
    30: ["0.5h", "0,5 h", "30 Minuten"],
    60: ["1h", "1ora", "hour", "1 hora", "max 1 hr [mm]", "1 h (mm h-1)"],
    90: ["1h30", "1 h 30 min"],
    1440: ["24 horas", "24ore", "P24h", "1giorno", "1 día", "day", "1d", "1 jour"],
    2880: ["2 dias"],
  };
  for (const [minutes, texts] of Object.entries(headings))
    for (const text of texts) expect(durationIn(text)?.minutes, text).toBe(Number(minutes));
  for (const text of ["min", "tmin", "10", "25 mm", "Total", "0 h", "1 h to 2 h", "1/2 h", "m3/s"])
    expect(durationIn(text), text).toBeNull();
});

it("reads units of depth and of intensity", () => {
  const units = ["1 h (mm)", "rain_in", "mm/hr", "mm h-1", "Intensidad, mm/min", "in/h", "rain in 1 h", "5 min"].map(
    rainUnitIn,
  );
  expect(units.map((unit) => unit && `${unit.depth} ${unit.per}`)).toEqual([
    "mm null",
    "in null",
    "mm 60",
    "mm 60",
    "mm 1",
    "in 60",
    null,
    null,
  ]);
});

describe("a table", () => {
  const table = (head, rows = ["6.5,12.5", "8.5,15.5", "7.5,21.5"]) =>
    [head, ...rows.map((row, i) => `${1990 + i},${row}`)].join("\n");
  const FALLING = ["60,20", "90,30", "72,24"];

  it("is told to hold intensities by its unit, or by their fall", async () => {
    for (const text of [table("year,10 min,2 h", FALLING), table("año,10 min (mm/h),2 h (mm/h)", FALLING)]) {
      const rainfall = await readRainfall(text);
      expect(rainfall.held).toBe("intensities");
      expect(depths(rainfall)).toEqual([
        [10, 15, 12],
        [40, 60, 48],
      ]);
    }
    const perMinute = await readRainfall(
      `Intensidades (mm/min)\n${table("año,10 min,2 h", ["2,0.5", "3,0.25", "1,0.5"])}`,
    );
    expect(depths(perMinute)[1]).toEqual([60, 30, 60]);
  });

  it("is put in order, and prefers 24 hours to a fixed day", async () => {
    const rainfall = await readRainfall(table("Anno,1giorno,24ore,1ora", ["30,33,10", "40,45,12", "50,51,14"]));
    expect(labels(rainfall)).toEqual(["1 h", "24 h"]);
    expect(depths(rainfall)[1]).toEqual([33, 45, 51]);
    expect(codes(rainfall.notes)).toEqual(["column-left-out"]);
  });

  it("takes the durations that its headings do not tell", async () => {
    const text = table("year,min,tmin,hour,day", ["1.5,6.5,14.5,33.8", "1.1,8.5,12.8,27.7", "0.5,5.5,12.9,60.1"]);
    const partly = await readRainfall(text);
    expect([labels(partly), codes(partly.warnings)]).toEqual([["1 h", "1 d"], ["column-left-out"]]);
    expect(labels(await readRainfall(text, { columnDurations: [1, 10, "1h", "1d"] }))).toEqual([
      "1 min",
      "10 min",
      "1 h",
      "1 d",
    ]);
    expect(labels(await readRainfall(table("año,10,60"), { durations: [10, 60] }))).toEqual(["10 min", "1 h"]);
  });

  it("names the year in which a depth falls with duration", async () => {
    const { warnings } = await readRainfall(table("year,1 h,2 h", ["10,12", "15,14", "9,9"]));
    expect(warnings).toEqual([{ code: "depth-falls", message: expect.stringContaining("in 1991 (2 h below 1 h).") }]);
  });

  it.each([
    [table("año,10,60"), {}, "duration-needed"],
    [table("año,10,60"), { durations: [45, 120] }, "duration-needed"],
    [table("year,a,b"), { columnDurations: [10] }, "duration-needed"],
    [table("year,1 h (m3/s),2 h (m3/s)"), {}, "not-rain"],
    [table("year,60 min,1 h"), {}, "duplicate-duration"],
    [table("year,1 h (mm),2 h (in)"), {}, "mixed-units"],
    [table("year,10 min (mm),2 h (mm)", FALLING), {}, "quantity-needed"],
    [table("year,1 h,2 h", ["10,12", "-3,14", "9,19"]), {}, "negative-rain"],
  ])("is refused in case %#", async (text, options, code) => {
    await expect(readRainfall(text, options)).rejects.toMatchObject({ code });
  });

  it("is read from an invented file in Environment Canada's layout", async () => {
    const text = [
      " NOWHERE A                PE        1234567",
      "Table 1 : Annual Maximum (mm)/Maximum annuel (mm)",
      "   Year  5 min    1 h",
      "  Année",
      "   1990    7.5   20.5",
      "   1991  -99.9   18.0",
      "   1992    4.5   12.0",
      "  -------------------",
      "   5 min   5.1    7.4",
    ].join("\r\n");
    const rainfall = await readRainfall(text);
    expect(rainfall).toMatchObject({ name: "1234567 NOWHERE A", unit: "mm" });
    expect(depths(rainfall)).toEqual([
      [7.5, 4.5],
      [20.5, 18, 12],
    ]);
    expect((await readRecord(text, { column: "1 h" })).observations).toHaveLength(3);
  });
});

describe("a series", () => {
  /** Rows from the start of a year. Null has no row. */
  const rows = (year, step, values) =>
    values.flatMap((value, i) =>
      value === null ? [] : `${new Date(Date.UTC(year, 0) + 6e4 * step * i).toISOString().slice(0, 16)},${value}`,
    );
  const series = (lines, heading = "rain (mm)") => [`time,${heading}`, ...lines].join("\n");
  const any = { minCoverage: 0 };

  it("has the maxima of a direct search that crosses no gap and no new year", async () => {
    const random = createRandom(3);
    const values = Array.from({ length: 2 * 8760 }, () => {
      const u = random();
      return u < 0.02 ? "NA" : u < 0.025 ? null : u < 0.7 ? 0 : Math.ceil(-9 * Math.log(random()));
    });
    values.fill(150, 8758, 8762);
    const direct = (year, n) => {
      const own = values.slice(8760 * year, 8760 * (year + 1));
      const windows = own
        .map((_, i) => own.slice(i, i + n))
        .filter((window) => window.filter(Number.isFinite).length === n);
      return Math.max(...windows.map((window) => window.reduce((a, b) => a + b)));
    };
    const rainfall = await readRainfall(series(rows(2001, 60, values)), { durations: ["3h", "24h", "3d"] });
    expect(depths(rainfall)).toEqual([3, 24, 72].map((n) => [direct(0, n), direct(1, n)]));
  });

  it("leaves a year of a coarser logger out of the durations that it cannot give", async () => {
    const text = series([...rows(2001, 60, [0, 5, 2, 0]), ...rows(2002, 30, [0, 1, 3, 4, 0])]);
    const rainfall = await readRainfall(text, { ...any, durations: [30, 60] });
    expect(depths(rainfall)).toEqual([[4], [5, 7]]);
    expect(rainfall.durations[0].record.droppedYears).toMatchObject([{ year: 2001, reason: "no-window" }]);
  });

  it("does not take the total of a gap for one reading", async () => {
    const text = series(rows(2001, 10, [...Array(30).fill(0), 2, 0, null, null, 40, null, 0, 0]));
    const rainfall = await readRainfall(text, { ...any, durations: [10] });
    expect([depths(rainfall), codes(rainfall.warnings)]).toEqual([[[2]], ["isolated-readings"]]);
  });

  it("turns intensities into depths, and doubts a running total", async () => {
    const options = { ...any, durations: [20] };
    expect(depths(await readRainfall(series(rows(2001, 10, [0, 6, 12, 0]), "rain (mm/h)"), options))).toEqual([[3]]);
    expect(codes((await readRainfall(series(rows(2001, 10, [1, 1, 4, 6])), options)).warnings)).toEqual(["never-dry"]);
  });

  it.each([
    [{ durations: ["30min"] }, "duration-not-measured"],
    [{ durations: ["90min"] }, "duration-not-measured"],
    [{ durations: ["24h"] }, "no-complete-years"],
    [{ durations: ["1h"], extreme: "min" }, "invalid-option"],
    [{ durations: ["1h"], days: [2] }, "invalid-option"],
  ])("is refused with %j", async (options, code) => {
    await expect(extract(series(rows(2001, 60, [0, 5, 2, 0])), { ...any, ...options })).rejects.toMatchObject({ code });
  });
});
