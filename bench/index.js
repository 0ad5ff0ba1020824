// npm run bench [-- NAME...]: runs the named benchmarks, each in a process of its own. By default, those of speed.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { join } from "node:path";

const SUPPORT = ["index.js", "source.js", "stations.js", "storms.js", "table.js"];
const known = readdirSync(import.meta.dirname)
  .filter((file) => file.endsWith(".js") && !SUPPORT.includes(file))
  .map((file) => file.slice(0, -".js".length));
const names = process.argv.length > 2 ? process.argv.slice(2) : ["startup", "fits", "network"];

if (!names.every((name) => known.includes(name))) {
  console.error(`Choose from: ${known.join(", ")}.`);
  process.exit(2);
}
console.log(`Node ${process.version} on ${availableParallelism()} cores of ${cpus()[0].model}\n`);
for (const name of names) {
  console.log(`## ${name}\n`);
  const { status } = spawnSync(process.execPath, [join(import.meta.dirname, `${name}.js`)], { stdio: "inherit" });
  if (status !== 0) process.exitCode = 1;
}
