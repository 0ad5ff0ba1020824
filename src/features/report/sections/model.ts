// The adopted fit: its curve, its parameters, and how closely it follows the record.

import type { GoodnessOfFit } from "../../../diagnostics/goodness-result.js";
import { findFamily } from "../../../distributions/registry.js";
import { commonFormat, fixed, percent } from "../../../render/figures.js";
import { FIT_TESTS, testFigures } from "../../../render/goodness.js";
import { capital, fitName, quantityName, type Say, withUnit } from "../../../render/language.js";
import { type Content, type Markup, markup } from "../../../render/markup.js";
import { parameterTable } from "../../../render/page/parameters.js";
import { facts, figure, inThousands, note, section, sideBySide, table, together } from "../../../render/page/parts.js";
import { beside } from "../../../render/plots/figure.js";
import { shapeRows } from "../../../render/prior.js";
import { b17cFigure } from "../../b17c/plot.js";
import { b17cModelName, lowOutlierLine, skewLine } from "../../b17c/table.js";
import { measureName } from "../../compare/table.js";
import { fitFigure } from "../../fit/plot.js";
import type { FitResult } from "../../fit/result.js";
import { histogramBlock, quantileBlock, ratioBlock } from "../plot.js";
import type { Study } from "../report.js";

function measuresTable(say: Say, { fit }: FitResult): Markup {
  const error = inThousands(say, commonFormat([fit.standardError], 3));
  return table({
    head: [say("Measure of fit", "Medida de ajuste"), say("Value", "Valor")],
    rows: [
      [capital(measureName(say, "se")), error(fit.standardError)],
      [capital(measureName(say, "mae")), error(fit.meanAbsoluteError)],
      [say("Log-likelihood", "Log-verosimilitud"), fixed(fit.logLikelihood, 2)],
      ["AIC", fixed(fit.aic, 2)],
    ],
    alignment: "lr",
  });
}

function parameterNotes(say: Say, { distribution, extreme, zeroProbability }: FitResult): Content {
  const convention = findFamily(distribution).parameterNote?.(extreme);
  const chance = percent(zeroProbability, 3);
  const zeros = say(
    `A year is zero with probability ${chance}. The parameters and measures of fit are those of the other years.`,
    `La probabilidad de un año nulo es del ${chance}. Los parámetros y las medidas de ajuste son los de los demás años.`,
  );
  return [convention && note(say.message(convention)), zeroProbability > 0 && note(zeros)];
}

export const adoptedName = (say: Say, fit: Study["fit"]): string =>
  "skew" in fit ? b17cModelName(say) : fitName(say, fit);

/** What the fit took besides the record: a prior, or Bulletin 17C's skew and low outliers. */
function assumptions(say: Say, fit: Study["fit"]): Content {
  if ("skew" in fit) {
    return facts([
      [say("Skew", "Asimetría"), skewLine(say, fit.skew)],
      [say("Low outliers", "Atípicos bajos"), lowOutlierLine(say, fit.lowOutliers)],
    ]);
  }
  const [head, ...rows] = shapeRows(say, fit) ?? [];
  return head && table({ head, rows, alignment: "lr" });
}

export function curveSection(say: Say, { fit, frequencyPlot: plot }: Study): Markup {
  const { body, notes } = "result" in plot ? b17cFigure(say, plot) : fitFigure(say, plot);
  return section(
    "curve",
    say("Frequency curve", "Curva de frecuencias"),
    figure(say, 2, capital(adoptedName(say, fit)), body, notes),
    together(
      sideBySide(parameterTable(say, fit.parameters, fit.parameterStandardErrors), measuresTable(say, fit)),
      assumptions(say, fit),
      parameterNotes(say, fit),
    ),
  );
}

function goodnessTable(say: Say, goodness: GoodnessOfFit): Content {
  const rows = FIT_TESTS.map((test) => {
    const pValue = goodness[test.key]?.pValue ?? null;
    const verdict = Number(pValue) < 0.05 ? say("rejected", "se rechaza") : say("not rejected", "no se rechaza");
    return [
      say<string>(test.name, test.spanish),
      ...testFigures(goodness, test),
      pValue === null ? say("not tested", "no se aplica") : verdict,
    ];
  });
  const count = goodness.replicates - goodness.failedReplicates;
  return [
    table({
      head: [say("Test", "Prueba"), say("Statistic", "Estadístico"), "p", say("At the 5% level", "Al nivel del 5%")],
      rows,
      alignment: "lrrl",
    }),
    note(
      say(
        `P-values come from refitting ${count} simulated records.`,
        `Los valores p se obtienen al ajustar de nuevo ${count} registros simulados.`,
      ),
    ),
  ];
}

export function goodnessSection(say: Say, { fit, quantilePairs, histogram, ratioDiagram }: Study): Markup {
  const { record, extreme, goodnessOfFit, zeroProbability } = fit;
  const title = say("Goodness of fit", "Bondad de ajuste");
  const hint = say(
    "The closer the points to the line, the better the fit.",
    "Cuanto más cerca de la recta quedan los puntos, mejor es el ajuste.",
  );
  const pairs = quantileBlock(say, quantilePairs, record.unit);
  if (!(histogram && ratioDiagram)) {
    const name = say("Q–Q plot of the exact peaks that were fitted", "Gráfico Q–Q de los gastos exactos ajustados");
    return section("goodness", title, figure(say, 4, name, beside(pairs, { ...pairs, content: markup`` }), [hint]));
  }
  const zeros = zeroProbability > 0 ? [say("Zero years are left out.", "No se incluyen los años nulos.")] : [];
  const pair = beside(pairs, histogramBlock(say, histogram, withUnit(quantityName(say, record, extreme), record.unit)));
  const mirrored = say("GEV and Gumbel are those for minima.", "La GVE y la Gumbel son las de mínimos.");
  return section(
    "goodness",
    title,
    figure(
      say,
      4,
      say("Q–Q plot, and histogram with the fitted density", "Gráfico Q–Q e histograma con la densidad ajustada"),
      pair,
      [hint, ...zeros],
    ),
    goodnessOfFit && goodnessTable(say, goodnessOfFit),
    figure(
      say,
      5,
      say("L-moment ratio diagram", "Diagrama de cocientes de momentos L"),
      ratioBlock(say, ratioDiagram),
      [
        say(
          "A distribution suits the record if it passes near its star, though one record's ratios scatter widely. The gamma lies on the line of Pearson III.",
          "Una distribución es adecuada si pasa cerca de la estrella del registro, aunque los cocientes de un solo registro varían mucho. La gamma está sobre la curva de Pearson III.",
        ),
        ...(extreme === "min" ? [mirrored] : []),
        ...zeros,
      ],
    ),
  );
}
