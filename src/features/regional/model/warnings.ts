// Reasons to distrust a regional analysis.

import type { Model } from "../../../distributions/model.js";
import { supportWarnings } from "../../../inference/warnings.js";
import { message } from "../../../messages/message.js";
import { about, messageOf, type Notice, notice, noticeOf, worded } from "../../../messages/notice.js";
import { sortedCopy } from "../../../numeric/order.js";
import type { RegionalSettings } from "../options.js";
import type { RegionalResult, RegionalStation } from "../result.js";
import type { Correlations } from "./correlation.js";
import { TOO_FEW_FOR_DISCORDANCY } from "./discordancy.js";
import { type Site, scaledValues } from "./site.js";

/** Below this length a station's mean and ratios are mostly chance. */
const VERY_SHORT = 10;
/** As for one station: return periods beyond this many times the years of record are far extrapolation. */
const FAR = 4;

const namesWhere = (sites: readonly Site[], test: (site: Site, i: number) => boolean): string[] =>
  sites.filter(test).map(({ name }) => name);

/** About the stations themselves, whatever the method. */
export function memberWarnings(
  sites: readonly Site[],
  { mean, copies }: Correlations,
  settings: RegionalSettings,
): Notice[] {
  const warnings: Notice[] = [];
  const spellings = sites.flatMap(({ unit }): [string, string][] =>
    unit ? [[unit.normalize("NFKC").replace(/[\^ ]/g, "").toLowerCase(), unit]] : [],
  );
  const units = [...new Map(spellings).values()];
  if (units.length > 1) warnings.push(notice("mixed-units/regional", { units }));
  const first = new Map(sites.toReversed().map((site) => [site.name, site]));
  const repeated = [...new Set(namesWhere(sites, (site) => first.get(site.name) !== site))];
  if (repeated.length > 0) warnings.push(notice("repeated-station/name", { names: repeated }));
  for (const [one, other] of copies) warnings.push(notice("repeated-station/copy", { one, other }));
  if (sites.length <= TOO_FEW_FOR_DISCORDANCY) warnings.push(notice("few-stations", { count: sites.length }));
  const short = namesWhere(sites, ({ n }) => n < VERY_SHORT);
  if (short.length > 0) warnings.push(notice("short-record/stations", { names: short, below: VERY_SHORT }));
  const dry = namesWhere(sites, ({ zeros }) => zeros > 0);
  if (dry.length > 0) warnings.push(notice("zeros-set-aside", { names: dry, ungauged: settings.index !== undefined }));
  const matters = settings.ci !== "none" || settings.method === "bayes";
  if (matters && mean === null && settings.correlation === undefined) warnings.push(notice("unknown-correlation"));
  return warnings;
}

/** About taking the stations as one region with one growth curve. */
export function growthWarnings(result: RegionalResult, sites: readonly Site[], model: Model): Notice[] {
  const { stations, heterogeneity, candidates, growthCurve, extreme, method } = result;
  const warnings: Notice[] = [];
  const names = namesWhere(sites, (_, i) => stations[i].discordant);
  if (names.length > 0) warnings.push(notice("discordant-station", { names }));
  const { h1, verdict } = heterogeneity;
  if (verdict !== "homogeneous")
    warnings.push(notice("heterogeneous-region", { h1, surely: verdict === "heterogeneous" }));
  const accepted = candidates.filter((candidate) => candidate.accepted).map(({ distribution }) => distribution);
  const chosen = candidates.find(({ distribution }) => distribution === result.distribution);
  if (method === "lmoments" && chosen?.accepted === false) {
    warnings.push(notice("rejected-distribution", { family: model.family.label, z: chosen.z, accepted }));
  }
  const years = sites.reduce((sum, { n }) => sum + n, 0);
  const far = growthCurve.map(({ returnPeriod }) => returnPeriod).filter((period) => period > FAR * years);
  if (far.length > 0) warnings.push(notice("extrapolation/regional", { returnPeriod: Math.min(...far), years }));
  const negative = growthCurve.filter(({ value }) => value < 0).map(({ returnPeriod }) => returnPeriod);
  if (negative.length > 0) warnings.push(notice("negative-quantile/regional", { returnPeriods: negative }));
  const doubt = model.family.doubt?.(model.theta, extreme);
  // A bound on the ordinary side has no bearing on the design values.
  const rare = scaledValues(sites).filter((value) => value > 1 === (extreme === "max"));
  const ofCurve = [...supportWarnings(model, sortedCopy(rare)), ...(doubt ? [noticeOf(doubt)] : [])];
  return [...warnings, ...ofCurve.map((warning) => about(message("regional/growth-curve"), warning))];
}

/** The stations' own warnings. Of those that share a code, the first stands for the rest. */
export function stationWarnings(stations: readonly RegionalStation[]): Notice[] {
  const byCode = new Map<string, { first: Notice; names: Set<string> }>();
  for (const { record, warnings } of stations) {
    for (const warning of warnings) {
      const group = byCode.get(warning.code) ?? { first: warning, names: new Set<string>() };
      byCode.set(warning.code, group);
      group.names.add(record.name ?? "");
    }
  }
  return Array.from(byCode, ([code, { first, names }]) => {
    const [name, ...others] = names;
    return worded({ code }, message("regional/at-stations", { name, said: messageOf(first), others }));
  });
}
