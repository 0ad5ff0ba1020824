// Many stations as one region: from their records to the result that `regional --json` prints.

import { SCHEMA_VERSION } from "../../declarations/version.js";
import { trendWarning } from "../../diagnostics/trend.js";
import { usageError } from "../../messages/errors.js";
import type { Notice } from "../../messages/notice.js";
import { type Data, summariseRecord } from "../../records/summary.js";
import { bayesianEstimates } from "./model/bayes.js";
import { correlations } from "./model/correlation.js";
import { criticalDiscordancy, discordancies } from "./model/discordancy.js";
import { type Estimates, growthEstimates } from "./model/estimates.js";
import { testRegion } from "./model/homogeneity.js";
import { type Entry, failureWarning, membersOf } from "./model/members.js";
import { indexFlood, type Pooling, stationYear } from "./model/pooling.js";
import type { Progress } from "./model/simulation.js";
import {
  lMomentsOf,
  ratiosOf,
  regionalLMoments,
  type Site,
  type SiteLMoments,
  zeroProbabilityOf,
} from "./model/site.js";
import { growthWarnings, memberWarnings, stationNotices } from "./model/warnings.js";
import { type RegionalOptions, type RegionalSettings, regionalSettings } from "./options.js";
import type { RegionalResult, RegionalStation } from "./result.js";

export type { SiteLMoments };

/** A result, with the sites and any growth curve behind it. */
export interface RegionalAnalysis extends Pick<Estimates, "growth"> {
  result: RegionalResult;
  sites: Site[];
  settings: RegionalSettings;
}

function recordOf({ record, name, source, unit, n, l1: mean }: Site): RegionalStation["record"] {
  return record ? { ...summariseRecord(record), name } : { name, source, unit, n, mean };
}

function recordWarnings({ record }: Site): Notice[] {
  const trend = record && trendWarning(record.observations);
  return [...(record?.warnings ?? []), ...(trend ? [trend] : [])];
}

/** As `regional`, for settings that are already checked. `progress` starts afresh for each stage of the work. */
export function analyseRegion(
  entries: readonly Entry[],
  settings: RegionalSettings,
  progress: Progress = () => {},
): RegionalAnalysis {
  const members = membersOf(entries, settings);
  const { sites, extreme, excluded } = members;
  const [distances, critical] = [discordancies(sites), criticalDiscordancy(sites.length)];
  const together = correlations(sites);
  const used = settings.correlation ?? Math.min(1, Math.max(0, together.mean ?? 0));
  const { heterogeneity, candidates } = testRegion(sites, extreme, settings, progress);
  const pooling = (): Pooling =>
    settings.method === "lmoments"
      ? indexFlood(sites, extreme, settings.distribution, candidates)
      : stationYear(sites, extreme, settings);
  const { stations, growth, warnings, ...estimates } =
    settings.method === "bayes"
      ? bayesianEstimates(members, together, settings, progress)
      : growthEstimates(members, pooling(), used, settings, progress);
  const failures = [...members.failures, ...estimates.failures];
  const result: RegionalResult = {
    schemaVersion: SCHEMA_VERSION,
    method: settings.method,
    extreme,
    stations: sites.map((site, i) => ({
      record: recordOf(site),
      lMoments: lMomentsOf(site),
      zeroProbability: zeroProbabilityOf(site),
      discordancy: distances[i],
      discordant: (distances[i] ?? 0) > critical,
      ...stations[i],
      // A fit of the station's own repeats those of its record.
      warnings: growth ? [...recordWarnings(site), ...stations[i].warnings] : stations[i].warnings,
    })),
    excluded,
    lMoments: ratiosOf(regionalLMoments(sites)),
    criticalDiscordancy: critical,
    correlation: { mean: together.mean, pairs: together.pairs, used },
    heterogeneity,
    candidates,
    ...estimates,
    failures,
    warnings: [...failures.map(failureWarning), ...memberWarnings(sites, together, settings)],
  };
  if (growth) result.warnings.push(...growthWarnings(result, sites, growth.model));
  result.warnings.push(...warnings, ...stationNotices(result.stations, (station) => station.warnings));
  return { result, sites, growth, settings };
}

function entryOf(key: string | null, station: Data | SiteLMoments): Entry {
  if (typeof station !== "object" || station === null) throw usageError("invalid-input/region");
  const { name = null, source = null } = "length" in station ? {} : station;
  return { name: key ?? name, source, ...("t3" in station ? { lMoments: station } : { record: station }) };
}

/**
 * Regional frequency analysis. Each station is a record, a plain list of values, or its L-moments; give them in a list,
 * or in an object under their names. A station that cannot be used is listed in `failures`, and stops no other.
 * Throws a `HydrofreqError` if the options are wrong, or the region has too few stations or no fit.
 */
export function regional(
  stations: readonly (Data | SiteLMoments)[] | Readonly<Record<string, Data | SiteLMoments>>,
  options: RegionalOptions = {},
): RegionalResult {
  const settings = regionalSettings(options);
  if (typeof stations !== "object" || stations === null) throw usageError("invalid-input/region");
  const entries = Object.entries(stations).map(([key, station]) =>
    entryOf(Array.isArray(stations) ? null : key, station),
  );
  return analyseRegion(entries, settings).result;
}
