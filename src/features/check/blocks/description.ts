// The record described: its statistics, its frequencies and its values by rank.

import { type Formatter, fixed, significant } from "../../../render/figures.js";
import { capital, type Say } from "../../../render/language.js";
import { columns, WIDTH, wrap } from "../../../render/text.js";
import type { CheckResult } from "../result.js";

/** A longer list is cut short. JSON and CSV hold it whole. */
const MOST_RANKED = 200;

export function statisticsBlock(say: Say, { statistics: s }: CheckResult, figure: Formatter): string {
  const { logarithms: logs, lMoments: l } = s;
  const ratio = (value: number | null = null): string => fixed(value, 3);
  const table = columns(
    [
      [say("mean", "media"), figure(s.mean), " Cv", significant(s.cv, 3), say(" L-Cv", " Cv L"), significant(l.lCv, 3)],
      [
        say("median", "mediana"),
        figure(s.median),
        say(" skew", " asimetría"),
        ratio(s.skew),
        say(" L-skew", " asimetría L"),
        ratio(l.lSkew),
      ],
      [
        say("sd", "desv. est."),
        figure(s.sd),
        say(" kurtosis", " curtosis"),
        ratio(s.kurtosis),
        say(" L-kurtosis", " curtosis L"),
        ratio(l.lKurtosis),
      ],
      [say("range", "rango"), figure(s.range)],
    ],
    "lrlrlr",
  );
  const which =
    logs && logs.n < s.n ? say(` of the ${logs.n} non-zero values`, ` de los ${logs.n} valores no nulos`) : "";
  const [mean, sd, skew] = say(["mean", "sd", "skew"], ["media", "desv. est.", "asimetría"]);
  const ofLogs = logs && `${mean} ${fixed(logs.mean, 4)}, ${sd} ${significant(logs.sd)}, ${skew} ${ratio(logs.skew)}`;
  return `${say("Statistics", "Estadísticos")}\n${table}${ofLogs ? `\n${wrap(`log10${which}: ${ofLogs}`)}` : ""}`;
}

export function frequencyBlock(
  say: Say,
  { frequencyTable, statistics: { modalClass } }: CheckResult,
  figure: Formatter,
): string {
  const most = Math.max(24, ...frequencyTable.map(({ count }) => count));
  const share = (value: number): string => `${fixed(100 * value, 1)}%`;
  const rows = frequencyTable.map((row) => [
    figure(row.from),
    figure(row.to),
    String(row.count),
    share(row.share),
    share(row.cumulativeShare),
    "#".repeat(Math.ceil((24 * row.count) / most)),
  ]);
  const [from, to] = [modalClass.from, modalClass.to].map(figure);
  const title = say(`Frequencies (modal class ${from} to ${to})`, `Frecuencias (clase modal de ${from} a ${to})`);
  const head = say(["from", "to", "count", "share", "cumul."], ["desde", "hasta", "número", "porc.", "acum."]);
  return `${title}\n${columns([head, ...rows], "rrrrrl")}`;
}

/** In as many panels, side by side, as the page holds. */
export function rankedBlock(
  say: Say,
  { ranked, gaps, extreme, plottingPosition }: CheckResult,
  figure: Formatter,
): string {
  const rows = ranked.slice(0, MOST_RANKED).map((row) => {
    const year = gaps ? [String(row.year)] : [];
    return [String(row.rank), ...year, figure(row.value), fixed(row.returnPeriod, 2)];
  });
  const [head, ...lines] = columns(
    [[say("rank", "orden"), ...(gaps ? [say("year", "año")] : []), say("value", "valor"), "T"], ...rows],
    "r",
  ).split("\n");
  const gutter = " | ";
  const panels = Math.max(1, Math.floor((WIDTH + gutter.length) / (head.length + gutter.length)));
  const height = Math.ceil(lines.length / panels);
  const across = Array.from({ length: height }, (_, row) => lines.filter((_, i) => i % height === row));
  const cut = rows.length < ranked.length ? say(`the first ${rows.length}, `, `los primeros ${rows.length}, `) : "";
  const order =
    extreme === "max" ? say("largest first", "de mayor a menor") : say("smallest first", "de menor a mayor");
  const title = wrap(
    say(
      `Ranked values (${cut}${order}; return period T in years, by ${capital(plottingPosition)})`,
      `Valores ordenados (${cut}${order}; periodo de retorno T en años, según ${capital(plottingPosition)})`,
    ),
  );
  return [title, ...[across[0].map(() => head), ...across].map((cells) => cells.join(gutter))].join("\n");
}
