// The tests of a record, and what they come to.

import type { Catalogue, Message } from "../wording.js";
import { counted } from "./grammar.js";
import { some } from "./records/lists.js";

/** A year, or where the record has none a position in it. */
export interface Moment {
  after: number;
  dated: boolean;
}

const since = ({ after, dated }: Moment): string => `after ${dated ? "" : "value "}${after}`;

export const check = {
  "too-few-values/check": ({ n }: { n: number }) => `A check needs at least 3 values, and the record has ${n}.`,
  "equal-values/check": ({ n, value }: { n: number; value: number }) =>
    `All ${n} values are ${value}. Check that this is the right column.`,
  "out-of-range/check": ({ size }: { size: number }) =>
    `Values of size ${size} are beyond the arithmetic. Change their unit.`,
  "years-out-of-order/check": ({ number }: { number: number }) =>
    `Observation ${number} is out of order. Give whole years that rise, for every value or for none.`,
  "sorted-by-size/check": ({ order, dated }: { order: "ascending" | "descending"; dated: boolean }) =>
    `The values are sorted by size, in ${order} order, so the tests in time are skipped. ${
      dated
        ? "If they were sorted apart from their years, restore them; if not, the record is all trend and must not be fitted."
        : "Give them in order of time, or with their years."
    }`,
  "no-years/check": "The record has no years. The tests take its order as the order in time, with no gaps.",
  "check/some": ({ items, most }: { items: readonly string[]; most?: number }) => some(items, most),

  "verdict/skipped": ({ reason }: { reason: Message }, v) => `Not tested: ${v.say(reason)}.`,
  "skipped/too-short": "there are too few values",
  "skipped/sorted-by-size": "the values are sorted by size",
  "skipped/too-many-gaps": "the record has too many gaps",
  "skipped/no-variation": "the values vary too little",
  "skipped/negative-values": "a negative value has no logarithm",

  "passes/lag-1": "No persistence.",
  "passes/correlogram": "The years look independent.",
  "passes/spectrum": "No cycle.",
  "passes/mann-kendall": "No trend.",
  "passes/pettitt": "No abrupt change.",
  "passes/helmert": "Homogeneous.",
  "passes/student": "The two halves agree.",
  "passes/cramer-60": "The last 60% is like the rest.",
  "passes/cramer-30": "The last 30% is like the rest.",
  "passes/high-outliers": "No high outlier.",
  "passes/low-outliers": "No low outlier.",

  "verdict/within-chance": "Over the limit, within chance.",
  "verdict/peak-within-chance": "A peak, but within chance.",
  "verdict/persistence": "Each year resembles the last.",
  "verdict/runs": "High and low years come in runs.",
  "verdict/alternation": "High and low years alternate.",
  "verdict/dependence": "The years are not independent.",
  "verdict/cycle": ({ years }: { years: number }) => `A cycle of about ${Number(years.toFixed(1))} years.`,
  "verdict/drift": "A slow drift.",
  "verdict/trend": ({ rising }: { rising: boolean }) => `The values ${rising ? "rise" : "fall"} with time.`,
  "verdict/change-point": (moment: Moment) => `The level shifts ${since(moment)}.`,
  "verdict/shift": ({ higher, ...moment }: Moment & { higher: boolean }) =>
    `The mean is ${higher ? "higher" : "lower"} ${since(moment)}.`,
  "verdict/outliers": ({ count, high }: { count: number; high: boolean }) =>
    `${counted(count, `unusually ${high ? "high" : "low"} value`)}.`,

  "conclusion/random":
    "No test finds a trend, a shift, persistence or a cycle: on those counts the record suits frequency analysis.",
  "conclusion/doubtful":
    "The record fails at the 5% level but not at 1%. With this many tests that often happens by chance: look in the station's history for a cause before setting any years aside.",
  "conclusion/not-random":
    "The record fails at the 1% level, so its years are unlikely to be independent draws from one distribution, as a fit assumes. Look for a dam, a diversion, a change of land use or a new rating, and fit the years that stand for the present.",
  "conclusion/untested": "Whether the years are independent and alike could not be tested.",
  "conclusion/with-trend": ({ conclusion }: { conclusion: Message }, v) =>
    `${v.say(conclusion)} If the change is gradual, ${v.command("trend")} gives design values that allow for it.`,
} satisfies Catalogue;
