// The files below a folder, each once, whatever links lead to them.

import { type Dirent, readdirSync, realpathSync, statSync } from "node:fs";
import { sep } from "node:path";

export interface Found {
  /** As the user would write it. */
  path: string;
  /** With every link resolved. */
  real: string;
  /** Set for a folder that cannot be listed. */
  closed?: boolean;
}

/** A glob, for the paths below the folder that it starts in. They are written with `/`. */
export interface Pattern {
  matches(relative: string): boolean;
  /** How many folders down it can match. */
  depth: number;
}

interface Place extends Found {
  /** What is left to match: null once the glob has matched a folder, all of which is then taken. */
  wanted: { relative: string; depth: number } | null;
}

/** What editors and operating systems leave about: locks, backups and thumbnails. */
const LITTER = /^(~\$|\._|\.~lock)|~$|^(\.DS_Store|thumbs\.db|desktop\.ini|__MACOSX|Icon\r|#.*#)$/i;

export const isLitter = (name: string): boolean => LITTER.test(name);

const below = (folder: string): string => (folder === "" || /[/\\]$/.test(folder) ? folder : folder + sep);

/** Leaves out what is hidden. Sorted by path, in the order of the characters' codes, which is the same on every machine. */
export function walk(root: string, pattern?: Pattern): Found[] {
  const found: Found[] = [];
  const links: (Place & { parent: string })[] = [];
  const visited = new Set<string>();

  function take(place: Place, kind: Pick<Dirent, "isFile" | "isDirectory">): void {
    const { path, real, wanted } = place;
    if (kind.isFile() && !wanted) found.push({ path, real });
    else if (kind.isDirectory() && (!wanted || wanted.depth > 0)) enter(place);
  }

  function enter({ path, real, wanted }: Place): void {
    // A folder that the glob only passed through may yet be matched by way of a link.
    const key = `${wanted?.depth ?? ""} ${real}`;
    if (visited.has(key)) return;
    visited.add(key);
    let entries: Dirent[];
    try {
      entries = readdirSync(real, { withFileTypes: true });
    } catch {
      found.push({ path, real, closed: true });
      return;
    }
    const [pathStart, realStart] = [below(path), below(real)];
    for (const entry of entries) {
      const { name } = entry;
      if (name.startsWith(".") || isLitter(name)) continue;
      const rest =
        !wanted || pattern?.matches(wanted.relative + name)
          ? null
          : { relative: `${wanted.relative}${name}/`, depth: wanted.depth - 1 };
      const place = { path: pathStart + name, real: realStart + name, wanted: rest };
      if (entry.isSymbolicLink()) links.push({ ...place, parent: realStart });
      else take(place, entry);
    }
  }

  function follow({ parent, ...link }: (typeof links)[number]): void {
    try {
      const real = realpathSync.native(link.real);
      // A link back up would lead round in a loop, or out over all that lies beside the folder.
      if (!parent.startsWith(below(real))) take({ ...link, real }, statSync(real));
    } catch (error) {
      // A link to nothing is a station that is missing, and gets its row. One that leads to itself is only a loop.
      if ((error as NodeJS.ErrnoException).code !== "ELOOP" && !link.wanted) found.push(link);
    }
  }

  const byPath = (a: Found, b: Found): number => (a.path < b.path ? -1 : 1);
  const wanted = pattern ? { relative: "", depth: pattern.depth } : null;
  enter({ path: root, real: realpathSync.native(root || "."), wanted });
  // Links come last, so that a file keeps its own name.
  while (links.length > 0) for (const link of links.splice(0).sort(byPath)) follow(link);
  const seen = new Set<string>();
  return found.filter(({ real }) => !seen.has(real) && seen.add(real)).sort(byPath);
}
