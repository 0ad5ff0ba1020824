// Which of the stations given make up the region. None is left out without a word.

import { nearestNamed } from "../../../declarations/names.js";
import { dataError, HydrofreqError, usageError } from "../../../messages/errors.js";
import { messageOf, type Notice, notice, worded } from "../../../messages/notice.js";
import type { AnnualRecord } from "../../../records/record.js";
import { type Data, extremeOf, recordOf } from "../../../records/summary.js";
import type { Extreme } from "../../../sample/extreme.js";
import type { RegionalSettings } from "../options.js";
import type { RegionalFailure } from "../result.js";
import { lCv, type Site, type SiteLMoments, siteOfLMoments, siteOfRecord } from "./site.js";

/** A station with its data, or with the reason why it could not be read. */
export type Entry = { name: string | null; source: string | null } & (
  | { record: Data }
  | { lMoments: SiteLMoments }
  | { error: Notice }
);

export interface Members {
  sites: Site[];
  extreme: Extreme;
  failures: RegionalFailure[];
  excluded: string[];
}

type Named = Entry & { name: string };

function withoutExcluded(entries: readonly Named[], exclude: readonly string[]): Named[] {
  const answersTo = ({ name, source }: Named, given: string): boolean =>
    name.toLowerCase() === given.toLowerCase() || source === given;
  const given = exclude.find((one) => !entries.some((entry) => answersTo(entry, one)));
  if (given !== undefined) {
    const nearest = nearestNamed(entries, given)?.entry.name ?? null;
    throw usageError("invalid-option/no-such-station", { given, nearest, names: entries.map(({ name }) => name) });
  }
  return entries.filter((entry) => !exclude.some((one) => answersTo(entry, one)));
}

/** The outcome of one station's work, or why its data were refused. */
export function orRefusal<T>(work: () => T): T | Notice {
  try {
    return work();
  } catch (error) {
    if (error instanceof HydrofreqError && error.kind === "data") return worded({ code: error.code }, messageOf(error));
    throw error;
  }
}

function siteOf(entry: Named, { zeros }: RegionalSettings): Site | Notice {
  if ("error" in entry) return entry.error;
  return orRefusal(() =>
    "lMoments" in entry
      ? siteOfLMoments(entry.name, entry.lMoments)
      : siteOfRecord(entry.name, recordOf(entry.record), zeros),
  );
}

/** The same for a record in any unit and in any order. */
const fingerprint = (site: Site): string => [site.n, lCv(site), site.t3, site.t4].map((x) => x.toFixed(9)).join();

function commonExtreme(records: readonly AnnualRecord[], asked: Extreme | undefined): Extreme {
  const found = new Set(records.map((record) => extremeOf(record, asked)));
  if (found.size > 1) throw dataError("mixed-extremes");
  return [...found][0] ?? asked ?? "max";
}

export function failureWarning({ record: { name }, error }: RegionalFailure): Notice {
  return notice("station-left-out", { name: name ?? "", cause: messageOf(error) });
}

export function membersOf(given: readonly Entry[], settings: RegionalSettings): Members {
  const entries = given.map((entry, i): Named => ({ ...entry, name: entry.name ?? entry.source ?? String(i + 1) }));
  const wanted = new Set(withoutExcluded(entries, settings.exclude ?? []));
  const failures: RegionalFailure[] = [];
  const distinct = new Map<string, Site>();
  for (const entry of wanted) {
    const site = siteOf(entry, settings);
    const record = { name: entry.name, source: entry.source };
    const original = "code" in site ? undefined : distinct.get(fingerprint(site));
    if ("code" in site) failures.push({ record, error: site });
    else if (original)
      failures.push({ record, error: notice("repeated-station", { name: original.name, source: original.source }) });
    else distinct.set(fingerprint(site), site);
  }
  const sites = [...distinct.values()];
  if (sites.length < 2) {
    const causes = failures.map((failure) => messageOf(failureWarning(failure)));
    throw dataError("too-few-stations", { count: sites.length, causes });
  }
  const records = sites.flatMap(({ record }) => record ?? []);
  if (settings.method !== "lmoments" && records.length < sites.length) {
    throw usageError("invalid-option/needs-records", { method: settings.method });
  }
  const excluded = entries.filter((entry) => !wanted.has(entry)).map(({ name }) => name);
  return { sites, extreme: commonExtreme(records, settings.extreme), failures, excluded };
}
