// Scores design values on years that their fits never saw.
import { readFileSync } from "node:fs";

export const RETURN_PERIODS = [50, 100];
const FEWEST_YEARS = 36;
const FEWEST_FITTED = 10;

/** The stations of a table of station, year and value that have enough years, all above zero. */
export function readNetwork(path) {
  const stations = new Map();
  for (const line of readFileSync(path, "utf8").split(/\r?\n/)) {
    const [station, year, value] = line.split(",");
    if (!(value?.trim() && Number.isFinite(year - value))) continue;
    if (!stations.has(station)) stations.set(station, []);
    stations.get(station).push({ year: Number(year), value: Number(value) });
  }
  return [...stations]
    .filter(([, rows]) => rows.length >= FEWEST_YEARS && rows.every(({ value }) => value > 0))
    .map(([name, rows]) => ({ name, rows, mean: rows.reduce((sum, { value }) => sum + value, 0) / rows.length }));
}

/** Twelve ways to fit a third of the years, in blocks of one to four. All stations give up the same years. */
export function splitsOf(network) {
  return [1, 2, 3, 4].flatMap((block) =>
    [0, 1, 2].map((third) =>
      network
        .map(({ name, rows, mean }) => {
          const isFitted = ({ year }) => Math.floor(year / block) % 3 === third;
          return { name, mean, fitted: rows.filter(isFitted), unseen: rows.filter((row) => !isFitted(row)) };
        })
        .filter(({ fitted }) => fitted.length >= FEWEST_FITTED),
    ),
  );
}

function quantileLoss({ unseen, mean }, values) {
  let loss = 0;
  for (const [i, period] of RETURN_PERIODS.entries()) {
    const p = 1 - 1 / period;
    for (const { value } of unseen) loss += Math.max(p * (value - values[i]), (p - 1) * (value - values[i])) / mean;
  }
  return loss;
}

/**
 * `predict` is given all the stations of a split, as { name, fitted: [{ year, value }] }. For each it returns null or
 * { values, upper }: the design values of RETURN_PERIODS, and any upper limit of the last. A failure's score is null.
 */
export function scoresOf(splits, predict) {
  return splits.flatMap((stations) =>
    predict(stations.map(({ name, fitted }) => ({ name, fitted }))).map((design, i) => {
      if (!design?.values.every(Number.isFinite)) return null;
      const { unseen } = stations[i];
      const last = design.values.at(-1);
      return {
        loss: quantileLoss(stations[i], design.values),
        exceeded: unseen.filter(({ value }) => value > last).length,
        years: unseen.length,
        width: design.upper === undefined ? null : (design.upper ?? Number.POSITIVE_INFINITY) / last,
      };
    }),
  );
}

/** The loss is relative to the baseline's on the records that both could fit. */
export function summarise(scores, baseline) {
  const total = (list, field) => list.reduce((sum, score, i) => sum + (scores[i] && baseline[i] ? score[field] : 0), 0);
  const widths = scores.flatMap((score) => score?.width ?? []).sort((a, b) => a - b);
  return {
    loss: total(scores, "loss") / total(baseline, "loss"),
    exceeded: (100 * total(scores, "exceeded")) / total(scores, "years"),
    width: widths[widths.length >> 1],
    failed: scores.filter((score) => !score).length,
  };
}
