// Choosing among the columns, stations and sheets of a file.

import { nameOrPosition, quote } from "../../excerpts.js";
import type { Catalogue } from "../../wording.js";
import { some } from "./lists.js";

/** Names, and the positions of what has no name. */
export interface Offer {
  offered: readonly (string | number)[];
}

/** A name that fits none of what is offered, or all of it. */
export interface Unknown extends Offer {
  name: string;
  ambiguous: boolean;
  positions: readonly number[];
}

const shown = (offered: Offer["offered"]): string => some(offered.map(nameOrPosition), 40);

const unknown =
  (noun: string) =>
  ({ name, offered, ambiguous, positions }: Unknown): string =>
    ambiguous
      ? `${quote(name)} fits ${offered.length} ${noun}s: ${shown(offered)}. Give the whole name${positions.length > 0 ? ` or the position (${some(positions)})` : ""}.`
      : `there is no ${noun} ${quote(name)}. The choices are ${shown(offered)}.`;

export const choices = {
  "column-needed": ({ offered }: Offer, v) =>
    `there are ${offered.length} columns of values. Choose with ${v.option("column")}: ${shown(offered)}.`,
  "station-needed": ({ offered }: Offer, v) =>
    `there are ${offered.length} stations. Choose with ${v.option("station")}: ${shown(offered)}.`,
  "sheet-needed/several": ({ offered }: Offer, v) =>
    `there are ${offered.length} sheets. Choose with ${v.option("sheet")}: ${shown(offered)}.`,
  "duration-needed/days": ({ durations }: { durations: readonly number[] }, v) =>
    `there are ${durations.length} durations. Choose with ${v.option("days")}: ${some(durations)}.`,
  "one-station-needed": ({ count, option }: { count: number; option: string }, v) =>
    `${count} were chosen, but only one can be used here. Give ${v.option(option)} one name.`,

  "unknown-column": unknown("column"),
  "unknown-station": unknown("station"),
  "unknown-sheet": unknown("sheet"),
  "unknown-column/stations": ({ position, offered }: Offer & { position: number }, v) =>
    `column ${position} holds the stations, which ${v.option("station")} chooses. For the values, choose with ${v.option("column")}: ${shown(offered)}.`,
  "unknown-column/times": ({ position, offered }: Offer & { position: number }, v) =>
    `column ${position} holds the years or dates. For the values, choose with ${v.option("column")}: ${shown(offered)}.`,

  "similar-station": ({ twin }: { twin: string }) =>
    `The rows of ${quote(twin)} were taken for another station. If it is this one, spell them alike.`,
  "column-needed/variables": ({ offered }: Offer, v) =>
    `the rows hold ${offered.length} variables. Choose with ${v.option("column")}: ${shown(offered)}.`,
  "column-needed/unnamed": ({ offered }: Offer, v) =>
    `there are ${offered.length} columns of values and no header. If they are months, head them Jan to Dec. If they are one list, give each value its own line. If each is a record of its own, choose with ${v.option("column")}: ${shown(offered)}.`,
} satisfies Catalogue;
