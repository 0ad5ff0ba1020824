// npm run schemas: writes docs/schema/ from the types of the results. With `-- --check`, only fails if it is stale.
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { published, strictSchemas } from "./schemas/generate.js";

const FOLDER = join(import.meta.dirname, "../docs/schema");

function fail(lines) {
  console.error(lines.join("\n"));
  process.exit(1);
}

const { schemas, failures } = strictSchemas();
if (Object.keys(failures).length > 0) fail(Object.entries(failures).map(([name, cause]) => `${name}: ${cause}`));

const fresh = new Map(
  Object.entries(schemas).map(([name, schema]) => [name, `${JSON.stringify(published(schema), null, 2)}\n`]),
);
const stored = new Map(readdirSync(FOLDER).map((name) => [name, readFileSync(join(FOLDER, name), "utf8")]));
const stale = [...new Set([...fresh.keys(), ...stored.keys()])].filter((name) => fresh.get(name) !== stored.get(name));

if (process.argv.includes("--check") && stale.length > 0) {
  fail([`Out of date in docs/schema: ${stale.join(", ")}.`, "Run npm run schemas, and commit what it writes."]);
}
for (const name of stale) {
  if (fresh.has(name)) writeFileSync(join(FOLDER, name), fresh.get(name));
  else rmSync(join(FOLDER, name));
}
