// Unpacking is left to zlib, which can be told where to stop: the sizes that an archive declares may be false.

import zlib from "node:zlib";
import { message } from "../../messages/message.js";
import { bufferOf, decodeText } from "../decode.js";
import { checkSize, MAX_BYTES } from "../limits.js";
import { damaged } from "./sheet.js";

/** Gives the text of a part by its path, or undefined if there is no such part. */
export type Parts = (path: string) => string | undefined;

interface Entry {
  deflated: boolean;
  size: number;
  checksum: number;
  packed: Buffer;
}

const UNPACKED = message("excess/unpacked", { most: MAX_BYTES / 2 ** 20 });
/** In a 32-bit field: the true value is in the Zip64 record. */
const ELSEWHERE = 0xffffffff;

/** Before Node 20.15, zlib gives a CRC-32 only in the last eight bytes of a gzip stream. */
function crc32(bytes: Buffer): number {
  return zlib.crc32?.(bytes) ?? zlib.gzipSync(bytes, { level: 0 }).subarray(-8).readUInt32LE();
}

const nameAt = (zip: Buffer, start: number, length: number): string =>
  zip
    .toString("utf8", start, start + length)
    .replaceAll("\\", "/")
    .toLowerCase();

/** The central directory, as section 4.3 of PKWARE's APPNOTE lays it out. Throws a RangeError if it is damaged. */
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
    const name = nameAt(zip, at + 46, zip.readUInt16LE(at + 28));
    // No checksum covers a name, but each part's own header repeats it.
    const nameLength = zip.readUInt16LE(offset + 26);
    if (name !== nameAt(zip, offset + 30, nameLength)) throw new RangeError("the names differ");
    const start = offset + 30 + nameLength + zip.readUInt16LE(offset + 28);
    const packed = zip.subarray(start, start + packedSize);
    entries.set(name, { deflated: zip.readUInt16LE(at + 10) !== 0, size, checksum: zip.readUInt32LE(at + 16), packed });
    at = extrasEnd + zip.readUInt16LE(at + 32);
  }
  const count = zip.readUInt16LE(end + 10);
  if (entries.size === 0 || (entries.size < count && count !== 0xffff)) throw new RangeError("entries are missing");
  return entries;
}

export function openZip(bytes: Uint8Array, source: string): Parts {
  let entries: Map<string, Entry>;
  try {
    entries = readDirectory(bufferOf(bytes));
  } catch {
    throw damaged(source);
  }
  let declared = 0;
  for (const [name, { size }] of entries) if (name.endsWith(".xml")) declared += size;
  checkSize(declared, source, UNPACKED);

  let unpacked = 0;
  function unpack({ deflated, size, checksum, packed }: Entry): Buffer {
    try {
      const limits = { maxOutputLength: Math.min(size, MAX_BYTES) + 1, chunkSize: Math.min(size, MAX_BYTES) + 64 };
      const part = deflated ? zlib.inflateRawSync(packed, limits) : packed;
      if (part.length === size && crc32(part) === checksum) return part;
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
