import { escaped } from "./text.js";

/** What JSON leaves bare and a terminal may still obey: C1 controls and the marks that reverse the direction of text. */
const UNSAFE = /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

/** A result as JSON, with a final newline. An indent of 0 keeps it on one line. */
export function jsonText(result: unknown, indent = 2): string {
  const text = JSON.stringify(result, null, indent);
  return `${text.replace(UNSAFE, escaped)}\n`;
}
