import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { linkSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, it, onTestFinished } from "vitest";
import { ROOT } from "../../support.js";
import { batch, longTable, network, numbered, stationFile } from "./support.js";

const COMMAND = join(ROOT, "bin/hydrofreq.js");
const read = (cwd, name) => readFileSync(join(cwd, name), "utf8");
const shell = (cwd, script) =>
  spawnSync("sh", ["-c", `batch() { "$0" "${COMMAND}" batch "$@"; }; ${script}`, process.execPath], {
    cwd,
    encoding: "utf8",
  });

/** A run that would take minutes. */
function startLongRun(...flags) {
  const cwd = network({ "long.csv": longTable(numbered(2000)), "out.csv": "earlier" });
  const args = [
    "batch",
    "long.csv",
    "--method",
    "mle",
    "--ci",
    "bootstrap",
    "--replicates",
    "3000",
    "--jobs",
    "2",
    ...flags,
  ];
  const child = spawn(process.execPath, [COMMAND, ...args], { cwd });
  onTestFinished(() => void child.kill("SIGKILL"));
  return { cwd, child, closed: once(child, "close") };
}

describe.skipIf(process.platform === "win32")("the output of a batch", () => {
  it.each(["out.csv", "out.txt"])("may be %s in the folder that is read, twice", (name) => {
    const cwd = network({ "a.csv": 0, "b.csv": 1 });
    expect(batch(cwd, [".", "-o", name])).toMatchObject({ status: 0, stdout: "" });
    const first = read(cwd, name);
    expect(batch(cwd, [".", name, "-o", name]).status).toBe(0);
    expect(read(cwd, name)).toBe(first);
    expect(readdirSync(cwd)).toHaveLength(3);
  });

  it("may be sent into that folder by the shell", () => {
    const cwd = network({ "a.csv": 0 });
    expect(shell(cwd, "batch . --format csv > out.csv 2> messages.txt").status).toBe(0);
    expect(read(cwd, "messages.txt")).toContain("1 station: 1 fitted, 0 failed.");
  });

  it("never overwrites an input, under any name", () => {
    const cwd = network({ "d/a.csv": 0, "d/b.csv": 1 });
    symlinkSync("d/b.csv", join(cwd, "soft.csv"));
    linkSync(join(cwd, "d/b.csv"), join(cwd, "hard.csv"));
    const ways = ["d -o d/b.csv", "'d/*.csv' -o soft.csv", "d --shard 1/2 -o hard.csv", "- -o d/b.csv < d/b.csv"];
    for (const way of [...ways, "d >> d/b.csv"]) {
      expect(shell(cwd, `batch ${way}`), way).toMatchObject({
        status: 2,
        stderr: expect.stringMatching("is an input"),
      });
    }
    expect(read(cwd, "d/b.csv")).toBe(stationFile(1));
  });

  it("leaves an earlier file intact when there is no room for the new one", () => {
    const cwd = network({ "long.csv": longTable(numbered(100)), "out.csv": "earlier" });
    const { status, stderr } = shell(cwd, "ulimit -f 8; batch long.csv --ci none -o out.csv");
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^Error: Cannot write out.csv: .*\n$/)]);
    expect([read(cwd, "out.csv"), readdirSync(cwd)]).toEqual(["earlier", ["long.csv", "out.csv"]]);
  });

  it.each(["SIGINT", "SIGTERM"])("leaves an earlier file intact, and no draft, after %s", async (signal) => {
    const { cwd, child, closed } = startLongRun("-o", "out.csv");
    const hasRows = (name) => name.endsWith(".part") && statSync(join(cwd, name)).size > 0;
    while (!readdirSync(cwd).some(hasRows)) await sleep(20);
    child.kill(signal);
    expect(await closed).toEqual([null, signal]);
    expect([read(cwd, "out.csv"), readdirSync(cwd)]).toEqual(["earlier", ["long.csv", "out.csv"]]);
  });

  it("streams, and ends quietly when its reader has gone", async () => {
    const { child, closed } = startLongRun("--format", "jsonl");
    const messages = child.stderr.toArray();
    const [first] = await once(child.stdout, "data");
    child.stdout.destroy();
    expect(String(first)).toContain('"name":"S0000"');
    expect([await closed, await messages]).toEqual([[0, null], []]);
  });
});
