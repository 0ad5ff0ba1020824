import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { expect, it } from "vitest";
import { ROOT } from "./support.js";

/** From the top down, as in docs/architecture.md. */
const LAYERS = [
  ["cli", "index.ts"],
  ["features"],
  ["shell"],
  ["render"],
  ["records"],
  ["inference", "diagnostics"],
  ["estimators"],
  ["distributions"],
  ["sample"],
  ["numeric"],
  ["declarations"],
  ["messages"],
];

const source = join(ROOT, "src");
const nameOf = (path) => relative(source, path).replaceAll(sep, "/").replace(/\.js$/, ".ts");
const layerOf = (name) => name.split("/")[0];
const depthOf = (name) => LAYERS.findIndex((layer) => layer.includes(layerOf(name)));
const featureOf = (name) => /^features\/([^/]+)/.exec(name)?.[1];

const files = readdirSync(source, { recursive: true })
  .filter((name) => name.endsWith(".ts"))
  .map((name) => ({ name: nameOf(join(source, name)), text: readFileSync(join(source, name), "utf8") }));

/** Every import as [from, to], those of types and those made on demand included. */
const imports = files.flatMap(({ name, text }) =>
  [...text.matchAll(/(?:from |import\()"(\.[^"]*\.js)"/g)].map(([, to]) => [
    name,
    nameOf(join(source, dirname(name), to)),
  ]),
);

const betweenFeatures = imports.filter(
  ([from, to]) => featureOf(from) && featureOf(to) && featureOf(from) !== featureOf(to),
);

/** The links that lie on a circle, or between two: what is left when loose ends are cut off, again and again. */
function circles(links) {
  const [starts, ends] = [0, 1].map((side) => new Set(links.map((link) => link[side])));
  const kept = links.filter(([from, to]) => ends.has(from) && starts.has(to));
  return kept.length === links.length ? [...new Set(kept.map((link) => link.join(" > ")))] : circles(kept);
}

it("imports only from layers below", () => {
  expect(files.filter(({ name }) => depthOf(name) < 0).map(({ name }) => name)).toEqual([]);
  expect(imports.filter(([from, to]) => layerOf(from) !== layerOf(to) && depthOf(to) <= depthOf(from))).toEqual([]);
});

it("has no circle among files", () => {
  expect(circles(imports)).toEqual([]);
});

it("has no circle among features", () => {
  expect(circles(betweenFeatures.map((link) => link.map(featureOf)))).toEqual([]);
});

it("keeps a feature's command and its folders to itself", () => {
  expect(betweenFeatures.filter(([, to]) => to.split("/").length > 3 || to.endsWith("/command.ts"))).toEqual([]);
});

it("gives every feature the same few files", () => {
  const usual = ["options", "result", "table", "csv", "plot", "page", "command"];
  const odd = files.filter(({ name }) => {
    const [, feature, file] = /^features\/([^/]+)\/([^/]+)\.ts$/.exec(name) ?? [];
    return file && file !== feature && !usual.includes(file);
  });
  expect(odd.map(({ name }) => name)).toEqual([]);
});

it("touches files, streams and the process only at the edge", () => {
  const edge = /^(cli|shell|features\/batch\/workers)\/|\/command\.ts$/;
  const touching = files.filter(
    ({ name, text }) => !edge.test(name) && /"node:(fs|stream|child_process)|\bprocess\.\w/.test(text),
  );
  expect(touching.map(({ name }) => name)).toEqual([]);
});
