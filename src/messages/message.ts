import type { ENGLISH } from "./en/index.js";
import type { Message } from "./wording.js";

export type Key = keyof typeof ENGLISH;

/** The values that a key's wording takes, as the rest of an argument list. */
export type Values<K extends Key> = (typeof ENGLISH)[K] extends (values: infer V, voice: never) => string
  ? [V] extends [undefined]
    ? []
    : [values: V]
  : [];

export function message<K extends Key>(key: K, ...[values]: Values<K>): Message {
  return { key, values };
}

/** The public code of a message: its key without any variant. */
export function codeOf({ key }: Message): string {
  const slash = key.indexOf("/");
  return slash < 0 ? key : key.slice(0, slash);
}
