import { message } from "../../messages/message.js";
import { notice } from "../../messages/notice.js";
import { daysInMonth, isoDate, monthOf, startOfMonth, yearOf } from "../calendar.js";
import { DateReader } from "../dates.js";
import type { ReadOptions } from "../options.js";
import type { CodeWarning, Layout } from "../table/layout.js";
import { fold } from "../table/names.js";
import type { Row } from "../table/rows.js";
import { type Rows, rowsAfter } from "../table/rows.js";
import { layoutOfRows } from "./known.js";

const UNITS: Record<string, string> = { Vazao: "m³/s", Chuva: "mm", Cota: "cm" };

const KEYS = ["EstacaoCodigo", "NivelConsistencia", "Data", "Hora", "MediaDiaria"];

/** A day's status: 0 is blank, 1 real, 2 an estimate and 3 doubtful. 4 is a dry gauge, or for rain a total of several days. */
const UNEXPLAINED = ["0", "4", "5", "6", "7"];
const WARNINGS: readonly CodeWarning[] = [
  { codes: ["2"], reason: message("estimated-values"), from: Number.POSITIVE_INFINITY },
  { codes: ["3"], reason: message("doubtful-values/marked") },
  { codes: ["accumulated"], reason: message("accumulated-values") },
  ...UNEXPLAINED.map((code) => ({ codes: [code], reason: message("unknown-codes", { codes: [code] }) })),
];

/** Many real values are left with status 0, but a zero that has it may stand for a day with no reading. */
function codeOf(status: string, value: string, isRain: boolean): string {
  if (status === "4" && isRain) return "accumulated";
  return status === "1" || (status === "0" && !/^0(?:[.,]0*)?$/.test(value)) ? "" : status;
}

/** HidroWeb, of Brazil's ANA: a row a month, with its days across. `column` may name a monthly figure, such as `Maxima`. */
export function ana({ names, table, head }: Layout, { column }: ReadOptions): Partial<Layout> | undefined {
  const quantity = Object.keys(UNITS).find((name) => names.includes(`${name}31`));
  if (!quantity || !names.includes("Data")) return undefined;
  const [station, level, date, hour, isMean] = KEYS.map((name) => names.indexOf(name));
  const monthly = ["Maxima", "Minima", "Media", "Total"].find(
    (name) => names.includes(name) && [column ?? []].flat().some((request) => fold(request) === fold(name)),
  );
  const headings = monthly
    ? [monthly]
    : Array.from({ length: 31 }, (_, i) => `${quantity}${String(i + 1).padStart(2, "0")}`);
  const cells = headings.map((name) => ({ value: names.indexOf(name), status: names.indexOf(`${name}Status`) }));
  const dates = new DateReader(() => "dmy");
  const body = (): Generator<Rows> => rowsAfter(table, head.body[0].index - 1, names.length);
  const monthKey = (row: Rows): string => `${row.cell(station)} ${startOfMonth(dates.read(row.cell(date)))}`;

  // Reviewed values (level 2) outrank raw ones, and a day's mean outranks its readings.
  const rankOf = (row: Rows): number => 2 * (Number(row.cell(level)) || 0) + (Number(row.cell(isMean)) || 0);
  const ranks = new Map<string, number[]>();
  for (const row of body()) ranks.set(monthKey(row), [...(ranks.get(monthKey(row)) ?? []), rankOf(row)]);
  const outranked = (rank: number, rivals: readonly number[] = []): boolean => rivals.some((rival) => rival > rank);
  const count = [...ranks.values()].flatMap((own) => own.filter((rank) => outranked(rank, own))).length;

  function* rows(): Generator<Row> {
    for (const row of body()) {
      const time = dates.read(row.cell(date));
      if (Number.isNaN(time))
        yield { line: row.line, cells: [row.cell(station), row.cell(date), "", row.cell(cells[0].value)] };
      if (Number.isNaN(time) || outranked(rankOf(row), ranks.get(monthKey(row)))) continue;
      const month = isoDate(startOfMonth(time));
      const clock = /\d\d:\d\d/.exec(row.cell(hour))?.[0] ?? "";
      for (const [i, { value, status }] of cells.slice(0, daysInMonth(yearOf(time), monthOf(time))).entries()) {
        const day = monthly ? `${month}` : `${month}-${String(i + 1).padStart(2, "0")}`;
        const code = codeOf(row.cell(status), row.cell(value), quantity === "Chuva");
        yield {
          line: row.line,
          cells: [
            row.cell(station),
            clock && !monthly ? `${day} ${clock}` : day,
            code,
            row.cell(value).replace(",", "."),
          ],
        };
      }
    }
  }
  return {
    ...layoutOfRows(table.source, ["station", "date", "flag", monthly ?? quantity], rows),
    values: [3],
    units: [null, null, null, UNITS[quantity]],
    notes: count > 0 ? [notice("repeated-rows/reviewed", { count })] : [],
    codes: (row) => row.cell(2),
    codeWarnings: WARNINGS,
  };
}
