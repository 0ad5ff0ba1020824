// The result of `b17c`, as a table for a memo.

import { counted } from "../../messages/counted.js";
import { fixed } from "../../render/figures.js";
import { historyLines, thresholdTable } from "../../render/historic.js";
import type { Say } from "../../render/language.js";
import { parameterTable } from "../../render/parameters.js";
import { designTitle, limitsNote, quantileTable, rarityTable } from "../../render/quantiles.js";
import { labelled, recordBrief } from "../../render/record.js";
import { page } from "../../render/text.js";
import { measuresTable } from "../fit/table.js";
import type { B17cResult, LowOutliers, SkewChoice } from "./result.js";

export const b17cModelName = (say: Say): string =>
  say(
    "log-Pearson III by the Expected Moments Algorithm of Bulletin 17C",
    "log-Pearson III por el algoritmo de momentos esperados del Boletín 17C",
  );

export function lowOutlierLine(say: Say, { threshold, count, zeros, test }: LowOutliers): string {
  const how = {
    mgbt: say("Multiple Grubbs-Beck test", "prueba múltiple de Grubbs-Beck"),
    single: say(
      "single Grubbs-Beck test, as half the peaks are zero",
      "prueba simple de Grubbs-Beck, pues la mitad de los gastos son cero",
    ),
    fixed: say("threshold as given", "umbral indicado"),
    none: say("no test", "sin prueba"),
  }[test];
  const found =
    count === 0
      ? say("no low outliers", "sin atípicos bajos")
      : say(counted(count, "low outlier"), counted(count, "atípico bajo", "atípicos bajos"));
  const below = threshold === null ? "" : say(` below ${threshold}`, `, por debajo de ${threshold}`);
  const among = zeros > 0 ? say(`, ${zeros} of them zero`, `, ${zeros} de ellos cero`) : "";
  return `${found}${below}${among} (${how})`;
}

export function skewLine(
  say: Say,
  { option, weighting, station, stationMse, regional, regionalMse }: SkewChoice,
): string {
  const withError = (skew: number, mse: number | null): string =>
    `${fixed(skew, 3)} (${say("MSE", "ECM")} ${fixed(mse, 3)})`;
  const own = `${say("station", "de la estación")} ${withError(station, stationMse)}`;
  if (regional === null) return own;
  const other = `regional ${withError(regional, regionalMse)}`;
  if (option === "regional") return `${other}, ${say("in place of", "en lugar de la")} ${own}`;
  return `${say("weighted", "ponderada")}${weighting === "hwn" ? " (hwn)" : ""}: ${own}, ${other}`;
}

export function b17cTable(say: Say, result: B17cResult): string {
  const { record, years, lowOutliers, skew, thresholds, confidence } = result;
  const level = confidence?.level ?? null;
  return page(
    [
      recordBrief(say, record),
      labelled(say, say("Model", "Modelo"), b17cModelName(say)),
      historyLines(say, years),
      labelled(say, say("Low", "Bajos"), lowOutlierLine(say, lowOutliers)),
      labelled(say, say("Skew", "Asimetría"), skewLine(say, skew)),
    ].join("\n"),
    thresholdTable(say, thresholds),
    parameterTable(say, result.parameters, result.parameterStandardErrors),
    measuresTable(say, result),
    `${designTitle(say, record.unit)}\n${quantileTable(say, result.quantiles, "max", level, record.sd)}`,
    rarityTable(say, result.rarities, "max", level),
    confidence && limitsNote(say, confidence),
  );
}
