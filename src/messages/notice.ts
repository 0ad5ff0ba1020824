// Warnings and notes. Each holds an English sentence for the library's callers, and is remembered with the message
// behind it, so that the command line can say it again in its own words.

import { codeOf, type Key, message, type Values } from "./message.js";
import { LIBRARY_VOICE } from "./voice.js";
import type { Message, Voice } from "./wording.js";

/** A warning or a note. `code` is stable and kebab-case; `message` is for people and may be reworded. */
export interface Notice {
  code: string;
  message: string;
}

/** Kept beside the objects, not in them, so that results stay plain JSON. A copy made by spreading is forgotten. */
const behind = new WeakMap<object, Message>();

/** Gives an object a `message` that can be reworded. For what has more than a code, such as `{ days, code }`. */
export function worded<T extends object>(fields: T, said: Message): T & { message: string } {
  behind.set(fields, said);
  return Object.assign(fields, { message: LIBRARY_VOICE.say(said) });
}

export function noticeOf(said: Message): Notice {
  return worded({ code: codeOf(said) }, said);
}

export function notice<K extends Key>(key: K, ...values: Values<K>): Notice {
  return noticeOf(message(key, ...values));
}

/** The message behind a notice or an error, to quote in another or to send to a thread. A caller's own text stays as it is. */
export function messageOf(source: { message: string }): Message {
  return behind.get(source) ?? message("verbatim", { text: source.message });
}

/** A notice or an error as a notice of the same code, headed with what it is about: a station, or a duration. */
export function about(subject: string | Message, source: Notice): Notice {
  return worded({ code: source.code }, message("about", { subject, said: messageOf(source) }));
}

/** Says again, in place, every notice within a result, or an error. Returns what it was given. */
export function reword<T>(value: T, voice: Voice): T {
  if (typeof value !== "object" || value === null) return value;
  const said = behind.get(value);
  if (said) Object.assign(value, { message: voice.say(said) });
  for (const part of Array.isArray(value) ? value : Object.values(value)) reword(part, voice);
  return value;
}
