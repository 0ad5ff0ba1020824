import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { expect, onTestFinished } from "vitest";

export const ROOT = resolve(import.meta.dirname, "..");

/** Data that may not be redistributed lives beside the checkout. Tests that need it are skipped without it. */
export const SHARED = resolve(ROOT, "../shared");
export const hasShared = existsSync(SHARED);

export const fixture = (name) => join(ROOT, "fixtures", name);

export const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));

/** The last column of a clean CSV with one header row, frozen so that no code under test can reorder it. */
export function readValues(path) {
  const rows = readFileSync(path, "utf8").trim().split(/\r?\n/).slice(1);
  return Object.freeze(rows.map((row) => Number(row.split(",").at(-1))));
}

/** Runs the built command from the root of the checkout. */
export function run(args, options = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [join(ROOT, "bin/hydrofreq.js"), ...args], {
    cwd: ROOT,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    ...options,
  });
  return { status, stdout, stderr };
}

/** An empty folder that is removed when the test ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "hydrofreq-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function scratchFile(name, contents) {
  const path = join(scratchFolder(), name);
  writeFileSync(path, contents);
  return path;
}

/** Asserts |actual − expected| ≤ tolerance × max(|expected|, floor). NaN and null fail. */
export function expectClose(actual, expected, tolerance, floor = 0, label = "") {
  const error = typeof actual === "number" ? Math.abs(actual - expected) : Number.NaN;
  expect(error, `${label} got ${actual}, expected ${expected}`).toBeLessThanOrEqual(
    tolerance * Math.max(Math.abs(expected), floor),
  );
}
