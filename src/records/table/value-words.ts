// Words where a number should be.

import { DITTO, isDryWord, isTraceWord } from "../numbers.js";
import { quantityNamed } from "./headings.js";
import type { Layout } from "./layout.js";
import { captionsOf } from "./preamble.js";

/** Only a word that stands for no value may be offered as a mark of a missing one. */
export function faultOf(text: string): `not-a-number/${"formula" | "stand-in" | "marred" | "word"}` {
  if (text.startsWith("=")) return "not-a-number/formula";
  if (DITTO.test(text) || isTraceWord(text)) return "not-a-number/stand-in";
  return /\p{Nd}{2}|[<>\p{Nd}].?\p{Nd}|^[<>≤≥]/u.test(text) ? "not-a-number/marred" : "not-a-number/word";
}

/** `Dry` is no flow, and a trace is no rain. A dry gauge has no stage at all. */
export function zeroTestOf(
  { names, units, measured = "", preamble, firstMonth }: Layout,
  column: number,
): (text: string) => boolean {
  return (text) => {
    if (!isDryWord(text) && !isTraceWord(text)) return false;
    const quantity = quantityNamed(`${names[column]} ${measured}`) ?? quantityNamed(captionsOf(preamble).join(" "));
    const unit = units[column] ?? "";
    if (isDryWord(text)) return quantity !== "stage" && !/^(?:m|ft|cm)$/.test(unit);
    // A table of months seldom names its rain.
    return (quantity ?? (firstMonth && "rain")) === "rain" || /^(?:mm|in)/.test(unit);
  };
}
