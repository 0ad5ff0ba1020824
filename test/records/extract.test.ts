import { describe, expect, it } from "vitest";
import { readDurations, readRecord } from "../../src/records/read.js";
import { codes, dailyCsv, pairs, refusal, said, values } from "./support.js";

const events = (record) => record.observations.map(({ year, value, date }) => `${year} ${value} ${date}`);
const flows = (special, usual = 1) =>
  dailyCsv("2000-01-01", "2001-12-31", (date) => (date in special ? special[date] : usual));

describe("annual extremes of a daily series", () => {
  it("takes calendar maxima with their dates, and says so", async () => {
    const record = await readRecord(flows({ "2000-02-29": 9, "2001-12-31": 7 }));
    expect(events(record)).toEqual(["2000 9 2000-02-29", "2001 7 2001-12-31"]);
    expect(said(record)).toContain("annual maxima from 731 daily values");
  });

  it("names a year for its end and lists the part years", async () => {
    const record = await readRecord(flows({ "2000-10-01": 9, "2000-09-30": 50 }), { yearStart: 10 });
    expect(events(record)).toEqual(["2001 9 2000-10-01"]);
    expect(said(record)).toContain("2000 (74%), 2002 (25%)");
  });

  it("keeps a window inside its year", async () => {
    const text = flows({ "2000-12-31": 10, "2001-01-01": 10 });
    expect(events(await readRecord(text, { days: 2, aggregate: "sum" }))).toEqual([
      "2000 11 2000-12-31",
      "2001 11 2001-01-02",
    ]);
  });

  it.each(["NA", undefined])("does not bridge a gap (%s)", async (gap) => {
    const text = flows({ "2000-06-01": 10, "2000-06-02": gap, "2000-06-03": 10 });
    expect(values(await readRecord(text, { days: 3 }))).toEqual([4, 1]);
  });

  it("gives exactly zero for a dry spell", async () => {
    const text = dailyCsv("2000-01-01", "2000-12-31", (_, day) => (day >= 300 && day < 307 ? 0 : 0.1 + day / 7));
    expect(values(await readRecord(text, { days: 7, extreme: "min" }))).toEqual([0]);
  });

  it("measures coverage over the season, and warns of a season that the year splits", async () => {
    const summers = dailyCsv("2000-01-01", "2001-12-31", (date, day) => (/-0[67]-/.test(date) ? day : undefined));
    expect(events(await readRecord(summers, { months: [6] }))).toEqual(["2000 181 2000-06-30", "2001 546 2001-06-30"]);
    expect((await refusal(summers)).message).toContain("--min-coverage");
    const winter = await readRecord(flows({}), { months: [11, 12, 1] });
    expect(said(winter)).toContain("--year-start 11");
  });

  it("drops repeats and refuses two values for a day", async () => {
    expect(codes((await readRecord(`${flows({})}\n2000-05-05,1`)).notes)).toContain("repeated-rows");
    expect((await refusal(`${flows({})}\n2000-05-05,2`)).code).toBe("duplicate-date");
  });

  it("gives a record for each duration", async () => {
    const table = await readDurations(flows({ "2000-06-01": 31 }), {}, [1, 10, 30]);
    expect(table.map(({ days, record }) => `${days} ${values(record)}`)).toEqual(["1 31,1", "10 4,1", "30 2,1"]);
  });

  it.each([
    ["year,month,day,flow", (y, m, d) => `${y},${m},${d}`],
    ["", (y, m, d) => `${y},${m},${d}`],
    ["year,doy,flow", (y, _, __, day) => `${y},${day + 1}`],
    ["day,flow", (y, m, d) => `${m}/${d}/${y}`],
    ["time,flow", (y, m, d) => `${y}-${m}-${d}T09:00:00Z`],
  ])("finds the dates under the header %j", async (header, write) => {
    const rows = dailyCsv("2001-01-01", "2001-12-31", () => 0)
      .split("\n")
      .slice(1);
    const lines = rows.map((row, day) => `${write(...row.slice(0, 10).split("-"), day)},${day === 33 ? 9 : 1}`);
    expect(events(await readRecord([header, ...lines].join("\n")))).toEqual(["2001 9 2001-02-03"]);
  });
});

describe("finer series", () => {
  const hourly = (valueAt, write = (stamp) => stamp) =>
    Array.from({ length: 8760 }, (_, hour) => {
      const stamp = new Date(Date.UTC(2001, 0, 1, hour)).toISOString().slice(0, 16);
      return `${write(stamp)},${valueAt(stamp, hour)}`;
    }).join("\n");
  const spike = (stamp) => (stamp === "2001-03-04T15:00" ? 25 : 1);

  it("takes the single reading, or with a duration the days' means or totals", async () => {
    const text = hourly(spike);
    expect(events(await readRecord(text))).toEqual(["2001 25 2001-03-04"]);
    expect(values(await readRecord(text, { days: 1 }))).toEqual([2]);
    expect(values(await readRecord(text, { days: 2, aggregate: "sum" }))).toEqual([72]);
    expect(
      pairs(
        await readRecord(
          hourly(spike, (stamp) => stamp.replace("T", ",")),
          { days: 1 },
        ),
      ),
    ).toEqual([[2001, 2]]);
  });

  it("counts missing hours against the year, and a day with a hole as a gap", async () => {
    expect((await refusal(hourly((_, hour) => (hour % 2 ? "NA" : 1)))).message).toContain("50%");
    const holed = hourly((stamp) => (stamp === "2001-03-04T15:00" ? "NA" : 1));
    expect(values(await readRecord(holed, { aggregate: "sum", extreme: "min" }))).toEqual([24]);
  });

  it("keeps both readings of the hour when clocks go back", async () => {
    expect(values(await readRecord(`${hourly(() => 1)}\n2001-10-28T01:00,3`))).toEqual([3]);
  });
});
