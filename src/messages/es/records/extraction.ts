import type { extraction as english } from "../../en/records/extraction.js";
import { counted, listed } from "../grammar.js";
import { MONTHS, ranges, some } from "./lists.js";

const READINGS: Record<"month" | "day" | "finer", [one: string, many: string]> = {
  month: ["valor mensual", "valores mensuales"],
  day: ["valor diario", "valores diarios"],
  finer: ["lectura", "lecturas"],
};

const noPeriod = (season: boolean): string => (season ? "ninguna temporada" : "ningún año");

export const extraction: typeof english = {
  "extraction/described": ({ extreme, days, aggregate, months }) =>
    `${extreme === "max" ? "máximos" : "mínimos"} anuales${
      days === null ? "" : ` de la ${aggregate === "sum" ? "suma" : "media"} de ${counted(days, "día")}`
    }${months ? ` en ${months.map((month) => MONTHS[month - 1].slice(0, 3)).join(", ")}` : ""}`,
  "extracted/now": ({ what, count, step, first, last, missing }, v) =>
    `Se extrajeron los ${v.say(what)} a partir de ${counted(count, ...READINGS[step])}, de ${first} a ${last}${missing > 0 ? ` (${missing} sin dato)` : ""}.`,
  "extracted/earlier": ({ what }, v) => `El archivo contiene ${v.say(what)}.`,
  "column-read/extracted": ({ column, years }, v) =>
    `${column === null ? "" : `Se leyó la columna "${column}". `}Años: ${v.say(years)}.`,

  "years-dropped/low-coverage": ({ years, required, season }) =>
    `Fuera del análisis, ${counted(years.length, "año")} con datos en menos del ${required}% ${season ? "de la temporada" : "del año"}: ${some(
      years.map(({ year, reached }) => `${year} (${reached}%)`),
      200,
    )}.`,
  "years-dropped/no-values": ({ years, season }) =>
    `Fuera del análisis, ${counted(years.length, "año")} sin datos${season ? " en la temporada" : ""}: ${ranges(years)}.`,
  "years-dropped/no-window": ({ years, days }) =>
    `Fuera del análisis, ${counted(years.length, "año")} sin ${days} días seguidos de datos: ${ranges(years)}.`,
  "no-complete-years/no-window": ({ days, season }, v) =>
    `${noPeriod(season)} tiene ${days} días seguidos de datos. Reduzca ${v.option("days")}.`,
  "no-complete-years/low-coverage": ({ required, reached, season, monthly }, v) =>
    `los valores son ${monthly ? "mensuales" : "diarios o más frecuentes"}, y ${noPeriod(season)} tiene el ${required}% de ellos (a lo sumo hay el ${reached}%). Proporcione una serie más larga, indique una temporada con ${v.option("months")} o reduzca ${v.option("minCoverage")}.`,
  "season-split": ({ month }, v) =>
    `La temporada cruza el inicio del año, así que cada año une partes de dos temporadas. Para conservarlas completas, agregue ${v.option("yearStart", month)}.`,

  "not-daily/options": ({ options, per }, v) =>
    `${listed(options.map((name) => v.option(name)))} solo ${options.length > 1 ? "se aplican" : "se aplica"} a valores diarios, y este archivo tiene un valor por ${per === "year" ? "año" : "mes"}. Proporcione la serie diaria, o quite la opción.`,
  "not-daily/undated": "los valores no tienen fecha. Dé a cada valor diario su fecha.",
  "not-daily/annual": (_, v) =>
    `ya tiene un valor por año, así que no hay nada que extraer. Úselo tal cual con ${v.command("fit")}.`,
  "not-daily/coarser": "los valores distan más de un día entre sí. Proporcione una serie diaria o más frecuente.",
  "year-start-ignored": (_, v) =>
    `${v.option("yearStart")} no cambia nada: los valores del archivo ya están asignados a años.`,
  "min-coverage-ignored": (_, v) =>
    `${v.option("minCoverage")} no cambia nada: los valores del archivo ya son anuales.`,
  "bad-extraction":
    "las columnas extreme, days, year_start y months no están como las escribió extract. Restitúyalas o elimínelas.",
  "excluded/durations": "otras duraciones",
};
