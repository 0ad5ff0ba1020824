// HTML and SVG in which text can only be text: whatever is not already `Markup` is escaped on its way in.

import { plainText } from "./text.js";

export class Markup {
  readonly source: string;

  /** Trusts its source. Everything else is built with `markup`. */
  constructor(source: string) {
    this.source = source;
  }
}

export type Content = Markup | string | number | null | false | undefined | readonly Content[];

/** Half a surrogate pair, and the two code points that XML forbids. */
const MALFORMED = /[\ud800-\udfff\ufffe\uffff]/gu;

/** Users' text as it will be shown. */
export const shownText = (text: string): string => plainText(text).replace(MALFORMED, "\ufffd");

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (typeof content === "string") return shownText(content).replace(/[&<>"]/g, (mark) => ENTITIES[mark]);
  if (typeof content === "number") return String(Number(content.toFixed(2)));
  return content ? content.map(sourceOf).join("") : "";
}

/** A template tag. Attributes take double quotes. Numbers are coordinates or counts, and keep two decimals at most. */
export function markup(parts: TemplateStringsArray, ...contents: readonly Content[]): Markup {
  return new Markup(parts.map((part, i) => part + sourceOf(contents[i])).join(""));
}
