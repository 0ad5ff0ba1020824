// The opening of the report: the design values, their limits, and every reason to doubt them.

import { quantityName, type Say } from "../../../render/language.js";
import type { Markup } from "../../../render/markup.js";
import {
  type DesignValues,
  designHeadline,
  designTable,
  headlineIndex,
  rarityTable,
} from "../../../render/page/design-values.js";
import { warningsBox } from "../../../render/page/frame.js";
import { inThousands, note, section, text } from "../../../render/page/parts.js";
import { extent } from "../../../render/plots/axis.js";
import { predictiveNote, priorWords } from "../../../render/prior.js";
import { limitsNote } from "../../../render/quantiles.js";
import { comparisonFormat } from "../../compare/table.js";
import type { Study } from "../report.js";
import { gaugedOnly } from "./comparison.js";
import { adoptedName } from "./model.js";
import { testName } from "./record.js";

/** Where the adopted fit stands, and how much the choice of model matters. */
function standing(say: Say, { fit, comparison, adopted }: Study): string {
  const { fits, ranking } = comparison;
  const model = say(`The adopted fit is ${adoptedName(say, fit)}.`, `El ajuste adoptado es ${adoptedName(say, fit)}.`);
  const at = headlineIndex(fit);
  if (fits.length < 2) return model;
  const [least, most] = extent(fits.map(({ quantiles }) => quantiles[at].value)).map(
    inThousands(say, comparisonFormat(comparison)),
  );
  const { returnPeriod } = fit.quantiles[at];
  const place = (rank: number): string =>
    say(` The adopted one ranks no. ${rank}.`, ` El adoptado ocupa el lugar ${rank}.`);
  const spread = say(
    `The ${fits.length} fits compared in section 4 put the ${returnPeriod}-year value between ${least} and ${most}.`,
    `Los ${fits.length} ajustes comparados en la sección 4 sitúan el valor de ${returnPeriod} años entre ${least} y ${most}.`,
  );
  if (adopted === null) return `${model} ${spread} ${gaugedOnly(say)}`;
  const pulled = say(
    "A prior is meant to pull a fit away from its record, so its rank among them is no measure of it.",
    "La distribución a priori aparta a propósito el ajuste de su registro, así que su lugar entre ellos no lo califica.",
  );
  if (fit.prior) return `${model} ${spread} ${pulled}`;
  return `${model} ${spread}${ranking.scores[adopted] === null ? "" : place(adopted + 1)}`;
}

function warnings(say: Say, { fit, check }: Study): Markup {
  const failed = check.conclusion.failed.map((code) => testName(say, code)).join("; ");
  const doubt = `${say.notice(check.conclusion)} ${say("See section 2", "Véase la sección 2")}: ${failed}.`;
  return warningsBox(say, [...fit.warnings, ...check.warnings], ...(failed ? [doubt] : []));
}

export function answerSection(say: Say, study: Study): Markup {
  const { record, extreme, quantiles, rarities, confidence, prior } = study.fit;
  const design: DesignValues = {
    quantity: quantityName(say, record, extreme),
    unit: record.unit,
    extreme,
    quantiles,
    level: confidence?.level ?? null,
    credible: prior !== undefined,
    sd: record.sd,
  };
  return section(
    "answer",
    say("Design values", "Valores de diseño"),
    designHeadline(say, design),
    text(standing(say, study)),
    designTable(say, design),
    rarityTable(say, design, rarities),
    prior !== undefined && [text(predictiveNote(say)), note(priorWords(say, study.fit))],
    confidence && note(limitsNote(say, confidence)),
    warnings(say, study),
  );
}
