import { HydrofreqError } from "../messages/errors.js";

export function dataError(code: string, source: string, line: number | null, text: string): HydrofreqError {
  return new HydrofreqError(code, `${source}${line === null ? "" : `, line ${line}`}: ${text}`);
}

/** A piece of the file, cut short and kept on one line. */
export function quote(text: string): string {
  return `"${text.slice(0, 60).replace(/\p{Cc}+/gu, " ")}${text.length > 60 ? "…" : ""}"`;
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function list(items: readonly string[], most = 20): string {
  return items.slice(0, most).join(", ") + (items.length > most ? ` and ${items.length - most} more` : "");
}

/** Ascending whole numbers with their runs joined: `1920, 1922–1925`. */
export function ranges(numbers: readonly number[]): string {
  const runs: string[] = [];
  for (let first = 0, last = 0; first < numbers.length; first = ++last) {
    while (numbers[last + 1] - numbers[last] <= 1) last++;
    runs.push(numbers[last] === numbers[first] ? `${numbers[first]}` : `${numbers[first]}–${numbers[last]}`);
  }
  return list(runs);
}

export function lineList(lines: readonly number[]): string {
  return `${lines.length === 1 ? "line" : "lines"} ${ranges([...lines].sort((a, b) => a - b))}`;
}
