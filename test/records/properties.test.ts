import { readdirSync, readFileSync } from "node:fs";
import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { expect, it } from "vitest";
import { HydrofreqError } from "../../src/messages/errors.js";
import { dayNumber, timeOfDayNumber } from "../../src/records/calendar.js";
import { NumberReader } from "../../src/records/numbers.js";
import { readPlain } from "../../src/records/plain.js";
import { readRecord, readStations } from "../../src/records/read.js";
import { findStations } from "../../src/records/stations.js";
import { delimitedTable } from "../../src/records/table/delimited.js";
import { fixture } from "../support.js";
import { dailyCsv, pairs, values, workbook } from "./support.js";

const seed = 20240229;
const one = fc.constantFrom;
const two = (number) => String(number).padStart(2, "0");

const YEARS = [
  (year) => `${year}`,
  (year) => `${year - 1}-${two(year % 100)}`,
  (year) => `${year}-09-17`,
  (year) => `17/09/${year}`,
  (year) => `9/17/${year}`,
  (year) => `17-ago-${year}`,
  (year) => `17.09.${year} 14:30`,
];
const ENCODINGS = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\ufeff${text}`),
  (text) => Buffer.from(text, "latin1"),
  (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
];

const dialects = fc.record({
  delimiter: one(",", ";", "\t", "|", " ", "    ", "xlsx"),
  marks: one([".", ""], [".", ","], [",", ""], [",", "."]),
  header: one(null, ["year", "flow"], ["AÑO", "Gasto (m³/s)"], ["Fecha", "Caudal"], ["periodo", "Q"]),
  title: one([], [["Estación Las Peñas"], []], [["# 1950-2020, checked"]], [["Río Verde"], ["Área (km2):", "1234"]]),
  footer: one([], [["Promedio", "12"]], [[], ["Source: the 2020 yearbook"]]),
  missing: one("", "NA", "S/D", "Nulo", "--", "-99", "-9999"),
  year: one(...YEARS),
  encode: one(...ENCODINGS),
  newline: one("\n", "\r\n", "\r"),
  quoteAll: fc.boolean(),
  reversed: fc.boolean(),
});

function write(record, dialect) {
  const [decimal, thousands] = dialect.marks;
  const number = (value) =>
    value
      .toFixed(2)
      .replace(".", "_")
      .replace(/\B(?=(\d{3})+_)/g, thousands)
      .replace("_", decimal);
  const body = record.map(([year, value]) => [dialect.year(year), value === null ? dialect.missing : number(value)]);
  if (dialect.reversed) body.reverse();
  const rows = [...(dialect.header ? [...dialect.title, dialect.header] : []), ...body, ...dialect.footer];
  if (dialect.delimiter === "xlsx") return workbook({ Hoja1: rows });
  const needsQuotes = (cell) => dialect.quoteAll || (dialect.delimiter === "," && cell.includes(","));
  const lines = rows.map((row) => row.map((cell) => (needsQuotes(cell) ? `"${cell}"` : cell)).join(dialect.delimiter));
  return dialect.encode(lines.join(dialect.newline));
}

it("reads a record back from any dialect", async () => {
  const cents = fc.option(fc.integer({ min: 0, max: 300_000_000 }), { freq: 8 });
  const records = fc
    .tuple(fc.integer({ min: 1850, max: 2005 }), fc.array(cents, { minLength: 8, maxLength: 90, size: "max" }))
    .map(([first, all]) => all.map((value, i) => [first + i, value === null ? null : value / 100]))
    .filter((record) => record.filter(([, value]) => value !== null).length > 4);
  const property = fc.asyncProperty(records, dialects, async (record, dialect) => {
    expect(pairs(await readRecord(write(record, dialect)))).toEqual(record.filter(([, value]) => value !== null));
  });
  await fc.assert(property, { seed, numRuns: Number(process.env.RUNS ?? 500) });
});

it("takes the short cut only where the full reader gives the same record", async () => {
  const usual = fc.oneof(
    fc.nat(5000),
    fc.nat(999_999).map((n) => n / 100),
    fc.nat(9999).map((n) => n / 1000),
  );
  const odd = one("9999", "-99", "", "1,5", "1e3", " 7", "12.", ".5", "1985", "1986", "1987", "1988");
  const rows = fc.array(fc.tuple(one(1, 1, 1, 1, 1, 2, 40), fc.oneof({ arbitrary: usual, weight: 15 }, odd)), {
    minLength: 3,
    maxLength: 9,
  });
  const header = one(
    "year,flow",
    "AÑO,Gasto",
    "Año;Gasto",
    "año;caudal (m³/s)",
    "Year,Peak (cfs)",
    "year,flow_m3s",
    "year,peak_dt",
    "year,Rain (mm)",
    "year,Qmax_cms",
    "flow",
    "Q",
  );
  let taken = 0;
  const property = fc.asyncProperty(
    header,
    fc.integer({ min: 1700, max: 2040 }),
    rows,
    one("\n", "\r\n"),
    async (top, first, cells, newline) => {
      let year = first;
      const body = cells.map(([step, value]) => {
        year += step;
        if (top.includes(";")) return `${year};${step === 40 ? value : String(value).replace(".", ",")}`;
        return top.includes(",") ? `${year},${value}` : value;
      });
      const text = [top, ...body].join(newline) + (first % 2 ? newline : "");
      const record = readPlain(text, { source: "a/b.csv" });
      if (!record) return;
      taken++;
      expect(record).toEqual((await findStations(text, { source: "a/b.csv" }, "one"))[0].read());
    },
  );
  await fc.assert(property, { seed, numRuns: 2 * Number(process.env.RUNS ?? 500) });
  expect(taken).toBeGreaterThan(300);
});

it("answers a mutated file with records or named errors", async () => {
  const files = readdirSync(fixture("formats")).map((name) => readFileSync(fixture(`formats/${name}`)));
  files.push(
    readFileSync(fixture("azueta.csv")),
    Buffer.from("Título\naño   a     b\n1985  1,5   2\n1986        3\n1987  4     5\n"),
    Buffer.from("year,doy,hour,flow\n2001,1,1,5\n2001,1,2,6\n2001,2,1,7\n"),
    Buffer.from("Estación,Año,Gasto,Unidad\nA,98-99,1,cfs\nB,99-00,2,cfs\nMedia,,1.5"),
    Buffer.from("flow\n10\n20\n35\n41\n52\n\n31.6"),
    Buffer.from(`año,mes,${Array.from({ length: 31 }, (_, day) => day + 1)}\n2001,2${",5".repeat(28)}`),
    ...["folded-ranked.txt", "monthly-table-part-years.txt", "wsc-peaks-flow-then-level.csv", "ditto-marks.tsv"].map(
      (name) => readFileSync(fixture(`awkward-files/${name}`)),
    ),
    // Stored without compression, so that the changes reach its XML.
    Buffer.from(
      workbook(
        {
          A: [
            ["date", "flow"],
            [new Date("1985-09-17"), 1.5],
            [new Date("1986-01-02"), 2],
          ],
        },
        0,
      ),
    ),
  );
  const pieces = one(
    "",
    ",",
    ";",
    "\t",
    " ",
    "\n",
    '"',
    "#",
    "-",
    ".",
    ":",
    "/",
    "0",
    "99999999",
    "e9",
    "\0",
    "\xff",
    "year",
  );
  const edits = fc.array(fc.tuple(fc.noBias(fc.nat(99_999)), one(0, 0, 1, 3, 40, 5000), pieces), {
    minLength: 1,
    maxLength: 6,
  });
  const named = (error) => {
    if (!(error instanceof HydrofreqError)) throw error;
    expect(error.message).not.toMatch(/\n|undefined|NaN/);
    return [];
  };
  let read = 0;
  const property = fc.asyncProperty(fc.nat(files.length - 1), edits, async (file, changes) => {
    let bytes = files[file];
    for (const [place, cut, piece] of changes) {
      const at = place % (bytes.length + 1);
      const removed = file === files.length - 1 && cut < 5000 ? piece.length : cut;
      bytes = Buffer.concat([bytes.subarray(0, at), Buffer.from(piece, "latin1"), bytes.subarray(at + removed)]);
    }
    for (const station of await readStations(bytes, { minCoverage: 0 }).catch(named)) {
      const numbers = await (async () => pairs(station.read()).flat())().catch(named);
      if (numbers.length > 0) read++;
      expect(numbers.every((number) => number === null || Number.isFinite(number))).toBe(true);
    }
  });
  const numRuns = 4 * Number(process.env.RUNS ?? 500);
  await fc.assert(property, { seed, numRuns });
  expect(read).toBeGreaterThan(numRuns / 5);
});

it("splits quoted CSV as csv-parse does", () => {
  const cell = fc.string({ unit: one("a", "b", ",", '"', "\n", ";") });
  const property = fc.property(fc.array(fc.tuple(cell, cell, cell), { minLength: 1 }), (table) => {
    const quoted = (text) => (/[",\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
    const text = table.map((row) => row.map(quoted).join()).join("\r\n");
    const found = [];
    for (const rows = delimitedTable(text, ",", "f").open(); rows.next(); ) found.push(rows.toArray());
    expect(found).toEqual(parse(text).map((row) => row.map((text) => text.trim())));
  });
  fc.assert(property, { seed, numRuns: 300 });
});

it("reads numbers as Number does, and counts days as Date does", () => {
  const reader = new NumberReader();
  const decimals = fc.tuple(fc.integer(), fc.nat()).map((parts) => parts.join("."));
  const texts = fc.oneof(decimals, fc.double({ noNaN: true, noDefaultInfinity: true }).map(String));
  fc.assert(
    fc.property(texts, (text) => reader.read(text) === Number(text)),
    { seed, numRuns: 2000 },
  );
  const days = fc.integer({ min: -700_000, max: 2_900_000 });
  fc.assert(
    fc.property(days, (day) => dayNumber(timeOfDayNumber(day)) === day),
    { seed, numRuns: 2000 },
  );
});

it("extracts what a search of every window finds", async () => {
  const property = fc.asyncProperty(
    fc.nat(999),
    fc.integer({ min: 1, max: 30 }),
    fc.integer({ min: 1, max: 12 }),
    async (shift, days, yearStart) => {
      const all = [];
      const text = dailyCsv("1999-03-05", "2001-08-20", (date, day) => {
        const value = (day + shift) % 97 === 0 ? "" : ((day + shift) ** 2 * 31) % 1009;
        const year = Number(date.slice(0, 4)) + (yearStart > 1 && Number(date.slice(5, 7)) >= yearStart ? 1 : 0);
        all.push({ year, value });
        return value;
      });
      const lowest = new Map();
      for (let end = days; end <= all.length; end++) {
        const window = all.slice(end - days, end);
        const { year } = window[0];
        if (window.some((day) => day.value === "" || day.year !== year)) continue;
        lowest.set(year, Math.min(lowest.get(year) ?? 1e9, window.reduce((sum, day) => sum + day.value, 0) / days));
      }
      expect(values(await readRecord(text, { days, yearStart, extreme: "min", minCoverage: 0 }))).toEqual([
        ...lowest.values(),
      ]);
    },
  );
  await fc.assert(property, { seed, numRuns: 40 });
});
