import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, it } from "vitest";
import * as library from "../dist/index.js";
import { commandsOf, GUIDES, runIn } from "../scripts/doc-commands.js";
import { COMMANDS } from "../src/cli/commands.js";
import { ROOT, scratchFolder } from "./support.js";

const read = (path) => readFileSync(join(ROOT, path), "utf8");
const names = Object.values(COMMANDS).flatMap((commands) => commands.map(({ name }) => name));

describe.each(GUIDES)("%s", (guide) => {
  it.each(commandsOf(guide))("$line", ({ line, shown }) => {
    const { status, stdout, stderr } = runIn(scratchFolder(), line);
    expect(status, stderr).toBe(0);
    expect(stdout.split("\n")).toEqual(expect.arrayContaining(shown));
  });
});

it("shows every command in the README, under the question that the help has it under", () => {
  const table = [...read("README.md").matchAll(/^\| (?:\*\*(.*)\*\*|.* `hydrofreq (\w+))/gm)].map(
    ([, question, name]) => question ?? name,
  );
  const help = Object.entries(COMMANDS).flatMap(([question, commands]) => [
    question,
    ...commands.map(({ name }) => name),
  ]);
  expect([...new Set(table)]).toEqual(help);
});

describe("docs/library.md", () => {
  const examples = [...read("docs/library.md").matchAll(/```js\n(.*?)```/gs)].map(([, code]) => code);

  it("has an example of every export, and an export for every command that gives a result", () => {
    expect(
      Object.keys(library).filter((name) => !examples.some((code) => new RegExp(`\\b${name}[()]`).test(code))),
    ).toEqual([]);
    expect(names.filter((name) => !(name in library))).toEqual(["report", "batch"]);
  });

  it.each(examples.map((code, i) => [i + 1, code]))("runs example %i", (_, code) => {
    const { status, stdout, stderr } = spawnSync(process.execPath, ["--input-type=module", "-e", code], {
      cwd: ROOT,
      encoding: "utf8",
    });
    expect(status, stderr).toBe(0);
    expect(stdout).toMatch(/\d/);
    expect(stdout).not.toMatch(/undefined|NaN/);
  });
});

it("links only to files and headings that exist", () => {
  const pages = [
    "README.md",
    "examples/README.md",
    ...readdirSync(join(ROOT, "docs"))
      .filter((name) => name.endsWith(".md"))
      .map((name) => `docs/${name}`),
  ];
  const anchors = (page) =>
    read(page)
      .match(/^#+ .*/gm)
      .map((line) =>
        line
          .toLowerCase()
          .replace(/^#+ |[^\p{L}\d -]/gu, "")
          .replaceAll(" ", "-"),
      );
  const broken = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]*))?\)/g)].flatMap(([link, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      return existsSync(join(ROOT, target)) && (!anchor || anchors(target).includes(anchor))
        ? []
        : [`${page}: ${link}`];
    }),
  );
  expect(broken).toEqual([]);
});
