import { spawnSync } from "node:child_process";
import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { batch, listed, longTable, network, stationFile } from "./support.js";

describe("the files of a batch", () => {
  it("keeps the order of the arguments, sorts each folder by path, and takes a file once", () => {
    const cwd = network({ "z.csv": 0, "d/b.csv": 1, "d/a/x.txt": 2, "d/a.csv": 3, "d/C": 4 });
    const { sources, status } = listed(cwd, ["z.csv", "d/b.csv", "d/", "./z.csv", join(cwd, "d")]);
    expect(sources).toEqual(["z.csv", "d/b.csv", "d/C", "d/a.csv", "d/a/x.txt"]);
    expect(status).toBe(0);
  });

  it("expands globs itself, and takes a name that only looks like one as it is", () => {
    const cwd = network({ "a.csv": 0, "b.txt": 1, "d/c.csv": 2, "d/e/f.csv": 3, "d/g.txt": 4, "[1].dat": 5 });
    expect(listed(cwd, ["*.csv"]).sources).toEqual(["a.csv"]);
    expect(listed(cwd, ["**/*.csv"]).sources).toEqual(["a.csv", "d/c.csv", "d/e/f.csv"]);
    expect(listed(cwd, ["d/*.{txt,dat}", "?/e", "[1].dat"]).sources).toEqual(["d/g.txt", "d/e/f.csv", "[1].dat"]);
    expect(listed(cwd, [join(cwd, "*/c.csv")]).sources).toEqual([join(cwd, "d/c.csv")]);
  });

  it("passes over litter in silence, and documents and earlier results with a note", () => {
    const litter = [".DS_Store", "~$a.xlsx", "._a.csv", "a.csv~", "Thumbs.db", ".git/config", "__MACOSX/a.csv"];
    const files = { "a.csv": 0, "README.md": "# Notes", ...Object.fromEntries(litter.map((name) => [name, "\0"])) };
    const cwd = network(files);
    for (const format of ["table", "csv", "json", "jsonl"]) batch(cwd, ["a.csv", "--format", format, "-o", format]);
    const { sources, status, stderr } = listed(cwd, ["."]);
    expect([sources, status]).toEqual([["./a.csv"], 0]);
    expect(stderr).toContain("Passed over, as holding no record: ./README.md, ./csv, ./json, ./jsonl, ./table.");
    expect(listed(cwd, ["a.csv", "~$a.xlsx"]).sources).toEqual(["a.csv"]);
  });

  it.skipIf(process.platform === "win32")("follows links, but not in loops, and does not wait on a pipe", () => {
    const cwd = network({ "d/real/a.csv": 0, "other/b.csv": 1, "beside.csv": 2 });
    const links = { "d/alias": "real", "d/0.csv": "real/a.csv", "d/real/up": "..", "d/out": "..", "d/self": "self" };
    for (const [path, target] of Object.entries({ ...links, "d/other": "../other", "other/back": "../d" }))
      symlinkSync(target, join(cwd, path));
    spawnSync("mkfifo", [join(cwd, "d/pipe")]);
    for (const path of ["d", "d/**/*.csv"]) {
      const { sources, status } = listed(cwd, [path]);
      expect([sources, status]).toEqual([["d/other/b.csv", "d/real/a.csv"], 0]);
    }
    symlinkSync("nowhere.csv", join(cwd, "d/lost.csv"));
    expect(listed(cwd, ["d"]).rows[0]).toMatchObject({ record: { name: "lost" }, error: { code: "file-not-found" } });
  });

  it("gives a row to a path that yields nothing, and refuses a run that has only such paths", () => {
    const cwd = network({ "a.csv": 0 });
    mkdirSync(join(cwd, "empty"));
    const { rows, status } = listed(cwd, ["empty", "*.dat", "gone.csv", "a.csv"]);
    expect(rows.map(({ error }) => error?.code)).toEqual(["no-files", "no-files", "file-not-found", undefined]);
    expect(status).toBe(3);
    for (const path of ["empty", "*.dat", "nowhere/*.csv", "gone.csv"]) {
      expect(batch(cwd, [path])).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining(path) });
    }
  });

  it("reads long and wide tables and standard input, and narrows them by --station", () => {
    const wide = stationFile(0)
      .replace("flow", "North,South")
      .replace(/,(\d.*)/g, ",$1,$1");
    const cwd = network({ "wide.csv": wide });
    const input = longTable(["B", "A", "C"]);
    const names = (args) => listed(cwd, args, { input }).rows.map(({ record }) => record.name);
    expect(names(["-", "wide.csv", "-"])).toEqual(["B", "A", "C", "North", "South"]);
    expect(names(["-", "--station", "C,A"])).toEqual(["C", "A"]);
  });

  it.each([
    ["--shard 0/4", "from 1 to n"],
    ["--shard 5/4", "from 1 to n"],
    ["--jobs 0", "whole number"],
    ["--rank aic", "Add --best"],
    ["--dist gev,gumbel", "add --best"],
    ["--dist gevv", "Did you mean gev?"],
    ["--regional-skew 0.1", "Add --b17c"],
    ["--b17c --method mle", "--method does not apply"],
    ["--b17c --best", "--best does not apply"],
    ["--encoding klingon", "not known"],
    ["--plot curve.svg", "a folder"],
    ["--paper gumbel", "Add --plot"],
    ["--rank aic --lang es", "Agregue --best"],
    ["--b17c --days 1,3", "one number"],
    ["--min-coverage 7", "--min-coverage"],
  ])("refuses %s before it reads a file", (flags, remedy) => {
    const outcome = batch(network({}), ["gone.csv", ...flags.split(" ")]);
    expect(outcome).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(remedy) });
  });
});
