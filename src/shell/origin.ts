// Where a page came from: the program, the checksums of its inputs, and the command line.

import { createHash } from "node:crypto";
import manifest from "../../package.json" with { type: "json" };
import type { Origin } from "../render/page/frame.js";
import { type Input, readInput } from "./input.js";
import type { Source } from "./stations/sources.js";

/** As a POSIX shell takes it. Double quotes, where they are enough, suit Windows as well. */
function quoted(argument: string): string {
  if (/^[\p{L}\d_@%+=:,./-]+$/u.test(argument)) return argument;
  return /["$`!]|\\(\\|$)/.test(argument) ? `'${argument.replaceAll("'", "'\\''")}'` : `"${argument}"`;
}

const inputOf = (file: Input | Source): Input =>
  "source" in file ? file : file.bytes ? { source: file.path, bytes: file.bytes } : readInput(file.path);

/** `files` are from `readInput`, or those of a network. */
export function originOf(files: readonly (Input | Source)[]): Origin {
  return {
    version: manifest.version,
    inputs: files.map(inputOf).map(({ source, bytes }) => ({
      source,
      bytes: bytes.length,
      sha256: createHash("sha256").update(bytes).digest("hex"),
    })),
    command: ["hydrofreq", ...process.argv.slice(2)].map(quoted).join(" "),
  };
}
