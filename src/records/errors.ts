import { errorOf, type HydrofreqError } from "../messages/errors.js";
import { codeOf, type Key, message, type Values } from "../messages/message.js";

/** A refusal of a file, headed with its name and any line: "f.csv, line 3: …". The key's wording starts in lower case. */
export function fileError<K extends Key>(
  source: string,
  line: number | null,
  key: K,
  ...values: Values<K>
): HydrofreqError {
  const said = message(key, ...values);
  return errorOf(message("in-file", { source, line, said }), "data", codeOf(said));
}
