// Durations and units of rain, as people write them.

import { fold } from "../table/names.js";

export const [HOUR, DAY] = [60, 1440];

/** In English, Spanish, Portuguese, French, German and Italian, without accents. */
const TIME_UNITS: readonly (readonly [minutes: number, names: RegExp])[] = [
  [1, /^(?:'|′|m|mn|mins?|minut(?:es?|en|os?|i))$/],
  [HOUR, /^(?:hs?|hrs?|hours?|horas?|heures?|or[ae]|std|stunden?)$/],
  [DAY, /^(?:d|days?|dias?|j|jours?|gg|giorn[oi]|tage?)$/],
];

const minutesIn = (unit: string): number | undefined => TIME_UNITS.find(([, names]) => names.test(unit))?.[0];

export interface Duration {
  minutes: number;
  /** Days are read at a fixed hour, whereas 24 hours may start at any. */
  inDays: boolean;
}

/** The duration in `5 min`, `P24h (mm)`, `1h30`, `0,5 horas` or `day`. Null if it names none, or several. */
export function durationIn(text: string): Duration | null {
  const folded = fold(text.slice(0, 200))
    .replace(/^(?=(?:hour|day)$)/, "1")
    .replace(/(\d+) ?h ?([0-5]\d)(?: ?min|(?![\da-z]))/, (_, hours, rest) => `${HOUR * hours + Number(rest)} min`);
  const found = [...folded.matchAll(/(?<![\d.,/])(\d+(?:[.,]\d+)?)[ _.(-]*([a-z]+|['′])/g)].flatMap(
    ([, number, name]) => {
      const unit = minutesIn(name);
      const minutes = Number((Number(number.replace(",", ".")) * (unit ?? 0)).toPrecision(12));
      return minutes > 0 ? [{ minutes, inDays: unit === DAY }] : [];
    },
  );
  return found.length === 1 ? found[0] : null;
}

/** `10 min`, `24 h` or `2 d`, which serve in both languages. */
export function durationLabel(minutes: number, inDays = false): string {
  if (inDays && minutes % DAY === 0) return `${minutes / DAY} d`;
  return minutes % HOUR === 0 ? `${minutes / HOUR} h` : `${minutes} min`;
}

export interface RainUnit {
  depth: string;
  /** For an intensity, the minutes that it is per: 60 for mm/h. */
  per: number | null;
}

/** `in` is a word too, so it counts only where a unit would stand. */
const RAIN_UNIT =
  /(?<![a-z])(mm|cm|inch(?:es)?|(?<=^|[([_])in(?=$|[)\]_])|in(?=\/))(?: ?[/_] ?([a-z]+)|[ .]?([a-z]+)\^?[-−]1|(?![a-z]))/;

/** The unit in `1 h (mm)`, `rain_in`, `mm h-1` or `Intensidad, mm/min`. */
export function rainUnitIn(text: string): RainUnit | null {
  const [, depth, over, inverse] = RAIN_UNIT.exec(fold(text.slice(0, 200)).replace(/mill?imet[a-z]+/, "mm")) ?? [];
  return depth ? { depth: depth.slice(0, 2), per: minutesIn(over ?? inverse ?? "") ?? null } : null;
}
