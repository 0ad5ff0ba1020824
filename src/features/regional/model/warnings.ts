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

/** Where more stations than this have a notice of one code, the first stands for the rest. */
const MOST_ALIKE = 3;

/** The stations' own warnings or notes, each headed with its station. */
export function stationNotices(
  stations: readonly RegionalStation[],
  noticesOf: (station: RegionalStation) => readonly Notice[],
): Notice[] {
  const byCode = new Map<string, [name: string, notice: Notice][]>();
  for (const station of stations) {
    for (const one of noticesOf(station)) {
      if (!byCode.has(one.code)) byCode.set(one.code, []);
      byCode.get(one.code)?.push([station.record.name ?? "", one]);
    }
  }
  return [...byCode].flatMap(([code, alike]) => {
    const [name, ...others] = new Set(alike.map(([station]) => station));
    if (others.length < MOST_ALIKE) return alike.map(([station, one]) => about(station, one));
    return worded({ code }, message("regional/at-stations", { name, said: messageOf(alike[0][1]), others }));
  });
}

/** What was done to the contents of the stations' files. */
export function readingNotes({ stations }: RegionalResult): Notice[] {
  return stationNotices(stations, ({ record }) => ("notes" in record ? record.notes : []));
}
