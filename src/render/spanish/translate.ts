// Warnings and notes in Spanish. A notice's code picks its wordings, and its figures are carried over from the English.

import type { Notice } from "../../messages/notice.js";
import { FIT_NOTICES } from "./fit-notices.js";
import { PHRASES, type Wording } from "./phrases.js";
import { RECORD_NOTICES } from "./record-notices.js";

export const NOTICES: Readonly<Record<string, readonly Wording[]>> = { ...RECORD_NOTICES, ...FIT_NOTICES };

const SLOTS: Record<string, string> = {
  "#": "([-\\d](?:[^A-Za-z]|e[-+]?\\d| and | more)*?)",
  "@": "(.*?)",
  "~": "(.*?)",
};

function filled([english, spanish]: Wording, text: string): string | null {
  const pattern = english.replace(/[#@~]|[.*+?^$()[\]{}|\\]/g, (mark) => SLOTS[mark] ?? `\\${mark}`);
  const found = new RegExp(`^${pattern}$`, "s").exec(text);
  if (!found) return null;
  const fillings = (english.match(/[#@~]/g) ?? []).map((slot, i) => {
    const own = found[i + 1];
    if (slot === "#") return own.replace(" and ", " y ").replace(" more", " más");
    return slot === "~" ? spanishPhrase(own) : own;
  });
  return fillings.includes(null) ? null : spanish.replace(/\$(\d)/g, (_, place) => fillings[place - 1] ?? "");
}

function firstFilled(wordings: readonly Wording[], text: string): string | null {
  for (const wording of wordings) {
    const spanish = filled(wording, text);
    if (spanish !== null) return spanish;
  }
  return null;
}

/** Null unless every word of it is known. */
export function spanishPhrase(text: string): string | null {
  return text === "" ? "" : firstFilled(PHRASES, text);
}

/** Null unless every word of it is known: a wording that has changed is never half translated. */
export function spanishNotice({ code, message }: Notice): string | null {
  return firstFilled(NOTICES[code] ?? [], message);
}
