import { HydrofreqError, usageError } from "../errors.js";

/** Bytes 0x80 to 0x9F. Some releases of Node decode Windows-1252 as Latin-1, which differs only here. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

const SIGNATURES: readonly (readonly [string, string])[] = [
  ["\xd0\xcf\x11\xe0", "an old (.xls) or password-protected Office file. Save it as plain .xlsx or as CSV"],
  ["\x1f\x8b", "compressed with gzip. Unpack it first"],
  ["%PDF", "a PDF document. Copy its table into a CSV file"],
];

export function startsWith(bytes: Uint8Array, signature: string): boolean {
  for (let i = 0; i < signature.length; i++) if (bytes[i] !== signature.charCodeAt(i)) return false;
  return true;
}

/** By its byte-order mark, or else by the zero that goes with each ASCII character. */
function utf16Label(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, "\xff\xfe")) return "utf-16le";
  if (startsWith(bytes, "\xfe\xff")) return "utf-16be";
  const pairs = Math.min(bytes.length >> 1, 64);
  let balance = 0;
  for (let i = 0; i < pairs; i++) balance += Number(bytes[2 * i + 1] === 0) - Number(bytes[2 * i] === 0);
  if (Math.abs(balance) <= pairs / 2) return undefined;
  return balance > 0 ? "utf-16le" : "utf-16be";
}

function decodeAs(bytes: Uint8Array, label: string): string {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(label);
  } catch {
    throw usageError(`--encoding ${label} is not known. Try utf-8, utf-16le, windows-1252 or macintosh.`);
  }
  const text = decoder.decode(bytes);
  if (decoder.encoding !== "windows-1252") return text;
  return text.replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 0x80]);
}

/** Text in a code page hardly ever forms a UTF-8 sequence, so a few stray bytes among real ones do not make it one. */
function isMostlyUtf8(text: string): boolean {
  let balance = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code > 127 && code !== 0xfeff) balance += code === 0xfffd ? -1 : 1;
  }
  return balance > 0;
}

function decodeBytes(bytes: Uint8Array, encoding: string | undefined): string {
  const label = encoding ?? utf16Label(bytes);
  if (label) return decodeAs(bytes, label);
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  // Much the quicker, and the same where every byte is ASCII.
  const ascii = buffer.toString("latin1");
  if (Buffer.byteLength(ascii) === buffer.length) return ascii;
  const text = buffer.toString();
  if (!text.includes("\ufffd") || isMostlyUtf8(text)) return text;
  return decodeAs(bytes.subarray(startsWith(bytes, "\xef\xbb\xbf") ? 3 : 0), "windows-1252");
}

function looksBinary(text: string): boolean {
  const length = Math.min(text.length, 2048);
  let odd = 0;
  for (let i = 0; i < length; i++) {
    const code = text.charCodeAt(i);
    if (code === 0) return true;
    if (code < 9 || (code > 13 && code < 32 && code !== 26)) odd++;
  }
  return odd > length / 40;
}

/** A file's text, without byte-order marks. Every line but perhaps the last ends in LF or CRLF. */
export function decodeText(data: Uint8Array | string, source: string, encoding?: string): string {
  const refuse = (what: string): HydrofreqError => new HydrofreqError("not-text", `${source}: this is ${what}.`);
  if (typeof data !== "string") {
    for (const [signature, what] of SIGNATURES) if (startsWith(data, signature)) throw refuse(what);
    if (startsWith(data, "\xff\xfe\0\0") || startsWith(data, "\0\0\xfe\xff")) throw refuse("UTF-32. Save it as UTF-8");
  }
  const text = typeof data === "string" ? data : decodeBytes(data, encoding);
  // DOS ends a file with Ctrl-Z, and some loggers pad it with zeros.
  let end = text.length;
  while (end > 0 && (text.charCodeAt(end - 1) === 26 || text.charCodeAt(end - 1) === 0)) end--;
  let start = 0;
  while (text.charCodeAt(start) === 0xfeff) start++;
  const body = text.slice(start, end);
  if (looksBinary(body || text)) throw refuse("binary data, not a table. Give a CSV, text or .xlsx file");
  return body.includes("\r") ? body.replace(/\r(?!\r?\n)/g, "\n") : body;
}
