// The result of `simulate` as tables.

import { findFamily } from "../../distributions/registry.js";
import { counted } from "../../messages/counted.js";
import { LIBRARY_VOICE } from "../../messages/voice.js";
import { ABSENT, commonFormat, type Formatter, fixed, percent, significant } from "../../render/figures.js";
import { speaker } from "../../render/language.js";
import { labelled } from "../../render/record.js";
import { columns, page, WIDTH, wrap } from "../../render/text.js";
import { jointModelName, marginNotes } from "../joint/table.js";
import type { Accuracy, MethodAccuracy, Simulated, SimulateResult } from "./result.js";

function withError(figure: Simulated | null | undefined, format: Formatter): string {
  if (!figure) return ABSENT;
  return format(figure.value) + (figure.monteCarloError === null ? "" : ` ±${format(figure.monteCarloError)}`);
}

const inPercent: Formatter = (share) =>
  share !== null && Math.abs(share) >= 100 ? (100 * share).toExponential(0) : fixed(share && 100 * share, 1);

/** A cell with its ± under those of the cells above and below. */
function alignErrors(rows: readonly string[][]): string[][] {
  const tail = (cell: string): number => / ±.*/.exec(cell)?.[0].length ?? 0;
  const widths = rows[0].map((_, j) => Math.max(...rows.map((row) => tail(row[j]))));
  return rows.map((row, i) => (i === 0 ? row : row.map((cell, j) => cell + " ".repeat(widths[j] - tail(cell)))));
}

function methodName({ method, joint }: MethodAccuracy, { margins }: SimulateResult): string {
  return margins ? `${method} ${joint ? "joint" : "alone"}` : method;
}

function quantileName(
  { station, returnPeriod }: MethodAccuracy["quantiles"][number],
  { margins }: SimulateResult,
): string {
  return margins ? `Station ${station}, T = ${returnPeriod}` : `T = ${returnPeriod}`;
}

/** One table, with a group of rows for each thing estimated. A group is a title and a row a method. */
function grouped(head: string[], groups: readonly { title: string; rows: string[][] }[]): string {
  const lines = columns(alignErrors([head, ...groups.flatMap(({ rows }) => rows)]), "lr").split("\n");
  if (head.length > 3 && lines.some((line) => line.length > WIDTH)) {
    // Too wide for the page: the later columns go below.
    const halves = [(row: string[]) => row.slice(0, 3), (row: string[]) => row.toSpliced(1, 2)];
    const parts = halves.map((half) =>
      grouped(
        half(head),
        groups.map(({ title, rows }) => ({ title, rows: rows.map(half) })),
      ),
    );
    return parts.join("\n\n");
  }
  const body = lines.slice(1);
  return [lines[0], ...groups.flatMap(({ title, rows }) => [title, ...body.splice(0, rows.length)])].join("\n");
}

function accuracyGroup(name: string, entries: [string, Accuracy][]): { title: string; rows: string[][] } {
  const sizes = entries.map(([, { rmse }]) => rmse?.value ?? Number.POSITIVE_INFINITY);
  const least = Math.min(...sizes);
  const common = commonFormat([Number.isFinite(least) ? least : null], 3);
  const format: Formatter = (value) =>
    value !== null && Math.abs(value) > 1e3 * least ? value.toExponential(0) : common(value);
  return {
    title: `${name} (true ${significant(entries[0][1].trueValue, 5)})`,
    rows: entries.map(([method, { bias, relativeBias, rmse, relativeRmse, efficiency }]) => [
      `  ${method}`,
      withError(bias, format),
      withError(relativeBias, inPercent),
      withError(rmse, format),
      withError(relativeRmse, inPercent),
      withError(efficiency, (ratio) => (ratio !== null && ratio >= 100 ? ratio.toExponential(0) : fixed(ratio, 2))),
    ]),
  };
}

function accuracyTable(result: SimulateResult): string {
  const { methods } = result;
  const ofParameters = Object.keys(result.parameters).map((name) =>
    accuracyGroup(
      name,
      methods.flatMap((entry) =>
        entry.parameters
          .filter((row) => row.name === name)
          .map((row): [string, Accuracy] => [methodName(entry, result), row]),
      ),
    ),
  );
  const ofQuantiles = methods[0].quantiles.map((target, i) =>
    accuracyGroup(
      quantileName(target, result),
      methods.map((entry) => [methodName(entry, result), entry.quantiles[i]]),
    ),
  );
  return grouped(["", "Bias", "Bias %", "RMSE", "RMSE %", "Efficiency"], [...ofParameters, ...ofQuantiles]);
}

function coverageTable(result: SimulateResult): string | null {
  const methods = result.methods.filter(({ confidence }) => confidence);
  if (methods.length === 0 || methods[0].quantiles.length === 0) return null;
  const groups = methods[0].quantiles.map((target, i) => ({
    title: quantileName(target, result),
    rows: methods.map((entry) => {
      const { covered, belowLower, aboveUpper, open } = entry.quantiles[i].coverage ?? {};
      const shares = [covered, belowLower, aboveUpper, open].map((share) => withError(share, inPercent));
      return [`  ${methodName(entry, result)}`, entry.confidence?.method ?? "", ...shares];
    }),
  }));
  const title = `Where the true value lay against the ${percent(methods[0].confidence?.level ?? 0)} limits (% of the samples with a fit)`;
  return `${title}\n${grouped(["", "Limits", "Covered", "Below lower", "Above upper", "Open limit"], groups)}`;
}

function failureLines(result: SimulateResult): string {
  const failed = result.methods.filter(({ failures }) => failures.count > 0);
  if (failed.length === 0) return "Every sample had a fit.";
  const lines = failed.map((entry) => {
    const { count, share, causes } = entry.failures;
    const reasons = causes.map((cause) => `${cause.count} ${cause.code}`).join(", ");
    return wrap(
      `${counted(count, "sample")} (${withError(share, inPercent)}%): ${reasons}`,
      `  ${methodName(entry, result)}: `,
    );
  });
  return ["Samples without a fit", ...lines].join("\n");
}

function heading(result: SimulateResult): string {
  const { distribution, model, margins, extreme, parameters, zeroProbability, n, samples, seed } = result;
  const name = model && margins ? jointModelName(model, margins) : LIBRARY_VOICE.say(findFamily(distribution).label);
  const values = Object.entries(parameters).map(([name, value]) => `${name} ${value}`);
  if (zeroProbability > 0) values.push(`zero with probability ${zeroProbability}`);
  return [
    labelled(speaker("en"), "Model", `${name}, for annual ${extreme === "max" ? "maxima" : "minima"}`),
    labelled(speaker("en"), "Truth", values.join(", ")),
    labelled(speaker("en"), "Samples", `${samples} of ${n.join(" and ")} years, seed ${seed}`),
    ...marginNotes(margins ?? [findFamily(distribution).name], extreme),
  ].join("\n");
}

export function simulateTable(result: SimulateResult): string {
  const reference = result.referenceMethod + (result.margins ? " alone" : "");
  return page(
    heading(result),
    accuracyTable(result),
    coverageTable(result),
    failureLines(result),
    wrap(
      `± is the Monte Carlo standard error. Efficiency is the mean squared error of ${reference} over the method's, on the samples that both fitted: above 1 is better.`,
    ),
  );
}
