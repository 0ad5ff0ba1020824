import { unlessRefused } from "../../estimators/fitted.js";
import type { AnnualRecord } from "../../records/record.js";
import { capital, fitName, type Say } from "../../render/language.js";
import type { Figure } from "../../render/plots/figure.js";

import { frequencyFigure, observations } from "../../render/plots/frequency.js";
import { bandLayers, bandName, curveLayer } from "../../render/plots/frequency-parts.js";
import { strokeOf } from "../../render/plots/palette.js";
import type { Paper } from "../../render/plots/papers.js";
import { type Analysis, describeFit } from "../fit/fit.js";
import { type FitOptions, fitSettings } from "../fit/options.js";
import type { Comparison } from "./compare.js";
import { type ComparisonPlot, comparisonPlot } from "./model/plot-points.js";
import { measureName } from "./table.js";

export { type ComparisonPlot, comparisonPlot };

/** The best fit gets a band even though the table has no limits, unless `ci` is `none`. */
export function bandedComparisonPlot(
  comparison: Comparison,
  record: AnnualRecord,
  { ci, replicates, seed }: Pick<FitOptions, "ci" | "replicates" | "seed">,
  paper: Paper | null,
): ComparisonPlot {
  const [best] = comparison.analyses;
  const { distribution, method, extreme, confidence, quantiles } = best.result;
  const returnPeriods = quantiles.map(({ returnPeriod }) => returnPeriod);
  const banded = (): Analysis =>
    describeFit(
      record,
      best.fitted,
      fitSettings({ distribution, method, extreme, returnPeriods, ci, replicates, seed }),
    );
  return comparisonPlot(comparison, confidence ? best : (unlessRefused(banded) ?? best), paper);
}

export function comparisonFigure(say: Say, plot: ComparisonPlot, height?: number): Figure {
  const { curves, ranks, total, rankedBy } = plot;
  const [lead] = curves;
  const numbered = (i: number): string =>
    `${ranks[i] === null ? "" : `${ranks[i]}. `}${capital(fitName(say, curves[i]))}`;
  const whose = ranks[0] === null ? "" : say(` of no. ${ranks[0]}`, ` del n.º ${ranks[0]}`);
  const figure = frequencyFigure(
    say,
    plot,
    (y) => [
      ...bandLayers(say, lead, bandName(say, lead.level ?? 0, lead.method) + whose),
      ...curves.map((curve, i) => curveLayer(curve, strokeOf(i), numbered(i))),
      ...observations(say, plot, y),
    ],
    height,
  );
  const measure = measureName(say, rankedBy);
  const ranking = say(`Fits are numbered by ${measure}.`, `Los ajustes se numeran por ${measure}.`);
  const some = say(
    `${curves.length} of ${total} are drawn, each distribution once before any is repeated.`,
    `Se dibujan ${curves.length} de ${total}, cada distribución una vez antes de repetir alguna.`,
  );
  return { ...figure, notes: [ranking, ...(curves.length < total ? [some] : []), ...figure.notes] };
}
