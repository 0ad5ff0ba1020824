// Panels, legends and text, put together as one SVG.

import { type Content, Markup, markup } from "../markup.js";
import { FONT, FONT_SIZE, wrapText } from "./lettering.js";
import { INK, MUTED } from "./palette.js";

export const FIGURE_WIDTH = 690;
const GUTTER = 22;
export const HALF_WIDTH = (FIGURE_WIDTH - GUTTER) / 2;

/** A piece of a figure, drawn from its top left corner. */
export interface Block {
  height: number;
  content: Content;
}

export interface Figure {
  title: string;
  subtitle: string;
  body: Block;
  /** What a reader must know to read it rightly. */
  notes: readonly string[];
}

export function lettered(text: string, x: number, y: number, anchor: "start" | "middle" | "end" = "start"): Markup {
  return markup`<text x="${x}" y="${y}" text-anchor="${anchor}">${text}</text>\n`;
}

interface Face {
  size?: number;
  bold?: boolean;
  colour?: string;
  /** The most lines. */
  most?: number;
}

export function paragraph(text: string, width: number, face: Face = {}): Block {
  const { size = FONT_SIZE, bold = false, colour = INK, most = 6 } = face;
  const lines = wrapText(text, width, most, bold ? 1.15 * size : size);
  const letters = lines.map((line, i) => lettered(line, 0, size * (1 + 1.35 * i)));
  return {
    height: Math.ceil(1.35 * size * lines.length),
    content: markup`<g font-size="${size}" font-weight="${bold ? "bold" : "normal"}" fill="${colour}">${letters}</g>`,
  };
}

export const heading = (text: string, width = FIGURE_WIDTH): Block => paragraph(text, width, { bold: true, most: 2 });

const moved = ({ content }: Block, x: number, y: number): Markup =>
  markup`<g transform="translate(${x},${y})">\n${content}</g>\n`;

/** One below another. */
export function stack(blocks: readonly (Block | null)[], gap = 6): Block {
  let y = 0;
  const content = blocks.map((block) => {
    if (!block?.height) return null;
    y += block.height + gap;
    return moved(block, 0, y - block.height - gap);
  });
  return { height: Math.max(0, y - gap), content };
}

/** Two blocks of `HALF_WIDTH`. */
export function beside(left: Block, right: Block): Block {
  const content = [moved(left, 0, 0), moved(right, HALF_WIDTH + GUTTER, 0)];
  return { height: Math.max(left.height, right.height), content };
}

/** Plot numbers its clips through the whole process, which would make a file depend on those drawn before it. */
function renumbered({ source }: Markup, prefix: string): Markup {
  const ids: string[] = [];
  // Users' text cannot match, as its quotation marks are escaped.
  const own = source.replace(/(?<= id="|"url\(#)plot-clip-\d+/g, (id) => {
    if (!ids.includes(id)) ids.push(id);
    return `${prefix}-${ids.indexOf(id) + 1}`;
  });
  return new Markup(own);
}

/** The element, for a page that gives the title and the notes in its own text. `name` is unique on that page. */
export function svgElement(title: string, body: Block, name: string, margin = 1): Markup {
  const width = FIGURE_WIDTH + 2 * margin;
  const height = Math.ceil(body.height) + 2 * margin;
  return markup`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="${FONT}" font-size="${FONT_SIZE}" fill="${INK}">
<title>${title}</title>
<rect width="${width}" height="${height}" fill="#ffffff"/>
${renumbered(moved(body, margin, margin), name)}</svg>`;
}

/** A file that stands on its own. */
export function svgFile({ title, subtitle, body, notes }: Figure): string {
  const head = stack(
    [
      paragraph(title, FIGURE_WIDTH, { size: 16, bold: true, most: 3 }),
      paragraph(subtitle, FIGURE_WIDTH, { colour: MUTED, most: 3 }),
    ],
    2,
  );
  const foot = paragraph(notes.join(" "), FIGURE_WIDTH, { size: 11, colour: MUTED });
  return `<?xml version="1.0" encoding="UTF-8"?>\n${svgElement(title, stack([head, body, foot], 10), "clip", 15).source}\n`;
}
