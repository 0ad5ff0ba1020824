import { codeOf, type Key, message, type Values } from "./message.js";
import { worded } from "./notice.js";
import { LIBRARY_VOICE } from "./voice.js";
import type { Message } from "./wording.js";

/** `usage`: the options are wrong. `data`: the options are fine, but the data cannot be read or fitted. */
export type ErrorKind = "usage" | "data";

/** Every refusal. `code` is stable and kebab-case; `message` gives the cause and the remedy. */
export class HydrofreqError extends Error {
  override readonly name = "HydrofreqError";
  readonly code: string;
  readonly kind: ErrorKind;

  constructor(code: string, message: string, kind: ErrorKind = "data") {
    super(message);
    this.code = code;
    this.kind = kind;
  }
}

/** An error from a message that is already made. `code` is for one that quotes another error, and keeps its code. */
export function errorOf(said: Message, kind: ErrorKind = "data", code = codeOf(said)): HydrofreqError {
  return worded(new HydrofreqError(code, LIBRARY_VOICE.say(said), kind), said);
}

export function dataError<K extends Key>(key: K, ...values: Values<K>): HydrofreqError {
  return errorOf(message(key, ...values), "data");
}

export function usageError<K extends Key>(key: K, ...values: Values<K>): HydrofreqError {
  return errorOf(message(key, ...values), "usage");
}
