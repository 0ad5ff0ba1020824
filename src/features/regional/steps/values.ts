// The last steps: what the region says, and what follows for each station.

import { findFamily } from "../../../distributions/registry.js";
import type { Quantile } from "../../../inference/result.js";
import { fixed, significant } from "../../../render/figures.js";
import { capital, familyName, fitName, type Say, withUnit } from "../../../render/language.js";
import { parameterName } from "../../../render/parameters.js";
import { designFormat, limitHeadings, openLimit, periodHeading } from "../../../render/quantiles.js";
import type { NetworkPrior, RegionalResult, StationQuantile } from "../result.js";
import { commonUnit } from "./region.js";
import type { Grid, Step } from "./step.js";

const limitHeads = (say: Say, { confidence }: RegionalResult): string[] =>
  confidence ? limitHeadings(say, confidence.level) : [];

/** For each return period: itself, the value and any limits, and then any further figures of the same rounding. */
function quantileRows<Q extends Quantile>(
  say: Say,
  { confidence }: RegionalResult,
  quantiles: readonly Q[],
  more: (quantile: Q) => (number | null)[] = () => [],
): string[][] {
  return quantiles.map((quantile) => {
    const { returnPeriod, value, lower, upper } = quantile;
    const figure = designFormat([quantile]);
    const limits = confidence ? [lower, upper].map((limit) => (limit === null ? openLimit(say) : figure(limit))) : [];
    return [String(returnPeriod), figure(value), ...limits, ...more(quantile).map(figure)];
  });
}

function pooledText(say: Say, { pooled }: RegionalResult): string | null {
  if (!pooled) return null;
  const [sd, ratio] = [fixed(pooled.sd, 3), fixed(Math.sqrt(pooled.varianceRatio), 2)];
  return say(
    `Each record is divided by its mean, and the ${pooled.n} values are pooled as one sample, of standard deviation ${sd}. The largest coefficient of variation is ${ratio} times the smallest.`,
    `Cada registro se divide entre su media, y los ${pooled.n} valores se reúnen en una sola muestra, con desviación estándar de ${sd}. El mayor coeficiente de variación es ${ratio} veces el menor.`,
  );
}

export function growthStep(say: Say, result: RegionalResult): Step {
  const { distribution, estimator: method, parameters, growthCurve, extreme } = result;
  const figures = Object.entries(parameters ?? {}).map(
    ([name, value]) => `${parameterName(say, name).toLowerCase()} ${significant(value)}`,
  );
  const note = findFamily(distribution).parameterNote?.(extreme);
  return {
    id: "growth",
    title: say("The growth curve", "La curva regional de crecimiento"),
    parts: [
      pooledText(say, result),
      `${capital(fitName(say, { distribution, method }))}: ${figures.join(", ")}.${note ? ` ${say.message(note)}` : ""}`,
      {
        head: [periodHeading(say), say("Value/mean", "Valor/media"), ...limitHeads(say, result)],
        rows: quantileRows(say, result, growthCurve),
        alignment: "r",
      },
    ],
  };
}

export function priorStep(say: Say, { distribution, extreme, stations }: RegionalResult, prior: NetworkPrior): Step {
  const [mean, sd, worth] = [prior.mean, prior.sd, fixed(prior.effectiveStations, 1)];
  const family = familyName(say, distribution);
  const flags = `${distribution === "gev" ? "" : ` --dist ${distribution}`}${extreme === "min" ? " --extreme min" : ""}`;
  return {
    id: "prior",
    title: say("What the network says of the shape", "Lo que la red dice de la forma"),
    parts: [
      say(
        `The prior of the ${family}'s ${prior.parameter} is normal, of mean ${mean} and standard deviation ${sd}. Since they share their years, the ${stations.length} stations are worth ${worth} independent ones. To use it at any station:`,
        `La distribución a priori de ${prior.parameter} en la ${family} es normal, con media ${mean} y desviación estándar ${sd}. Por compartir sus años, las ${stations.length} estaciones valen por ${worth} independientes. Para usarla en cualquier estación:`,
      ),
      `hydrofreq fit ${say("FILE", "ARCHIVO")} --method bayes${flags} --shape-prior ${mean},${sd}`,
    ],
  };
}

/** The design values of the stations and of any ungauged site, at the return periods that are `wanted`. */
export function valuesGrid(say: Say, result: RegionalResult, wanted = (_period: number): boolean => true): Grid {
  const { stations, ungauged, method } = result;
  const unit = commonUnit(result);
  const isBayes = method === "bayes";
  const sites: { name: string; quantiles: (Quantile & Partial<StationQuantile>)[] }[] = [
    ...stations.map(({ record, quantiles }) => ({
      name: withUnit(record.name ?? "", unit ? null : record.unit),
      quantiles,
    })),
    ...(ungauged
      ? [{ ...ungauged, name: say(`Ungauged, mean ${ungauged.index}`, `No aforado, media ${ungauged.index}`) }]
      : []),
  ];
  const rows = sites.flatMap(({ name, quantiles }) =>
    quantileRows(
      say,
      result,
      quantiles.filter(({ returnPeriod }) => wanted(returnPeriod)),
      ({ predictive = null, atSite = null }) => (isBayes ? [predictive, atSite] : [atSite]),
    ).map((row, i) => [i === 0 ? name : "", ...row]),
  );
  const head = [say("Station", "Estación"), periodHeading(say), say("Value", "Valor"), ...limitHeads(say, result)];
  if (isBayes) head.push(say("Predictive", "Predictivo"));
  return { head: [...head, say("Own fit", "Propio")], rows, alignment: "lr" };
}

export function valuesMeaning(say: Say, { method }: RegionalResult): string {
  return method === "bayes"
    ? say(
        'Each station has its own posterior: the value is at its mode, and the limits are credible limits. The predictive value allows for the uncertainty, and is the one to design for. "Own fit" is the station alone, by L-moments.',
        'Cada estación tiene su propia distribución a posteriori: el valor corresponde a su moda, y los límites son de credibilidad. El valor predictivo toma en cuenta la incertidumbre, y es el indicado para diseño. "Propio" es el ajuste de la estación sola, por momentos L.',
      )
    : say(
        'Each value is the station\'s mean times the growth curve. "Own fit" is the same distribution fitted to that station alone.',
        'Cada valor es la media de la estación por la curva de crecimiento. "Propio" es la misma distribución ajustada a esa estación sola.',
      );
}

function limitsText(say: Say, { confidence, correlation, lcvRange, ungauged }: RegionalResult): string | null {
  if (!confidence || lcvRange === null) return null;
  const { replicates, seed } = confidence;
  const [r, range] = [fixed(correlation.used, 2), fixed(lcvRange, 3)];
  return say(
    `Limits are from ${replicates} simulated regions (seed ${seed}), with a correlation of ${r} between stations and true L-CVs that range over ${range}. They allow for the error of each station's mean${ungauged ? ", but take the ungauged site's as exact" : ""}, and hold only if the distribution is right.`,
    `Los límites provienen de ${replicates} regiones simuladas (semilla ${seed}), con correlación de ${r} entre estaciones y CV-L verdaderos en un intervalo de ancho ${range}. Incluyen el error de la media de cada estación${ungauged ? ", pero toman como exacta la del sitio no aforado" : ""}, y solo valen si la distribución es la correcta.`,
  );
}

export function valuesStep(say: Say, result: RegionalResult): Step {
  const isNegative = result.stations.some(({ quantiles }) => quantiles.some(({ lower }) => (lower ?? 0) < 0));
  return {
    id: "values",
    title: withUnit(say("Design values", "Valores de diseño"), commonUnit(result)),
    parts: [
      valuesMeaning(say, result),
      valuesGrid(say, result),
      limitsText(say, result),
      isNegative ? say("Read a negative limit as 0.", "Un límite negativo se lee como 0.") : null,
    ],
  };
}
