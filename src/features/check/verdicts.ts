// The verdicts of `check`, in either language. The English is the result's own.

import type { SkipReason } from "../../diagnostics/outcome.js";
import type { Say } from "../../render/language.js";
import type { Conclusion, RecordTest, TestCode } from "./result.js";

export function skipReason(say: Say, reason: SkipReason): string {
  return {
    "too-short": say("there are too few values", "hay muy pocos valores"),
    "sorted-by-size": say("the values are sorted by size", "los valores están ordenados por magnitud"),
    "too-many-gaps": say("the record has too many gaps", "el registro tiene demasiados huecos"),
    "no-variation": say("the values vary too little", "los valores varían muy poco"),
    "negative-values": say("a negative value has no logarithm", "un valor negativo no tiene logaritmo"),
  }[reason];
}

/** What a test says when it passes, and when it fails. */
function spanishWordings({ statistic, details }: RecordTest, dated: boolean): Record<TestCode, [string, string]> {
  const { after, meanBefore, meanAfter, period, count } = details;
  const positive = Number(statistic) > 0;
  const since = `después ${dated ? "de" : "del valor"} ${after}`;
  const shift = `La media es ${Number(meanAfter) > Number(meanBefore) ? "mayor" : "menor"} ${since}.`;
  const alternate = "Los años altos y bajos se alternan.";
  const outliers = (side: string): [string, string] => [
    `Sin valores atípicos ${side}s.`,
    count === 1 ? `1 valor inusualmente ${side}.` : `${count} valores inusualmente ${side}s.`,
  ];
  return {
    "lag-1": ["Sin persistencia.", positive ? "Cada año se parece al anterior." : alternate],
    correlogram: ["Los años parecen independientes.", "Los años no son independientes."],
    spectrum: ["Sin ciclos.", period ? `Un ciclo de unos ${Number(period.toFixed(1))} años.` : "Una deriva lenta."],
    "mann-kendall": ["Sin tendencia.", `Los valores ${positive ? "aumentan" : "disminuyen"} con el tiempo.`],
    pettitt: ["Sin cambios bruscos.", `El nivel cambia ${since}.`],
    helmert: ["Serie homogénea.", positive ? "Los años altos y bajos vienen en rachas." : alternate],
    student: ["Las dos mitades concuerdan.", shift],
    "cramer-60": ["El último 60% es como el resto.", shift],
    "cramer-30": ["El último 30% es como el resto.", shift],
    "high-outliers": outliers("alto"),
    "low-outliers": outliers("bajo"),
  };
}

export function verdictText(say: Say, test: RecordTest, dated: boolean): string {
  const { code, verdict, reason, message } = test;
  if (reason) return say(message, `No se aplica: ${skipReason(say, reason)}.`);
  if (verdict === "inconclusive") return say(message, "Rebasa el límite, pero puede ser azar.");
  return say(message, spanishWordings(test, dated)[code][verdict === "fail" ? 1 : 0]);
}

const SPANISH_CONCLUSIONS: Record<Conclusion["code"], string> = {
  random:
    "Ninguna prueba detecta tendencia, cambios, persistencia ni ciclos: en esos aspectos el registro es apto para el " +
    "análisis de frecuencias.",
  doubtful:
    "El registro falla en alguna prueba al nivel del 5%, pero en ninguna al 1%. Con tantas pruebas eso ocurre a menudo por " +
    "azar: busque una causa en la historia de la estación antes de descartar años.",
  "not-random":
    "El registro falla en alguna prueba al nivel del 1%, así que es poco probable que sus años sean independientes y " +
    "de una misma distribución, como supone el ajuste. Busque una presa, una derivación, un cambio de uso del suelo o " +
    "una nueva curva de gastos, y ajuste los años que representen las condiciones actuales.",
  untested: "No fue posible probar la independencia ni la homogeneidad de los años.",
};

export const conclusionText = (say: Say, { code, message }: Conclusion): string =>
  say(message, SPANISH_CONCLUSIONS[code]);
