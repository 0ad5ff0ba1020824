import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { ENGLISH } from "../../src/messages/en/index.js";
import { dataError, HydrofreqError } from "../../src/messages/errors.js";
import { SPANISH } from "../../src/messages/es/index.js";
import { about, notice, reword } from "../../src/messages/notice.js";
import { SHELL_VOICES } from "../../src/messages/voice.js";
import { ROOT } from "../support.js";

it("words each key in one file only, so that none hides another", async () => {
  const folder = join(ROOT, "src/messages/en");
  const wordings = new Map();
  for (const file of readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".ts"))) {
    for (const catalogue of Object.values(await import(join(folder, file)))) {
      if (catalogue?.constructor !== Object) continue;
      for (const [key, wording] of Object.entries(catalogue)) {
        if (key in ENGLISH) wordings.set(key, new Set(wordings.get(key)).add(wording));
      }
    }
  }
  expect(wordings.size).toBe(Object.keys(ENGLISH).length);
  expect([...wordings].filter(([, found]) => found.size > 1).map(([key]) => key)).toEqual([]);
});

it("has the same keys in both languages, each made of a kebab-case code", () => {
  expect(Object.keys(SPANISH).sort()).toEqual(Object.keys(ENGLISH).sort());
  expect(Object.keys(ENGLISH).filter((key) => !/^[a-z0-9]+(-[a-z0-9]+)*(\/.+)?$/.test(key))).toEqual([]);
});

it("keeps a notice plain JSON, with the code of its key", () => {
  const warning = notice("constraint-binds/one-gumbel");
  expect(warning).toStrictEqual(JSON.parse(JSON.stringify(warning)));
  expect(warning.code).toBe("constraint-binds");
});

it("names options to a program, and flags at the command line", () => {
  const error = dataError("limits-not-applicable/family", { family: "tcev", kind: "profile" });
  expect(error.message).toContain('`ci: "bootstrap"`');
  expect(reword(error, SHELL_VOICES.en).message).toContain("--ci bootstrap");
});

it("rewords every notice of a result, quoted ones included, and leaves a caller's own words alone", () => {
  const short = notice("short-record", { count: 7, zeros: false });
  const own = new HydrofreqError("mine", "Read --as it is");
  const { stations } = reword({ stations: [{ warnings: [about("Río", short), about("x", own)] }] }, SHELL_VOICES.es);
  expect(stations[0].warnings).toEqual([
    { code: "short-record", message: expect.stringMatching(/^Río: El registro es corto \(7 valores\)/) },
    { code: "mine", message: "x: Read --as it is" },
  ]);
});
