import { createHash, randomUUID } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import Ajv from "ajv";
import { expect } from "vitest";
import { SOURCE, strictSchemas } from "../scripts/schemas/generate.js";
import { ROOT, readJson } from "./support.js";

const CACHE = join(ROOT, ".cache/schemas.json");

/** Of all that the schemas are made from. */
function fingerprint() {
  const hash = createHash("sha256");
  const sources = readdirSync(SOURCE, { recursive: true }).filter((name) => name.endsWith(".ts"));
  for (const name of [...sources.sort(), "../scripts/schemas/generate.js", "../package-lock.json"]) {
    hash.update(name).update(readFileSync(join(SOURCE, name)));
  }
  return hash.digest("hex");
}

/** Making the schemas takes seconds, so they are kept until the source changes. */
function cachedSchemas() {
  const madeFrom = fingerprint();
  const kept = existsSync(CACHE) ? readJson(CACHE) : undefined;
  if (kept?.madeFrom === madeFrom) return kept;
  const made = { madeFrom, ...strictSchemas() };
  // Test files run side by side, and none may see half a file.
  const draft = `${CACHE}.${randomUUID()}`;
  mkdirSync(join(CACHE, ".."), { recursive: true });
  writeFileSync(draft, JSON.stringify(made));
  renameSync(draft, CACHE);
  return made;
}

let current = null;

/** The schema, such as "fit.json", of the result's type as it now stands. It refuses a field that the type lacks. */
export function strictSchema(name) {
  current ??= cachedSchemas();
  if (!current.schemas[name]) throw new Error(`There is no ${name}. ${current.failures[name] ?? ""}`);
  return current.schemas[name];
}

const ajv = new Ajv({ allowUnionTypes: true, keywords: ["since"] });

export function expectSchema(result, name) {
  const validate = ajv.getSchema(name) ?? ajv.compile(strictSchema(name));
  validate(result);
  expect(validate.errors ?? []).toEqual([]);
}
