// The first steps: do the stations belong together, and which distribution suits them?

import { fixed, significant } from "../../../render/figures.js";
import { capital, familyName, type Say } from "../../../render/language.js";
import { TOO_FEW_FOR_DISCORDANCY } from "../model/discordancy.js";
import { CRITICAL_Z } from "../model/homogeneity.js";
import { readingNotes } from "../model/warnings.js";
import type { Ratios, RegionalResult } from "../result.js";
import type { Step } from "./step.js";

/** Below this, correlation hardly changes H or Z. */
const NOTABLE_CORRELATION = 0.1;

/** The unit of all the stations that state one, or null if they differ. */
export function commonUnit({ stations, warnings }: RegionalResult): string | null {
  if (warnings.some(({ code }) => code === "mixed-units")) return null;
  return stations.find(({ record }) => record.unit)?.record.unit ?? null;
}

/** "9 stations, 160 station-years". */
export function regionSize(say: Say, { stations }: RegionalResult): string {
  const years = stations.reduce((sum, { lMoments }) => sum + lMoments.n, 0);
  return say(
    `${stations.length} stations, ${years} station-years`,
    `${stations.length} estaciones, ${years} estaciones-año`,
  );
}

function discordancyVerdict(say: Say, { stations, criticalDiscordancy }: RegionalResult): string {
  if (stations.length <= TOO_FEW_FOR_DISCORDANCY || stations[0].discordancy === null) {
    return say(
      "The discordancy D cannot tell these stations apart: it needs five or more, with different ratios.",
      "La discordancia D no distingue entre estas estaciones: requiere cinco o más, con cocientes distintos.",
    );
  }
  const critical = fixed(criticalDiscordancy, 2);
  const count = stations.filter(({ discordant }) => discordant).length;
  const meaning = say(
    "D measures how far a station's ratios lie from the others'.",
    "D mide cuánto se apartan los cocientes de una estación de los de las demás.",
  );
  const verdict =
    count === 0
      ? say(`None passes ${critical}, so none is discordant.`, `Ninguna supera ${critical}: ninguna es discordante.`)
      : say(
          `Above ${critical} (*) a station is discordant: check its record. It stays in the region unless you exclude it.`,
          `Con más de ${critical} (*) una estación es discordante: revise su registro. Sigue en la región mientras no se excluya.`,
        );
  return `${meaning} ${verdict}`;
}

export function stationsStep(say: Say, result: RegionalResult): Step {
  const { stations, lMoments, excluded, failures } = result;
  const ratios = ({ t, t3, t4 }: Ratios): string[] => [t, t3, t4].map((ratio) => fixed(ratio, 3));
  const rows = stations.map(({ record, lMoments: own, discordancy, discordant }) => [
    record.name ?? "",
    String(own.n),
    significant(own.mean),
    ...ratios(own),
    `${discordant ? "* " : ""}${fixed(discordancy, 2)}`,
  ]);
  const names = (label: string, list: readonly (string | null)[]): string | null =>
    list.length > 0 ? `${label}: ${list.join(", ")}.` : null;
  return {
    id: "stations",
    title: say("Is any station out of place?", "¿Hay alguna estación discordante?"),
    parts: [
      {
        head: say(
          ["Station", "n", "Mean", "L-CV", "L-skew", "L-kurt.", "D"],
          ["Estación", "n", "Media", "CV-L", "Asim. L", "Curt. L", "D"],
        ),
        rows: [...rows, [say("Region", "Región"), "", "", ...ratios(lMoments), ""]],
        alignment: "lr",
        marked: (row) => row === rows.length,
      },
      discordancyVerdict(say, result),
      ...readingNotes(result).map(say.notice),
      names(say("Excluded on request", "Excluidas a petición"), excluded),
      names(
        say("Could not be used (see the warnings)", "No se pudieron usar (vea los avisos)"),
        failures.map(({ record }) => record.name),
      ),
    ],
  };
}

export function heterogeneityVerdict(say: Say, { heterogeneity: { verdict } }: RegionalResult): string {
  return {
    homogeneous: say("acceptably homogeneous", "aceptablemente homogénea"),
    "possibly-heterogeneous": say("possibly heterogeneous", "posiblemente heterogénea"),
    heterogeneous: say("definitely heterogeneous", "definitivamente heterogénea"),
  }[verdict];
}

function correlationText(say: Say, { correlation: { mean, pairs } }: RegionalResult): string | null {
  if (mean === null) return null;
  const r = fixed(mean, 2);
  return say(
    `The mean correlation between stations is ${r} (pairs: ${pairs}).${mean > NOTABLE_CORRELATION ? " Correlation lowers H." : ""}`,
    `La correlación media entre estaciones es ${r} (pares: ${pairs}).${mean > NOTABLE_CORRELATION ? " La correlación reduce H." : ""}`,
  );
}

export function heterogeneityStep(say: Say, result: RegionalResult): Step {
  const { h1, h2, h3, simulations, distribution } = result.heterogeneity;
  const [first, second, third] = [h1, h2, h3].map((h) => fixed(h, 2));
  const [verdict, family] = [heterogeneityVerdict(say, result), familyName(say, distribution)];
  const substitute = distribution === "kappa" ? "" : say(", as no kappa fits", ", pues no hay ajuste kappa");
  return {
    id: "heterogeneity",
    title: say("Is it one region?", "¿Forman una sola región?"),
    parts: [
      say(
        `H1 = ${first}: the region is ${verdict}. H1 sets the scatter of the L-CVs against that of ${simulations} simulated homogeneous regions (${family}${substitute}). Below 1 is homogeneous, and from 2 on heterogeneous. For the higher ratios, H2 = ${second} and H3 = ${third}.`,
        `H1 = ${first}: la región es ${verdict}. H1 compara la dispersión de los CV-L con la de ${simulations} regiones homogéneas simuladas (${family}${substitute}). Con menos de 1 es homogénea, y a partir de 2, heterogénea. Para los cocientes superiores, H2 = ${second} y H3 = ${third}.`,
      ),
      correlationText(say, result),
      result.method === "bayes"
        ? say("This method does not need a homogeneous region.", "Este método no requiere una región homogénea.")
        : null,
    ],
  };
}

export function candidatesStep(say: Say, { candidates, distribution, lMoments, correlation }: RegionalResult): Step {
  const least = Math.min(...candidates.map(({ z }) => Math.abs(z)));
  const isBest = candidates.some(
    (candidate) => candidate.distribution === distribution && Math.abs(candidate.z) === least,
  );
  const [family, t4] = [familyName(say, distribution), fixed(lMoments.t4, 3)];
  return {
    id: "candidates",
    title: say("Which distribution?", "¿Qué distribución?"),
    parts: [
      {
        head: say(["Distribution", "L-kurt.", "Z", "Verdict"], ["Distribución", "Curt. L", "Z", "Dictamen"]),
        rows: candidates.map(({ distribution: name, lKurtosis, z, accepted }) => [
          capital(familyName(say, name)),
          fixed(lKurtosis, 3),
          fixed(z, 2),
          accepted ? say("acceptable", "aceptable") : say("rejected", "rechazada"),
        ]),
        alignment: "lrrl",
        marked: (row) => candidates[row].distribution === distribution,
      },
      say(
        `Z sets each one's L-kurtosis against the region's ${t4}, and accepts it if |Z| ≤ ${CRITICAL_Z}. The ${family} is adopted, ${isBest ? "which has the least |Z|" : "as asked"}.`,
        `Z compara la curtosis L de cada una con la de la región, ${t4}, y la acepta si |Z| ≤ ${CRITICAL_Z}. Se adopta la ${family}, ${isBest ? "que tiene el menor |Z|" : "como se pidió"}.`,
      ),
      correlation.used > NOTABLE_CORRELATION && candidates.some(({ accepted }) => !accepted)
        ? say(
            "Z takes the stations as independent. As they are correlated, it rejects too readily.",
            "Z supone estaciones independientes. Como están correlacionadas, rechaza con demasiada facilidad.",
          )
        : null,
    ],
  };
}
