// Values that cannot be right are named. Real records are left in peace.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { readRecord, readStations } from "../../src/records/read.js";
import { hasShared, SHARED } from "../support.js";
import { days2001, lines, said } from "./support.js";

const annual = (odd = {}, header = "year,flow") =>
  `${header}\n${lines(20, (i) => `${1981 + i},${odd[1981 + i] ?? 200 + ((i * 37) % 190)}`)}`;
const daily = (odd) => `date,rain\n${days2001((date, rain) => `${date},${odd[date] ?? rain}`)}`;
const warned = async (text, options) => said({ ...(await readRecord(text, options)), notes: [] });

describe("codes and slips", () => {
  it.each([
    [annual({ 1990: 314520 }), /Far too large.*314520 \(1990, line 11\)/],
    [annual({ 1990: 314520, 1995: 87310 }), /314520 \(1990.*87310 \(1995/],
    [annual({ 1990: 7777 }), /7777 looks like a code.*--missing=7777/],
    [annual({ 1990: 999.9, 1991: 999.9 }), /999.9 looks like a code: it comes 2 times \(1990/],
    [annual({ 1990: -777, 1991: -888 }), /--missing=-777/],
    [daily({ "2001-05-05": 8888, "2001-05-09": 9999 }), /9999 \(2001-05-09.*8888 looks like a code/s],
    [
      daily({ "2001-05-05": 255.5, "2001-05-09": 255.5, "2001-07-01": 255.5 }),
      /255.5 looks like a code: it comes 3 times/,
    ],
    [daily({ "2001-05-05": 99.99, "2001-05-09": 99.99 }), /99.99 looks like a code/],
  ])("names case %#", async (text, expected) => expect(await warned(text)).toMatch(expected));

  it("names a slip that a moving mean would hide", async () => {
    expect(await warned(daily({ "2001-05-05": 1200 }), { days: 30 })).toContain("1200 (2001-05-05");
  });

  it.each([annual({ 1990: 444 }), annual({ 1990: 4100 })])("accepts a great flood: case %#", async (text) => {
    expect(await warned(text)).toBe("");
  });
});

describe("an unquoted thousands separator", () => {
  it.each([
    "year,flow,notes\n1979,987,\n1980,1,250\n1981,800,",
    "year,flow,notes\n1979,2,987\n1980,1,250\n1981,12,800",
    "year,flow,stage\n1979,987,3.1\n1980,1,250\n1981,800,2.9",
    "year,flow,code\n1979,987,A\n1980,1,250\n1981,800,A",
  ])("%j", async (text) =>
    expect(await warned(text, { column: "flow" })).toMatch(/was read as [12], with \d+ in the next column/),
  );

  it("is not seen in two columns of whole numbers", async () => {
    expect(await warned("year,north,south\n1979,87,310\n1980,3,250\n1981,120,1290", { column: "north" })).toBe("");
  });
});

describe("a heading that names the other extreme", () => {
  it.each([
    "year,Qmin",
    "year,min_flow",
    "Año,Gasto mínimo (m3/s)",
    "year,7-day low flow",
    "Jahr,NQ",
    "Annual minimum flows\nyear,flow",
  ])("%j", async (header) => {
    expect(await warned(annual({}, header))).toContain("--extreme min");
    expect(await warned(annual({}, header), { extreme: "min" })).toBe("");
  });

  it.each(["year,peak", "year,Qmax", "Ano,Máxima"])("%j", async (header) => {
    expect(await warned(annual({}, header), { extreme: "min" })).toContain("--extreme max");
  });

  it.each(["year,10 min", "year,rain_5min", "year,mm/min", "year,Mina", "year,Red River MN"])(
    "is not %j",
    async (header) => {
      expect(await warned(annual({}, header))).toBe("");
    },
  );
});

it.skipIf(!hasShared)("doubts no real record", async () => {
  const folders = ["records", ...["campos", "networks", "regions", "reports", "rain"].map((name) => `outside/${name}`)];
  const paths = folders.flatMap((folder) =>
    readdirSync(join(SHARED, folder)).map((name) => join(SHARED, folder, name)),
  );
  const doubted = [];
  let count = 0;
  for (const path of paths.filter((name) => /(?<!lmoments|hourly)\.csv$/.test(name))) {
    for (const station of await readStations(readFileSync(path), {})) {
      count++;
      doubted.push(
        ...station
          .read()
          .warnings.flatMap(({ code, message }) => (code === "undated-values" ? [] : `${path}: ${message}`)),
      );
    }
  }
  expect([doubted, count > 700]).toEqual([[], true]);
});
