// The result of `simulate` as tables.

import { counted } from "../../messages/counted.js";
import { ABSENT, commonFormat, type Formatter, fixed, percent } from "../../render/figures.js";
import { grouped } from "../../render/grouped.js";
import { familyName, type Say } from "../../render/language.js";
import { forExtremes, parameterLabel } from "../../render/parameters.js";
import { predictiveName } from "../../render/quantiles.js";
import { labelled } from "../../render/record.js";
import { page, wrap } from "../../render/text.js";
import { jointModelName, marginNotes } from "../joint/table.js";
import type { Accuracy, MethodAccuracy, Simulated, SimulateResult } from "./result.js";

function withError(figure: Simulated | null | undefined, format: Formatter): string {
  if (!figure) return ABSENT;
  return format(figure.value) + (figure.monteCarloError === null ? "" : ` ±${format(figure.monteCarloError)}`);
}

const inPercent: Formatter = (share) =>
  share !== null && Math.abs(share) >= 100 ? (100 * share).toExponential(0) : fixed(share && 100 * share, 1);

function methodName(
  say: Say,
  { method, joint }: Pick<MethodAccuracy, "method" | "joint">,
  { margins }: SimulateResult,
): string {
  return margins ? `${method} ${joint ? say("joint", "conjunto") : say("alone", "sola")}` : method;
}

function quantileName(
  say: Say,
  target: { station: number; returnPeriod: number },
  { margins }: SimulateResult,
): string {
  return `${margins ? `${say("Station", "Estación")} ${target.station}, ` : ""}T = ${target.returnPeriod}`;
}

function accuracyGroup(say: Say, name: string, entries: [string, Accuracy][]): { title: string; rows: string[][] } {
  const sizes = entries.map(([, { rmse }]) => rmse?.value ?? Number.POSITIVE_INFINITY);
  const least = Math.min(...sizes);
  const common = commonFormat([Number.isFinite(least) ? least : null], 3);
  const format: Formatter = (value) =>
    value !== null && Math.abs(value) > 1e3 * least ? value.toExponential(0) : common(value);
  return {
    title: `${name} (${say("true", "verdadero")} ${common(entries[0][1].trueValue)})`,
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

function accuracyTable(say: Say, result: SimulateResult): string {
  const { methods } = result;
  const ofParameters = Object.keys(result.parameters).map((name) =>
    accuracyGroup(
      say,
      parameterLabel(say, name),
      methods.flatMap((entry) =>
        entry.parameters
          .filter((row) => row.name === name)
          .map((row): [string, Accuracy] => [methodName(say, entry, result), row]),
      ),
    ),
  );
  const ofQuantiles = methods[0].quantiles.map((target, i) =>
    accuracyGroup(
      say,
      quantileName(say, target, result),
      methods.map((entry) => [methodName(say, entry, result), entry.quantiles[i]]),
    ),
  );
  const head = say(
    ["Bias", "Bias %", "RMSE", "RMSE %", "Efficiency"],
    ["Sesgo", "Sesgo %", "RECM", "RECM %", "Eficiencia"],
  );
  return grouped(["", ...head], [...ofParameters, ...ofQuantiles]);
}

function coverageTable(say: Say, result: SimulateResult): string | null {
  const methods = result.methods.filter(({ confidence }) => confidence);
  if (methods.length === 0 || methods[0].quantiles.length === 0) return null;
  const groups = methods[0].quantiles.map((target, i) => ({
    title: quantileName(say, target, result),
    rows: methods.map((entry) => {
      const { covered, belowLower, aboveUpper, open } = entry.quantiles[i].coverage ?? {};
      const shares = [covered, belowLower, aboveUpper, open].map((share) => withError(share, inPercent));
      return [`  ${methodName(say, entry, result)}`, entry.confidence?.method ?? "", ...shares];
    }),
  }));
  const level = percent(methods[0].confidence?.level ?? 0);
  const title = say(
    `Where the true value lay against the ${level} limits (% of the samples with a fit)`,
    `El valor verdadero frente a los límites del ${level} (% de las muestras con ajuste)`,
  );
  const head = say(
    ["Limits", "Covered", "Below lower", "Above upper", "Open limit"],
    ["Límites", "Dentro", "Debajo", "Encima", "Abierto"],
  );
  return `${wrap(title)}\n${grouped(["", ...head], groups)}`;
}

function exceedanceTable(say: Say, result: SimulateResult): string | null {
  const { methods, extreme } = result;
  if (!methods[0].quantiles[0]?.exceedance) return null;
  const groups = methods[0].quantiles.map((target, i) => {
    const format: Formatter = (share) => fixed(share && 100 * share, Math.round(Math.log10(target.returnPeriod)));
    return {
      title: `${quantileName(say, target, result)} (${percent(1 / target.returnPeriod, 3)})`,
      rows: methods.map(({ method, quantiles }) => {
        const { value, predictive } = quantiles[i].exceedance ?? {};
        return [`  ${method}`, withError(value, format), withError(predictive, format)];
      }),
    };
  });
  const title = say(
    `How often a later year would be ${extreme === "max" ? "above" : "below"} the estimate (% of years)`,
    `Con qué frecuencia un año posterior quedaría por ${extreme === "max" ? "encima" : "debajo"} de la estimación (% de los años)`,
  );
  return `${wrap(title)}\n${grouped(["", say("Value", "Valor"), predictiveName(say)], groups)}`;
}

function failureLines(say: Say, result: SimulateResult): string {
  const failed = result.methods.filter(({ failures }) => failures.count > 0);
  if (failed.length === 0) return say("Every sample had a fit.", "Todas las muestras tuvieron ajuste.");
  const lines = failed.map((entry) => {
    const { count, share, causes } = entry.failures;
    const reasons = causes.map((cause) => `${cause.count} ${cause.code}`).join(", ");
    return wrap(
      `${counted(count, say("sample", "muestra"))} (${withError(share, inPercent)}%): ${reasons}`,
      `  ${methodName(say, entry, result)}: `,
    );
  });
  return [say("Samples without a fit", "Muestras sin ajuste"), ...lines].join("\n");
}

function heading(say: Say, result: SimulateResult): string {
  const { distribution, model, margins, extreme, parameters, zeroProbability, n, samples, seed } = result;
  const families = margins ?? [distribution ?? ""];
  const name = model ? jointModelName(say, model, families) : familyName(say, families[0]);
  const values = Object.entries(parameters).map(([name, value]) => `${parameterLabel(say, name)} ${value}`);
  if (zeroProbability > 0) values.push(`${say("zero with probability", "cero con probabilidad")} ${zeroProbability}`);
  const drawn = say(
    `${samples} of ${n.join(" and ")} years, seed ${seed}`,
    `${samples} de ${n.join(" y ")} años, semilla ${seed}`,
  );
  return [
    labelled(say, say("Model", "Modelo"), `${name}, ${forExtremes(say, extreme)}`),
    labelled(say, say("Truth", "Población"), values.join(", ")),
    labelled(say, say("Samples", "Muestras"), drawn),
    ...marginNotes(say, families, extreme),
  ].join("\n");
}

export function simulateTable(say: Say, result: SimulateResult): string {
  const reference = methodName(say, { method: result.referenceMethod, joint: false }, result);
  const legend = say(
    `± is the Monte Carlo standard error. Efficiency is the mean squared error of ${reference} over the method's, on the samples that both fitted: above 1 is better.`,
    `± es el error estándar de Monte Carlo, y RECM la raíz del error cuadrático medio. La eficiencia es el error cuadrático medio de ${reference} entre el del método, en las muestras que ambos ajustaron: más de 1 es mejor.`,
  );
  return page(
    heading(say, result),
    accuracyTable(say, result),
    coverageTable(say, result),
    exceedanceTable(say, result),
    failureLines(say, result),
    wrap(legend),
  );
}
