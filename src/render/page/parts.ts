// The pieces that every section of a page is made of.

import { type Formatter, grouped } from "../figures.js";
import type { Say } from "../language.js";
import { type Content, type Markup, markup } from "../markup.js";
import { type Block, svgElement } from "../plots/figure.js";

/** The same rounding, with the thousands marked. */
export const inThousands =
  (say: Say, format: Formatter): Formatter =>
  (value) =>
    grouped(say, format(value));

export function section(id: string, title: string, ...contents: readonly Content[]): Markup {
  return markup`<section id="${id}">\n<h2>${title}</h2>\n${contents}</section>\n`;
}

export const text = (...contents: readonly Content[]): Markup => markup`<p>${contents}</p>\n`;
export const note = (...contents: readonly Content[]): Markup => markup`<p class="note">${contents}</p>\n`;

export function bullets(items: readonly Content[]): Content {
  return items.length > 0 && markup`<ul>\n${items.map((item) => markup`<li>${item}</li>\n`)}</ul>\n`;
}

/** A null value leaves its name out. */
export type Fact = readonly [name: string, value: Content];

export function facts(pairs: readonly Fact[]): Markup {
  const rows = pairs.map(([name, value]) => value !== null && markup`<dt>${name}</dt><dd>${value}</dd>\n`);
  return markup`<dl>\n${rows}</dl>\n`;
}

export interface Table {
  caption?: string;
  head: readonly Content[];
  rows: readonly (readonly Content[])[];
  /** An l or an r for each column. Its last letter serves the rest. */
  alignment?: string;
  /** Whether a row stands out. */
  marked?(row: number): boolean;
}

export function table({ caption, head, rows, alignment = "r", marked }: Table): Markup {
  const side = (j: number): Content => (alignment[j] ?? alignment.at(-1)) === "l" && markup` class="l"`;
  const body = rows.map(
    (row, i) =>
      markup`<tr${marked?.(i) && markup` class="marked"`}>${row.map((cell, j) => markup`<td${side(j)}>${cell}</td>`)}</tr>\n`,
  );
  return markup`<div class="table"><table>${caption && markup`<caption>${caption}</caption>`}
<thead><tr>${head.map((cell, j) => markup`<th scope="col"${side(j)}>${cell}</th>`)}</tr></thead>
<tbody>\n${body}</tbody></table></div>\n`;
}

/** Kept on one printed page. */
export const together = (...contents: readonly Content[]): Markup => markup`<div class="together">${contents}</div>`;

export const sideBySide = (...contents: readonly Content[]): Markup => markup`<div class="beside">${contents}</div>\n`;

export function figure(say: Say, number: number, title: string, body: Block, notes: readonly string[]): Markup {
  return markup`<figure>${svgElement(title, body, `figure${number}`)}
<figcaption><b>${say("Figure", "Figura")} ${number}. ${title}.</b> ${notes.join(" ")}</figcaption></figure>\n`;
}
