// Tables that were typed for a page.

import { describe, expect, it } from "vitest";
import { readRecord } from "../../src/records/read.js";
import { codes, days2001, flat, lines, pairs, refusal, values } from "./support.js";

/** Eleven years, so that every fold leaves a short last block. */
const FLOWS = [314, 340, 192, 310, 285, 474, 352, 297, 248, 183, 490];
const RECORD = FLOWS.map((flow, i) => [1971 + i, flow]);
const RANKED = RECORD.toSorted((a, b) => b[1] - a[1]).map((row, i) => [i + 1, ...row]);

function folded(header, rows, blocks, separator) {
  const height = Math.ceil(rows.length / blocks);
  const body = lines(height, (i) =>
    rows
      .filter((_, j) => j % height === i)
      .flat()
      .join(separator),
  );
  return header ? `${Array(blocks).fill(header.split(" ").join(separator)).join(separator)}\n${body}` : body;
}

describe("a record with years", () => {
  const folds = [" ", ",", "\t"].flatMap((separator) =>
    [2, 3].flatMap((blocks) => [
      folded("", RECORD, blocks, separator),
      folded("", RANKED, blocks, separator),
      folded("Jahr Abfluss", RECORD, blocks, separator),
      folded("m Año Gasto", RANKED, blocks, separator),
      folded(
        "Portata Anno",
        RECORD.map((row) => row.toReversed()),
        blocks,
        separator,
      ),
      folded(
        "Data Vazão",
        RECORD.map(([year, flow]) => [`17/09/${year}`, flow]),
        blocks,
        separator,
      ),
    ]),
  );

  it.each([
    ...folds,
    `Gastos máximos anuales del río\n${folded("Año Gasto", RECORD, 2, " ")}`,
    lines(11, (i) => [...RECORD[i], RANKED.findIndex((row) => row[2] === FLOWS[i]) + 1].join()),
    `Rank,Year,Q,Return period\n${lines(11, (i) => `${RANKED[i]},${(12 / (i + 1)).toFixed(2)}`)}`,
    `Año,${RECORD.slice(0, 6).map(([year]) => year)}\nGasto,${FLOWS.slice(0, 6)}\nAño,${RECORD.slice(6).map(([year]) => year)}\nGasto,${FLOWS.slice(6)}`,
    `Decade,0,1,2,3,4,5,6,7,8,9\n1970,,${FLOWS.slice(0, 9)}\n1980,${FLOWS.slice(9)}`,
    `Date;Débit\n${lines(11, (i) => `1er février ${RECORD[i].join(";")}`)}`,
    `Datum;Abfluss\n${lines(11, (i) => `17. März ${RECORD[i].join(";")}`)}`,
    `giorno,mese,anno,portata\n${lines(11, (i) => `17,ottobre,${RECORD[i]}`)}`,
    `year,data\n${RECORD.join("\n")}`,
    `station;year;flow\n${lines(11, (i) => `${i ? '"' : "Alto"};${RECORD[i].join(";")}`)}`,
    `year,flow,note\n${lines(11, (i) => `${RECORD[i]},${i === 2 ? '"about 5 m' : i === 7 ? 'gauge at 5"' : ""}`)}`,
  ])("%j", async (text) => expect(pairs(await readRecord(text))).toEqual(RECORD));

  it.each([
    "Año,Río Alto,,Río Bajo,\n,Nivel,Gasto,Nivel,Gasto",
    ",Río Alto,,Río Bajo,\nAño,Nivel,Gasto,Nivel,Gasto",
    "Estación,Río Alto,,Río Bajo,\nAño,Nivel,Gasto,Nivel,Gasto\n,m,m3/s,m,m3/s",
    "Año,Río Alto,Río Alto,Río Bajo,Río Bajo\n,Nivel,Gasto,Nivel,Gasto",
  ])("joins the merged headings %j", async (header) => {
    const text = `${header}\n${lines(11, (i) => `${1971 + i},1.5,${i},2.5,${FLOWS[i]}`)}`;
    expect((await refusal(text, { column: "Río Bajo" })).message).toContain('"Río Bajo Nivel", "Río Bajo Gasto"');
    expect(pairs(await readRecord(text, { column: "Río Bajo Gasto" }))).toEqual(RECORD);
  });

  it("puts R's names over the right columns", async () => {
    expect(
      pairs(await readRecord(`up down\n${lines(11, (i) => `${1971 + i} 7 ${FLOWS[i]}`)}`, { column: "down" })),
    ).toEqual(RECORD);
  });

  it("finds the month and the day under names that it does not know", async () => {
    expect(
      await flat(`jaar;maand;dag;afvoer\n${days2001((date, flow) => `${date.replaceAll("-", ";")};${flow}`)}`),
    ).toBe("2001,9");
  });

  it("reads the days of each year down its column", async () => {
    const text = `month,day,2001,2002,2003,2005,2006\n${days2001((date, flow) => `${+date.slice(5, 7)},${+date.slice(8)},${flow},${2 * flow},,,`)}`;
    expect(await flat(text)).toBe("2001,9 2002,18");
  });
});

describe("a list with no years", () => {
  const wrapped = (width, separator) =>
    lines(Math.ceil(11 / width), (i) => FLOWS.slice(width * i, width * (i + 1)).join(separator));

  it.each([
    wrapped(4, " "),
    wrapped(3, ";"),
    `Q;Q;Q\n${wrapped(3, ";")}`,
    wrapped(6, ", "),
    `Gastos máximos\n${wrapped(5, "\t")}`,
    wrapped(4, ";"),
  ])("%j", async (text) => {
    const record = await readRecord(text);
    expect([values(record), codes(record.warnings)]).toEqual([FLOWS, ["wrapped-list"]]);
  });

  it("unfolds numbered values", async () => {
    expect(
      values(
        await readRecord(
          folded(
            "",
            FLOWS.map((flow, i) => [i + 1, flow]),
            2,
            " ",
          ),
        ),
      ),
    ).toEqual(FLOWS);
  });

  it("names the other readings of a full grid", async () => {
    const grid = lines(6, (i) => FLOWS.slice(i, i + 5).join(" "));
    expect((await refusal(grid)).message).toMatch(/months.*one list.*--column/);
  });
});
