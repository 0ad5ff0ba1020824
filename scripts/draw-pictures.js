// Draws docs/pictures/ afresh, by the commands that the README and the tutorials show. Build first.
import { copyFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { commandsOf, GUIDES, runIn } from "./doc-commands.js";

const folder = mkdtempSync(join(tmpdir(), "hydrofreq-"));
for (const { line } of GUIDES.flatMap(commandsOf)) {
  const picture = /--plot (\S+)/.exec(line)?.[1];
  if (!picture) continue;
  const { status, stderr } = runIn(folder, line);
  if (status !== 0) throw new Error(`${line}\n${stderr}`);
  copyFileSync(join(folder, picture), join(import.meta.dirname, "../docs/pictures", picture));
}
rmSync(folder, { recursive: true });
