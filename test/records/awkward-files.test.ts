// Invented records in layouts that users really have, each with its right answer in expected.json.

import { Command } from "commander";
import { expect, it } from "vitest";
import { summariseRecord } from "../../src/records/summary.js";
import { addInputOptions, loadRecord } from "../../src/shell/input.js";
import { fixture, readJson, run } from "../support.js";
import { said } from "./support.js";

const { cases } = readJson(fixture("awkward-files/expected.json"));

/** The warning that names the fault, in each file that is only to be warned of. */
const WARNINGS = {
  "usgs-daily-mean-peaks.rdb": /Daily means.*13 of 25/,
  "usgs-stage-other-datum.rdb": /datum.*10 of 25/,
  "rain-code-8888.csv": /8888 looks like a code.*20\d\d-\d\d-\d\d/,
  "minima-header.csv": /"Minima".*--extreme min/,
  "lost-decimal-mark.csv": /Far too large.*20\d\d-\d\d-\d\d/,
};

/** What `fit` is given. Only `b17c` has a say in its record, so only it is run in full. */
async function outcomeOf(command, path, flags) {
  if (command === "b17c") return JSON.parse(run([command, path, ...flags, "--json"]).stdout);
  const parser = addInputOptions(new Command().option("--extreme <kind>")).parse(flags, { from: "user" });
  return loadRecord(path, parser.opts()).then(
    (record) => ({ record: summariseRecord(record), warnings: record.warnings }),
    ({ code, message }) => ({ error: { code, message } }),
  );
}

it.each(cases)("$file", async ({ file, command, arguments: flags, right }) => {
  const { error, record, warnings, quantiles } = await outcomeOf(command, fixture(`awkward-files/${file}`), flags);
  const { error: code, says = "", warns, mean, q100, ...facts } = right;
  if (code) {
    expect(error).toEqual({ code: code === true ? expect.any(String) : code, message: expect.stringContaining(says) });
    return;
  }
  expect(error).toBeUndefined();
  expect(record).toMatchObject(facts);
  if (warns) expect(said({ notes: [], warnings })).toMatch(WARNINGS[file]);
  if (mean) expect(record.mean).toBeCloseTo(mean, 3);
  if (q100) expect(quantiles.find(({ returnPeriod }) => returnPeriod === 100).value / q100).toBeCloseTo(1, 3);
});
