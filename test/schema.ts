import { readdirSync } from "node:fs";
import { join } from "node:path";
import Ajv from "ajv";
import { expect } from "vitest";
import { ROOT, readJson } from "./support.js";

const folder = join(ROOT, "docs/schema");
const ajv = new Ajv({ allowUnionTypes: true });
for (const name of readdirSync(folder)) ajv.addSchema(readJson(join(folder, name)), name);

/** Asserts that a result meets its schema in docs/schema, such as "fit.json". */
export function expectSchema(result, name) {
  ajv.validate(name, result);
  expect(ajv.errors ?? []).toEqual([]);
}
