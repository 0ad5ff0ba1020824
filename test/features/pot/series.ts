import { join } from "node:path";
import { ROOT, readJson } from "../../support.js";

export const reference = readJson(join(ROOT, "test/reference/pot.json"));

/** Values at even steps from the start of 2001. */
export const dated = (values, hours = 24) => ({
  dates: values.map((_, i) => new Date(Date.UTC(2001, 0, 1, i * hours)).toISOString().slice(0, hours === 24 ? 10 : 16)),
  values,
});

/** Twelve invented years, with two gaps. */
export const series = dated(reference.flow.split(" ").map(Number));

export const csvOf = ({ dates, values }) =>
  `date,flow (m3/s)\n${dates.map((date, i) => `${date},${Number.isNaN(values[i]) ? "" : values[i]}`).join("\n")}\n`;

export const codesOf = (notices) => notices.map(({ code }) => code);
