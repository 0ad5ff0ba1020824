// The commands that the README and the tutorials show, and a place to run them.
import { spawnSync } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";

const ROOT = resolve(import.meta.dirname, "..");

export const GUIDES = ["README.md", "docs/tutorial.md", "docs/tutorial.es.md"];

/** Each `hydrofreq` line of a shell block or a table, with the lines of any output that is shown below it. */
export function commandsOf(guide) {
  const text = readFileSync(join(ROOT, guide), "utf8");
  const blocks = [...text.matchAll(/```sh\n([^`]*)```\n(?:\n```text\n([^`]*)```)?/g)].flatMap(
    ([, lines, output = ""]) =>
      (lines.match(/^hydrofreq .*/gm) ?? []).map((line) => ({
        line,
        shown: output.split("\n").filter((one) => one && one !== "..."),
      })),
  );
  return [...blocks, ...[...text.matchAll(/\| `(hydrofreq [^`]*)`/g)].map(([, line]) => ({ line, shown: [] }))];
}

/** Runs a line in a folder, after giving that the examples. */
export function runIn(folder, line) {
  cpSync(join(ROOT, "examples"), join(folder, "examples"), { recursive: true });
  const args = [join(ROOT, "bin/hydrofreq.js"), ...line.split(" ").slice(1)];
  return spawnSync(process.execPath, args, {
    cwd: folder,
    encoding: "utf8",
    env: { ...process.env, HYDROFREQ_LANG: "" },
  });
}
