import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { expect, it } from "vitest";
import { ROOT } from "./support.js";

/** From the top down, as in docs/architecture.md. */
const LAYERS = [
  ["cli", "index.ts"],
  ["report"],
  ["analysis"],
  ["joint", "bulletin17c"],
  ["intervals", "diagnostics"],
  ["estimators"],
  ["distributions"],
  ["records"],
  ["sample"],
  ["numeric"],
  ["errors.ts"],
];

const source = join(ROOT, "src");
const partOf = (path) => relative(source, path).split(sep)[0].replace(/\.js$/, ".ts");
const depthOf = (part) => LAYERS.findIndex((layer) => layer.includes(part));

const files = readdirSync(source, { recursive: true })
  .filter((name) => name.endsWith(".ts"))
  .map((name) => ({ name, part: partOf(join(source, name)), text: readFileSync(join(source, name), "utf8") }));

it("imports only from layers below", () => {
  const upward = files.flatMap(({ name, part, text }) =>
    [...text.matchAll(/(?:from |import\()"(\.[^"]*\.js)"/g)]
      .map(([, path]) => partOf(join(source, dirname(name), path)))
      .filter((target) => depthOf(part) < 0 || (target !== part && depthOf(target) <= depthOf(part)))
      .map((target) => `${name} imports from ${target}`),
  );
  expect(upward).toEqual([]);
});

it("touches files, streams and the process only in cli", () => {
  const touching = files.filter(
    ({ part, text }) => part !== "cli" && /"node:(fs|stream|child_process)|\bprocess\.\w/.test(text),
  );
  expect(touching.map(({ name }) => name)).toEqual([]);
});
