// The pieces of every plain-text report: safe text, wrapping and aligned columns.

export const WIDTH = 80;

/** Control characters and the marks that reverse the direction of text. */
const UNSAFE = /[^\x20-\x7e\xa0-\u2027\u202f-\u2065\u206a-\uffff]/g;

/** A character as its escape, such as \u001b. */
export function escaped(mark: string): string {
  return `\\u${mark.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** Users' text on one line, with anything that a terminal would obey written out as an escape. */
export function plainText(text: string): string {
  return text.replace(UNSAFE, (mark) => ("\t\n\r".includes(mark) ? " " : escaped(mark)));
}

/** A paragraph made safe and broken at spaces to fit the page. `lead` starts it, and later lines are indented to match. */
export function wrap(text: string, lead = ""): string {
  const lines: string[] = [];
  for (const word of plainText(text).split(" ")) {
    const last = lines.length - 1;
    if (last >= 0 && lead.length + lines[last].length + 1 + word.length <= WIDTH) lines[last] += ` ${word}`;
    else lines.push(word);
  }
  return lead + lines.join(`\n${" ".repeat(lead.length)}`);
}

/** Text made safe and cut to a width, with an ellipsis where it was cut. */
export function shorten(text: string, width: number): string {
  const letters = [...plainText(text)];
  return letters.length <= width ? letters.join("") : `${letters.slice(0, width - 1).join("")}…`;
}

/** Rows of cells in aligned columns. `alignment` has an l or an r for each column; its last letter serves the rest. */
export function columns(rows: readonly (readonly string[])[], alignment = "lr", gap = 2): string {
  const cells = rows.map((row) => row.map(plainText));
  const widths: number[] = [];
  for (const row of cells) for (const [j, cell] of row.entries()) widths[j] = Math.max(widths[j] ?? 0, cell.length);
  const pad = (cell: string, j: number): string =>
    (alignment[j] ?? alignment.at(-1)) === "l" ? cell.padEnd(widths[j]) : cell.padStart(widths[j]);
  return cells.map((row) => row.map(pad).join(" ".repeat(gap)).trimEnd()).join("\n");
}

/** Blocks of text with a blank line between them. Empty ones are left out. */
export function page(...blocks: readonly (string | null)[]): string {
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}
