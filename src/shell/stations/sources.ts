// From the paths on the command line to the files of a run, in their order.

import { realpathSync, type Stats } from "node:fs";
import { basename, sep } from "node:path";
import { dataError, errorOf } from "../../messages/errors.js";
import { messageOf, type Notice, notice } from "../../messages/notice.js";
import { statusOf } from "../files.js";
import { readInput } from "../input.js";
import { failureOf } from "./failure.js";
import { isDocument, isOwnOutput, type OwnFiles } from "./strays.js";
import { type Found, isLitter, walk } from "./walk.js";

/** Plain data, so that it can be sent to a worker. */
export interface Source {
  path: string;
  size: number;
  /** The size of all the files before it. Set only when a batch is split into shards. */
  start?: number;
  /** The contents of a pipe, which can be read only once. */
  bytes?: Uint8Array;
  /** Why the path gives no file. */
  error?: Notice;
}

export interface Listing {
  sources: Source[];
  /** Files that are not records, other than the litter that goes without saying. */
  passedOver: string[];
}

const failed = (path: string, error: Notice): Source => ({ path, size: 0, error });

/** Standard input, a pipe, or a path that leads nowhere. */
function readNow(path: string): Source {
  try {
    const { source, bytes } = readInput(path);
    return { path: source, size: bytes.length, bytes };
  } catch (error) {
    return failed(path, failureOf(error));
  }
}

/** Null if the path is not a glob. */
async function matchesOf(path: string): Promise<Found[] | null> {
  const { default: picomatch } = await import("picomatch/posix.js");
  const { isGlob, base, glob } = picomatch.scan(path.replaceAll(sep, "/"), { unescape: true });
  if (!isGlob) return null;
  if (!statusOf(base || ".")?.isDirectory()) return [];
  const depth = glob.includes("**") ? Number.POSITIVE_INFINITY : glob.split("/").length;
  return walk(base, { matches: picomatch(glob.replace(/\/$/, "")), depth });
}

/** A file that is named or found more than once keeps its first place. Refuses paths that give not one file to read. */
export async function listSources(paths: readonly string[], own: OwnFiles): Promise<Listing> {
  const listing: Listing = { sources: [], passedOver: [] };
  const seen = new Set<string>();
  const isNew = (key: string): boolean => !seen.has(key) && Boolean(seen.add(key));

  function add({ path, real, closed }: Found, status: Stats | undefined): void {
    if (!isNew(real) || (status && isOwnOutput(path, status, own))) return;
    if (closed) listing.sources.push(failed(path, notice("unreadable-file/closed-folder", { path })));
    else listing.sources.push({ path, size: status?.size ?? 0 });
  }

  function addFound(path: string, found: readonly Found[], none: "no-files/pattern" | "no-files/folder"): void {
    let records = 0;
    for (const file of found) {
      if (isDocument(basename(file.path)) && !file.closed) {
        listing.passedOver.push(file.path);
        continue;
      }
      records++;
      add(file, statusOf(file.real));
    }
    if (records === 0 && isNew(path)) listing.sources.push(failed(path, notice(none, { path })));
  }

  for (const path of paths) {
    const status = path === "-" ? undefined : statusOf(path);
    const matches = status || path === "-" ? null : await matchesOf(path);
    if (matches) addFound(path, matches, "no-files/pattern");
    else if (status?.isDirectory()) addFound(path, walk(path), "no-files/folder");
    else if (!status?.isFile()) {
      if (isNew(path)) listing.sources.push(readNow(path));
    } else if (paths.length > 1 && isLitter(basename(path))) {
      // The shell expands *.xlsx to Office's lock files too.
      listing.passedOver.push(path);
    } else add({ path, real: realPathOf(path) }, status);
  }
  if (listing.sources.some(({ error }) => !error)) return listing;
  const error = listing.sources[0]?.error;
  throw error ? errorOf(messageOf(error), "data", error.code) : dataError("no-files");
}

/** A file that is open but deleted, as a here-document is, has no path to resolve. */
function realPathOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}
