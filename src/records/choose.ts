import type { HydrofreqError } from "../messages/errors.js";
import { fileError } from "./errors.js";
import { wholeNumber } from "./numbers.js";
import { fold } from "./table/names.js";

export interface Choice<Item> {
  item: Item;
  /** The first is the one shown. */
  names: string[];
  /** Its place, from 1, where it may be chosen by that. */
  position?: number;
}

type Noun = "column" | "station" | "sheet";

const NEEDED = { column: "column-needed", station: "station-needed", sheet: "sheet-needed/several" } as const;

export function offeredOf<Item>(choices: readonly Choice<Item>[]): (string | number)[] {
  return choices.map(({ names, position = 0 }) => names[0] || position);
}

/** Asks the user to choose. */
export function choiceNeeded<Item>(source: string, noun: Noun, choices: readonly Choice<Item>[]): HydrofreqError {
  return fileError(source, null, NEEDED[noun], { offered: offeredOf(choices) });
}

/** A name without its case, its accents, and the zeros or stop that may lead or end it. */
export const loose = (text: string): string => fold(text).replace(/^0+(?=\d)|\.0{0,2}$/g, "");

/** By the whole name, then regardless of case, accents and leading zeros, then by position, then by part of the name. */
function matches<Item>(request: string, choices: readonly Choice<Item>[], partly: boolean): Choice<Item>[] {
  const wanted = loose(request);
  const number = wholeNumber(wanted);
  const tests: ((choice: Choice<Item>) => boolean)[] = [
    ({ names }) => names.includes(request),
    ({ names }) => names.some((name) => name !== "" && loose(name) === wanted),
    ({ position }) => position === number,
    ({ names }) => partly && wanted !== "" && Number.isNaN(number) && names.some((name) => fold(name).includes(wanted)),
  ];
  for (const test of tests) {
    const found = choices.filter(test);
    if (found.length > 0) return found;
  }
  return [];
}

/** The items that the requests name, in their order. A request that names nothing as a whole is a comma list. */
export function choose<Item>(
  source: string,
  noun: Noun,
  requests: string | readonly string[],
  choices: readonly Choice<Item>[],
): Item[] {
  const names = [requests].flat().flatMap((request) => {
    if (!request.includes(",") || matches(request, choices, true).length > 0) return [request];
    const parts = request.split(",");
    const whole: string[] = [];
    for (let start = 0, end = 0; start < parts.length; start = end) {
      end = Math.min(parts.length, start + 4);
      while (end > start + 1 && matches(parts.slice(start, end).join(), choices, false).length === 0) end--;
      whole.push(parts.slice(start, end).join().trim());
    }
    return whole;
  });
  return names.map((name) => {
    const found = matches(name, choices, true);
    if (found.length === 1) return found[0].item;
    const positions = found.flatMap(({ position }) => position ?? []);
    const ambiguous = found.length > 1;
    const offered = offeredOf(ambiguous ? found : choices);
    throw fileError(source, null, `unknown-${noun}`, { name, offered, ambiguous, positions });
  });
}
