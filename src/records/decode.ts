import { usageError } from "../messages/errors.js";
import { fileError } from "./errors.js";

/** Bytes 0x80 to 0x9F. Windows-1252 differs from Latin-1 only here, and some releases of Node confuse the two. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

const SIGNATURES = [
  ["\x1f\x8b", "not-text/gzip"],
  ["%PDF", "not-text/pdf"],
  ["\xff\xfe\0\0", "not-text/utf-32"],
  ["\0\0\xfe\xff", "not-text/utf-32"],
] as const;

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

export const bufferOf = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);

/** A replacement holds all its matches in memory at once, so a long text goes through in pieces. */
function inPieces(text: string, change: (piece: string) => string): string {
  const pieces: string[] = [];
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = start + 2 ** 16;
    // The end of a line stays whole.
    for (let extra = 0; extra < 2 && text[end - 1] === "\r"; extra++) end++;
    pieces.push(change(text.slice(start, end)));
  }
  return pieces.join("");
}

const fromLatin1 = (text: string): string =>
  inPieces(text, (piece) => piece.replace(/[\x80-\x9f]/g, (mark) => WINDOWS_1252[mark.charCodeAt(0) - 0x80]));

function decodeAs(bytes: Uint8Array, label: string): string {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(label);
  } catch {
    throw usageError("invalid-option/encoding", { label });
  }
  return decoder.encoding === "windows-1252" ? fromLatin1(bufferOf(bytes).toString("latin1")) : decoder.decode(bytes);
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
  const buffer = bufferOf(bytes);
  // Much the quicker, and the same where every byte is ASCII.
  const latin1 = buffer.toString("latin1");
  if (Buffer.byteLength(latin1) === buffer.length) return latin1;
  const text = buffer.toString();
  if (!text.includes("\ufffd") || isMostlyUtf8(text)) return text;
  return fromLatin1(latin1.slice(startsWith(bytes, "\xef\xbb\xbf") ? 3 : 0));
}

function looksBinary(text: string): boolean {
  const top = text.slice(0, 2048);
  // Control characters, other than white space and the Ctrl-Z of DOS.
  const odd = top.match(/[^\t-\r\cZ -\uffff]/g);
  return odd !== null && (odd.includes("\0") || odd.length > top.length / 40);
}

/** A file's text, without byte-order marks. Every line but perhaps the last ends in LF or CRLF. */
export function decodeText(data: Uint8Array | string, source: string, encoding?: string): string {
  if (typeof data !== "string") {
    for (const [signature, key] of SIGNATURES) if (startsWith(data, signature)) throw fileError(source, null, key);
    // A large file is judged by its top before all of it is decoded.
    if (data.length > 2 ** 20 && looksBinary(decodeBytes(data.subarray(0, 4096), encoding).replace(/\0+$/, "")))
      throw fileError(source, null, "not-text/binary");
  }
  const text = typeof data === "string" ? data : decodeBytes(data, encoding);
  // DOS ends a file with Ctrl-Z, and some loggers pad it with zeros.
  let end = text.length;
  while (end > 0 && (text.charCodeAt(end - 1) === 26 || text.charCodeAt(end - 1) === 0)) end--;
  let start = 0;
  while (text.charCodeAt(start) === 0xfeff) start++;
  const body = text.slice(start, end);
  if (looksBinary(body || text)) throw fileError(source, null, "not-text/binary");
  const hasLoneReturn = body.includes("\r") && /\r(?!\r?\n)/.test(body);
  return hasLoneReturn ? inPieces(body, (piece) => piece.split(/\r(?!\r?\n)/).join("\n")) : body;
}
