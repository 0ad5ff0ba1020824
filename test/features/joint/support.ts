import { readFileSync } from "node:fs";
import { readRecord } from "../../../dist/index.js";
import { fixture } from "../../support.js";

export const load = (names) =>
  Promise.all(
    names.map((name) => readRecord(readFileSync(fixture(name.replace(/(\.csv)?$/, ".csv"))), { source: name })),
  );

/** A CSV of values from a first year on. Null leaves a year out. */
export const csvOf = (values, first = 1950) =>
  `year,flow\n${values.flatMap((value, i) => (value === null ? [] : `${first + i},${value}`)).join("\n")}\n`;

export const mapValues = (record, change) => ({
  ...record,
  observations: record.observations.map((observation) => ({ ...observation, value: change(observation.value) })),
});

export const codesOf = ({ warnings }) => warnings.map(({ code }) => code);
