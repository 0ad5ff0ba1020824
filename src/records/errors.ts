import type { ErrorKind } from "../messages/errors.js";
import { errorOf, type HydrofreqError } from "../messages/errors.js";
import { codeOf, type Key, message, type Values } from "../messages/message.js";
import type { Message } from "../messages/wording.js";

/** A refusal headed with the file's name and any line: "f.csv, line 3: …". */
export function errorIn(source: string, line: number | null, said: Message, kind?: ErrorKind): HydrofreqError {
  return errorOf(message("in-file", { source, line, said }), kind, codeOf(said));
}

/** The same from a key, whose wording starts in lower case. */
export function fileError<K extends Key>(
  source: string,
  line: number | null,
  key: K,
  ...values: Values<K>
): HydrofreqError {
  return errorIn(source, line, message(key, ...values));
}
