// JSON Schemas from the types of the results, and from their doc comments.

import { existsSync, readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";

export const SOURCE = join(import.meta.dirname, "../../src");

const resultFile = (feature) => join(SOURCE, "features", feature, "result.ts");

/** `features/NAME/result.ts` exports `NameResult`, which gives NAME.json. Three outputs have no feature of their own. */
function outputs() {
  const features = readdirSync(join(SOURCE, "features")).filter((name) => existsSync(resultFile(name)));
  return [
    ...features.map((name) => ({
      name,
      file: resultFile(name),
      type: `${name[0].toUpperCase()}${name.slice(1)}Result`,
      title: `The result of hydrofreq ${name}`,
    })),
    {
      name: "durations",
      file: resultFile("fit"),
      type: "DurationsResult",
      title: "The result of hydrofreq fit with several --days",
    },
    {
      name: "batch-line",
      file: resultFile("batch"),
      type: "BatchRow",
      title: "A line of hydrofreq batch --format jsonl",
    },
    { name: "error", file: join(SOURCE, "declarations/json.ts"), type: "ErrorResult", title: "A failure of hydrofreq" },
  ];
}

/**
 * `schemas` by file name, which refuse any field that the types lack, and `failures`: why a file could not be made.
 */
export function strictSchemas() {
  // The generator brings a compiler of its own, which is slow to load.
  const { createFormatter, createParser, DEFAULT_CONFIG, SchemaGenerator, ts } = createRequire(import.meta.url)(
    "ts-json-schema-generator",
  );
  const wanted = outputs();
  // No result holds a type of Node's or of a package's. Classic resolution leaves those unread, which halves the time.
  const program = ts.createProgram(
    wanted.map(({ file }) => file),
    { strict: true, lib: ["lib.es2023.d.ts"], types: [], moduleResolution: ts.ModuleResolutionKind.Classic },
  );
  const config = { ...DEFAULT_CONFIG, topRef: false, extraTags: ["since"], functions: "fail" };
  const generator = new SchemaGenerator(program, createParser(program, config), createFormatter(config), config);
  const [schemas, failures] = [{}, {}];
  for (const { name, type, title } of wanted) {
    const $id = `${name}.json`;
    try {
      const { $schema, ...body } = generator.createSchema(type);
      schemas[$id] = { $schema, $id, title, ...body };
    } catch (error) {
      failures[$id] = `${type}: ${error.message}`;
    }
  }
  return { schemas, failures };
}

/**
 * The schema that is published. It allows further fields, which later versions may add, and does not require a field
 * that is tagged `@since`, which earlier versions lack.
 */
export function published(schema) {
  const isAdded = (field) => field.since !== undefined;
  return JSON.parse(
    JSON.stringify(schema, function (key, part) {
      if (key === "additionalProperties" && part === false) return undefined;
      if (key === "since" && typeof part !== "object") return undefined;
      if (key === "required" && Array.isArray(part)) return part.filter((name) => !isAdded(this.properties[name]));
      return part;
    }),
  );
}
