// The files of PeakFQ: WATSTORE card images, which hold the peaks, and specifications, which do not.

import { message } from "../../messages/message.js";
import type { Message } from "../../messages/wording.js";
import { fileError } from "../errors.js";
import type { PeakFqSettings } from "../record.js";
import type { Layout } from "../table/layout.js";
import { linesOf, type Row } from "../table/rows.js";
import { layoutOfRows, stationName } from "./known.js";
import { peakCodes, USGS_PEAKS } from "./usgs-rdb.js";

/** A card's columns, counted from 1 as its definition counts them. */
const field = (card: string, first: number, last: number): string => card.slice(first - 1, last).trim();

interface ICard {
  settings: PeakFqSettings;
  /** The water years to be used, and why the others are not. Null is no limit. */
  first: number | null;
  last: number | null;
  outside: Message;
}

function readICard(card: string, source: string, line: number): ICard {
  const number = (first: number, last: number, form = /^\+?(\d+\.?\d*|\.\d+)$/): number | undefined => {
    const text = field(card, first, last);
    if (text !== "" && !form.test(text)) throw fileError(source, line, "bad-i-card/field", { text, first, last });
    return text === "" ? undefined : Number(text);
  };
  const error = number(57, 64);
  // Of the letters that contradict each other, the last one holds.
  const letter = field(card, 65, 69).match(/[SG]/g)?.at(-1);
  const [first, last] = [71, 75].map((column) => number(column, column + 3, /^(\d{4}|0)$/) || null);
  const settings: PeakFqSettings = {
    regionalSkew: number(17, 24, /^[-+]?(\d+\.?\d*|\.\d+)$/),
    historicPeriod: number(25, 32),
    highOutlierThreshold: number(33, 40),
    lowOutlierThreshold: number(41, 48),
    gaugeBase: number(49, 56),
    regionalSkewMse: error && Number((error * error).toPrecision(12)),
    skew: letter === undefined ? undefined : letter === "S" ? "station" : "regional",
  };
  return { settings, first, last, outside: message("excluded/i-card-years", { first, last }) };
}

/** PeakFQ passes over a negative peak, which marks a year without one. */
function peakCells(card: string): string[] {
  const date = [field(card, 17, 20), field(card, 21, 22) || "0", field(card, 23, 24) || "0"].join("-");
  return [field(card, 2, 16), date, field(card, 25, 31).replace(/^-[\d.]+$/, ""), field(card, 32, 43)];
}

function refuseSpecification(top: string, source: string): void {
  const named = /^\s*I\s+(?:ASCI|WDM|RDB)\s+(.*\S)/im.exec(top);
  if (/^\s*(?:Station|O\s+File)\s+\S/im.test(top) && (named || /^\s*(?:PCPT_Thresh|SkewOpt)\s/im.test(top))) {
    throw fileError(source, null, "peakfq-specification", { peaks: named?.[1] ?? null });
  }
}

/** Column 1 is the type of card: `N` names a station, `I` holds the settings of its analysis and `3` is a peak. */
export function watstore(top: string, text: string, source: string): Layout | undefined {
  refuseSpecification(top, source);
  if (
    !/^3[ \w][\w. ]{14}\d{4}[\d ]{4}[-\d. ]{7}/m.test(top) ||
    !/^(?:[ZHNYI] ?\w{8}|I {15}|3 ?\d{8}[\d.]* {2})/.test(top.replace(/^(?:[*#].*\s+|\s+)+/, ""))
  )
    return undefined;
  const titles = new Map<string, string>();
  const cards = new Map<string, ICard>();
  // An I card that names no station belongs to that of the next peak.
  let unnamed: ICard | undefined;
  for (const { line, content } of linesOf(text)) {
    const id = field(content, 2, 16);
    if (content[0] === "N") titles.set(id, field(content, 17, 64));
    else if (content[0] === "I" && id === "") unnamed = readICard(content, source, line);
    else if (content[0] === "I") cards.set(id, readICard(content, source, line));
    else if (content[0] === "3" && unnamed) {
      cards.set(id, unnamed);
      unnamed = undefined;
    }
  }
  function* rows(): Generator<Row> {
    for (const { line, content } of linesOf(text)) {
      if (content[0] === "3") yield { line, cells: peakCells(content) };
      else if (!/^(?:[ZHNY2I4*#]|\s*$)/.test(content)) yield { line, cells: ["", content.trim(), "0"] };
    }
  }
  return {
    ...layoutOfRows(source, ["station", "date", "peak flow", "codes"], rows),
    ...USGS_PEAKS,
    units: [null, null, "ft³/s"],
    values: [2],
    describe: (id) => ({ name: stationName(id, titles.get(id)), extreme: "max", peakfq: cards.get(id)?.settings }),
    codes: (row) => peakCodes(row.cell(3)),
    exclude(row) {
      const card = cards.get(row.cell(0));
      if (!card) return undefined;
      const [year, month] = row.cell(1).split("-").map(Number);
      const waterYear = month >= USGS_PEAKS.yearStart ? year + 1 : year;
      return waterYear < (card.first ?? waterYear) || waterYear > (card.last ?? waterYear) ? card.outside : undefined;
    },
  };
}
