import { writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { pack, unpack } from "../../../src/features/batch/workers/parcel.js";
import { sourcesOfShard, stationsOfShard } from "../../../src/features/batch/workers/shard.js";
import { SHELL_VOICES } from "../../../src/messages/voice.js";
import { readRecord } from "../../../src/records/read.js";
import { batch, listed, longTable, network, numbered, stationFile } from "./support.js";

const traced = { env: { ...process.env, NODE_DEBUG: "worker" } };
const workersIn = (stderr) => stderr.match(/created Worker with ID/g)?.length ?? 0;
const untraced = (stderr) => stderr.match(/^(Warning|Error|\d+ stations):.*/gm);

/** Makes the main thread slow on any machine, by a pause at each look at the clock, and tells how many there were. */
const SLOW_CLOCK = `if (require("node:worker_threads").isMainThread) {
  const now = performance.now.bind(performance);
  let looks = 0;
  performance.now = () => (looks++, Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 6), now());
  process.on("exit", () => require("node:fs").writeSync(2, "looks " + looks));
}`;

describe("threads", () => {
  it.each(["long.csv", "files"])("change no byte of the output for %s", (path) => {
    const names = numbered(600);
    const files = Object.fromEntries(names.map((name, i) => [`files/${name}.csv`, i === 390 ? "bad" : i]));
    const table = longTable(names).replace(/S0390,1975,.*/, "S0390,1975,high");
    const cwd = network({ ...files, "files/S0380.csv": longTable(["A"]), "long.csv": table, "slow.cjs": SLOW_CLOCK });
    const args = [path, "--replicates", "100", "-T", "1000", "--json", "--jobs"];
    const alone = batch(cwd, [...args, "1"], traced);
    const shared = batch(cwd, [...args, "3"], { env: { ...traced.env, NODE_OPTIONS: "--require ./slow.cjs" } });
    expect([workersIn(alone.stderr), workersIn(shared.stderr)]).toEqual([0, 2]);
    // The main thread looks at least twice for each station that it fits itself.
    expect(Number(/looks (\d+)/.exec(shared.stderr)[1])).toBeLessThan(2 * 550);
    expect(shared.stdout).toBe(alone.stdout);
    expect(untraced(shared.stderr)).toEqual(untraced(alone.stderr));
    expect(JSON.parse(shared.stdout)).toMatchObject({ fitted: 599, failed: 1 });
  });

  it("keep the run's language in notes, warnings, errors and the tally", () => {
    const names = numbered(400);
    const table = longTable(names)
      .replace(/(S\d+[13579],1975),.*/g, "$1,NA")
      .replace(/(S\d+0,1976),.*/g, "$1,high");
    const cwd = network({
      "long.csv": table,
      "slow.cjs": SLOW_CLOCK,
      ...Object.fromEntries(names.map((name) => [`z/${name}.csv`, ""])),
    });
    const args = ["long.csv", "z", "nowhere", "--ci", "none", "-T", "1000", "--json", "--lang", "es", "--jobs"];
    const alone = batch(cwd, [...args, "1"]);
    const shared = batch(cwd, [...args, "2"], { env: { ...traced.env, NODE_OPTIONS: "--require ./slow.cjs" } });
    expect(workersIn(shared.stderr)).toBe(1);
    expect(shared.stdout).toBe(alone.stdout);
    for (const line of alone.stderr.trim().split("\n")) expect(shared.stderr).toContain(line);
    expect(alone.stderr).toMatch(/^Nota: missing-values \(200 estaciones.*801 estaciones: 360 con ajuste, 441 sin/s);
    const messages = alone.stdout.match(/(?<="message":")[^"]*/g);
    expect(messages.length).toBeGreaterThan(800);
    expect(messages.filter((text) => /\b(the|is|of)\b|`/.test(text))).toEqual([]);
  });

  it("are not started for the last station", () => {
    const { stderr, status } = batch(network({ "a.csv": 0, "b.csv": 1 }), [".", "--jobs", "8"], traced);
    expect([workersIn(stderr), status]).toEqual([0, 0]);
  });

  it("get the very records that were read", async () => {
    const texts = [stationFile(0), "flow\n1\n5\n3\n", "date,flow\n2001-03-14,5\n2002-04-15,7\n2003-05-16,6\n"];
    const records = await Promise.all(texts.map((text) => readRecord(text)));
    const readings = [[records[0], { code: "bad", message: "Bad." }, records[1]], [records[2]], [records[0]]];
    const stations = readings.map((own, index) => ({
      name: "a",
      source: "b",
      index,
      shared: true,
      read: () => [...own],
    }));
    const received = [...unpack(structuredClone(pack(stations, [], SHELL_VOICES.en)))];
    expect(received.map((station) => station.read())).toEqual(readings);
  });
});

describe("shards", () => {
  it("hold every station once and in order, whatever the sizes of the files", () => {
    const file = fc.record({ size: fc.oneof(fc.nat(3), fc.nat(2 ** 28)), stations: fc.integer({ min: 1, max: 9 }) });
    const property = fc.property(fc.array(file), fc.integer({ min: 1, max: 30 }), (files, count) => {
      const all = files.map(({ size, stations }, i) => ({ size, names: numbered(stations).map((name) => i + name) }));
      const taken = numbered(count).flatMap((_, i) => {
        const { shard, sources } = sourcesOfShard(all, { index: i + 1, count });
        return sources.flatMap((source) => stationsOfShard(source.names, source, shard));
      });
      expect(taken).toEqual(all.flatMap(({ names }) => names));
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it("split a table evenly, and in turn give the bytes of the whole run", () => {
    const cwd = network({ "a.csv": 0, "long.csv": longTable(numbered(30)), "z.csv": "" });
    const run = (...more) => batch(cwd, [".", "--format", "jsonl", ...more]);
    const parts = ["1/3", "2/3", "3/3"].map((shard) => run("--shard", shard));
    expect(parts.map(({ stdout }) => stdout).join("")).toBe(run().stdout);
    for (const { stdout } of parts) expect(Math.abs(stdout.split("\n").length - 1 - 32 / 3)).toBeLessThan(2);
    expect(parts.map(({ status }) => status)).toEqual([0, 0, 3]);
  });

  it("are not moved by the results of the others, and may be empty", () => {
    const cwd = network({ "a.csv": 0, "b.csv": 1 });
    batch(cwd, [".", "--shard", "1/2", "-o", "0.csv"]);
    writeFileSync(join(cwd, "slurm-1.out"), "a log\n".repeat(999));
    const parts = ["1/2", "2/2"].map((shard) => listed(cwd, [".", "--shard", shard]).sources);
    expect(parts).toEqual([["./a.csv"], ["./b.csv"]]);
    const empty = batch(cwd, [".", "--shard", "1/9", "--json"]);
    expect([JSON.parse(empty.stdout).stations, empty.status]).toEqual([[], 0]);
  });

  it("like neighbours, change no byte of a station's line", () => {
    const cwd = network({ "long.csv": longTable(numbered(20)) });
    for (const flags of [[], ["--method", "mle"]]) {
      const run = (...more) => batch(cwd, ["long.csv", "--format", "jsonl", ...flags, ...more]).stdout;
      expect(run().split("\n")[17]).toBe(run("--station", "S0017").trimEnd());
    }
  });
});
