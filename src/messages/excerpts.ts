// Pieces of a user's file, as the sentences of any language show them.

/** A piece of the file, cut short and kept on one line. */
export function quote(text: string): string {
  return `"${text.slice(0, 60).replace(/\p{Cc}+/gu, " ")}${text.length > 60 ? "…" : ""}"`;
}

/** Whole numbers in order, with their runs joined: `1920`, `1922–1925`. */
export function runsOf(numbers: readonly number[]): string[] {
  const sorted = numbers.toSorted((a, b) => a - b);
  const runs: string[] = [];
  for (let first = 0, last = 0; first < sorted.length; first = ++last) {
    while (sorted[last + 1] - sorted[last] <= 1) last++;
    runs.push(sorted[last] === sorted[first] ? `${sorted[first]}` : `${sorted[first]}–${sorted[last]}`);
  }
  return runs;
}

export const nameOrPosition = (name: string | number): string => (typeof name === "string" ? quote(name) : `${name}`);
