import { join } from "node:path";
import Ajv from "ajv";
import { expect, it } from "vitest";
import { published } from "../scripts/schemas/generate.js";
import { expectSchema, strictSchema } from "./schema.js";
import { ROOT, readJson } from "./support.js";

const RELEASED = readJson(join(ROOT, "test/reference/released.json"));

function errorsOf(result, schema) {
  const validate = new Ajv({ allowUnionTypes: true }).compile(published(schema));
  validate(result);
  return validate.errors ?? [];
}

// A field added to one of these results must be optional, or have `@since` and the version in its doc comment.
it.each(RELEASED)("the published schema accepts what 0.1.0 printed for $command", ({ schema, output }) => {
  expect(errorsOf(output, strictSchema(schema))).toEqual([]);
});

it("a field that the type lacks fails a test, but not the published schema", () => {
  const error = { code: "absent", message: "No such file." };
  expectSchema({ error }, "error.json");
  const more = { error: { ...error, line: 3 } };
  expect(() => expectSchema(more, "error.json")).toThrow();
  expect(errorsOf(more, strictSchema("error.json"))).toEqual([]);
  expect(errorsOf({ error: { code: "absent" } }, strictSchema("error.json"))).not.toEqual([]);
});

it("the published schema does not require a field that was added later", () => {
  const properties = { old: { type: "number" }, added: { type: "number", since: "0.2" } };
  const schema = { type: "object", properties, required: ["old", "added"] };
  expect(errorsOf({ old: 1 }, schema)).toEqual([]);
  expect(errorsOf({ added: 1 }, schema)).toMatchObject([{ params: { missingProperty: "old" } }]);
});
