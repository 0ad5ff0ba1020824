// Unpacking is left to zlib, which can be told where to stop: the sizes that an archive declares may be false.

import { inflateRawSync } from "node:zlib";
import type { HydrofreqError } from "../../messages/errors.js";
import { bufferOf, decodeText } from "../decode.js";
import { checkSize, MAX_BYTES } from "../limits.js";
import { dataError } from "../messages.js";

interface Entry {
  deflated: boolean;
  size: number;
  packedSize: number;
  /** Of its local header. */
  offset: number;
}

const UNPACKED = "once unpacked, the workbook";
/** In a 32-bit field: the true value is in the Zip64 record. */
const ELSEWHERE = 0xffffffff;

export function damaged(source: string): HydrofreqError {
  return dataError(
    "bad-workbook",
    source,
    null,
    "the workbook is damaged or cut short. Save it again as .xlsx or CSV.",
  );
}

/** The central directory, as section 4.3 of PKWARE's APPNOTE lays it out. Throws a RangeError if it is cut short. */
function readDirectory(zip: Buffer): Map<string, Entry> {
  const long = (at: number): number => Number(zip.readBigUInt64LE(at));
  const end = zip.lastIndexOf("PK\x05\x06");
  if (end < 0) throw new RangeError("no directory");
  let at = zip.readUInt32LE(end + 16);
  if (at === ELSEWHERE) at = long(zip.lastIndexOf("PK\x06\x06", end) + 48);
  const entries = new Map<string, Entry>();
  while (zip.readUInt32LE(at) === 0x02014b50) {
    const extras = at + 46 + zip.readUInt16LE(at + 28);
    const extrasEnd = extras + zip.readUInt16LE(at + 30);
    let wide = extras;
    while (wide < extrasEnd && zip.readUInt16LE(wide) !== 1) wide += 4 + zip.readUInt16LE(wide + 2);
    const [size, packedSize, offset] = [24, 20, 42].map((field) => {
      if (zip.readUInt32LE(at + field) !== ELSEWHERE) return zip.readUInt32LE(at + field);
      wide += 8;
      return long(wide - 4);
    });
    const name = zip
      .toString("utf8", at + 46, extras)
      .replaceAll("\\", "/")
      .toLowerCase();
    entries.set(name, { deflated: zip.readUInt16LE(at + 10) !== 0, size, packedSize, offset });
    at = extrasEnd + zip.readUInt16LE(at + 32);
  }
  if (entries.size === 0) throw new RangeError("no entries");
  return entries;
}

/** Gives the text of a part by its path, or undefined if there is no such part. */
export function openZip(bytes: Uint8Array, source: string): (path: string) => string | undefined {
  const zip = bufferOf(bytes);
  let entries: Map<string, Entry>;
  try {
    entries = readDirectory(zip);
  } catch {
    throw damaged(source);
  }
  let declared = 0;
  for (const [name, { size }] of entries) if (name.endsWith(".xml")) declared += size;
  checkSize(declared, source, UNPACKED);

  let unpacked = 0;
  function unpack({ deflated, size, packedSize, offset }: Entry): Buffer {
    try {
      const start = offset + 30 + zip.readUInt16LE(offset + 26) + zip.readUInt16LE(offset + 28);
      const packed = zip.subarray(start, start + packedSize);
      const limits = { maxOutputLength: Math.min(size, MAX_BYTES) + 1, chunkSize: Math.min(size, MAX_BYTES) + 64 };
      const part = deflated ? inflateRawSync(packed, limits) : packed;
      if (part.length === size) return part;
    } catch {
      // Whatever zlib found wrong, the remedy is the same.
    }
    throw damaged(source);
  }
  return (path) => {
    const entry = entries.get(path.toLowerCase());
    if (!entry) return undefined;
    unpacked += entry.size;
    checkSize(unpacked, source, UNPACKED);
    return decodeText(unpack(entry), source);
  };
}
