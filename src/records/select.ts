import { type Choice, choiceNeeded, choose, loose, offeredOf } from "./choose.js";
import { fileError } from "./errors.js";
import type { ReadOptions } from "./options.js";
import { baseName } from "./record.js";
import type { Layout } from "./table/layout.js";
import { isValueName, roleOf } from "./table/names.js";
import { type Group, Scan } from "./table/scan.js";

/**
 * `one` and `named` refuse to choose among stations or columns. `columns` takes every column of one station, and `all`
 * every station that the options do not rule out.
 */
export type Scope = "one" | "named" | "columns" | "all";

/** One station of a scanned table. */
export interface Selection {
  scan: Scan;
  group: Group;
  /** Its place among the columns that were scanned, and in the table. */
  slot: number;
  column: number;
  name: string | null;
  heading: string | null;
  /** For messages. */
  label: string;
  /** Another station of the table with nearly the same name. */
  twin?: string;
}

function chooseColumns(layout: Layout, options: ReadOptions, scope: Scope): number[] {
  const { names, values, preferred, station } = layout;
  const { source } = layout.table;
  const choiceOf = (column: number): Choice<number> => ({ item: column, names: [names[column]], position: column + 1 });
  // In a wide table a station is a column.
  const request =
    options.column ?? (station < 0 && preferred === undefined && values.length > 1 ? options.station : undefined);
  if (request !== undefined && !layout.columnChosen) {
    // A column that was not taken for values can still be asked for by its exact name.
    const keys = [layout.year, layout.date, station];
    const named = [request]
      .flat()
      .map((name) => names.indexOf(name))
      .filter((column) => column >= 0 && !keys.includes(column));
    const offered = values.some((column) => names[column].includes(String(request)));
    const key = keys.find(
      (c) => c >= 0 && (names[c] === String(request) || (!offered && String(c + 1) === String(request))),
    );
    if (key !== undefined && values.length > 0) {
      const offer = { position: key + 1, offered: offeredOf(values.map(choiceOf)) };
      throw fileError(source, null, key === station ? "unknown-column/stations" : "unknown-column/times", offer);
    }
    return choose(source, "column", request, [...new Set([...values, ...named])].map(choiceOf));
  }
  if (values.length === 0) throw fileError(source, null, "no-values/column");
  if (scope === "columns") return values;
  if (preferred !== undefined) return [preferred];
  if (values.length > 1 && (scope !== "all" || station >= 0))
    throw choiceNeeded(source, "column", values.map(choiceOf));
  return values;
}

/** For each station that has one, another whose name differs only as a slip of typing would make it. */
function findTwins(groups: readonly Group[]): Map<Group, string> {
  const twins = new Map<Group, string>();
  const seen = new Map<string, Group>();
  for (const group of groups) {
    const key = loose(group.id);
    const first = seen.get(key);
    if (first) twins.set(first, group.id).set(group, first.id);
    else seen.set(key, group);
  }
  return twins;
}

/** Scans the table for the stations and columns that the options ask for. */
export function select(layout: Layout, options: ReadOptions, scope: Scope): Selection[] {
  const { source } = layout.table;
  const columns = chooseColumns(layout, options, scope);
  const scan = new Scan(layout, columns, options);
  let groups = [...scan.groups.values()];
  if (groups.length === 0) {
    const { line, cells } = layout.head.body[0];
    const text = cells[layout.year >= 0 ? layout.year : layout.date] ?? cells[0];
    throw fileError(source, line, "bad-date/unreadable", { text });
  }
  const wide = layout.values.length > 1 && layout.preferred === undefined;
  const file = baseName(options.source);
  const several = groups.length > 1;
  const twins = several ? findTwins(groups) : undefined;
  const choiceOf = (group: Group): Choice<Group> => {
    const names = [group.id, group.description.name ?? "", ...(group.aliases ?? [])].filter((name) => name !== "");
    return { item: group, names: names.length > 0 ? names : [layout.names[columns[0]], file ?? ""] };
  };
  if (options.station !== undefined && !(wide && layout.station < 0 && options.column === undefined)) {
    groups = choose(source, "station", options.station, groups.map(choiceOf));
  } else if (several && scope !== "all") throw choiceNeeded(source, "station", groups.map(choiceOf));

  const selections = groups.flatMap((group) =>
    columns.map((column, slot): Selection => {
      const heading = layout.names[column] || `column ${column + 1}`;
      const station = group.description.name ?? (group.id || null);
      // A column is a station's name unless it only says what was measured.
      const own = columns.length > 1 || (wide && !station && !isValueName(heading) && !roleOf(heading));
      const name = own ? (station ? `${station} ${heading}` : heading) : (station ?? file);
      const label = several || own ? `${source} (${group.id || heading})` : source;
      return {
        scan,
        group,
        slot,
        column,
        name,
        heading: layout.names.length > 1 ? heading : layout.names[0] || null,
        label,
        twin: twins?.get(group),
      };
    }),
  );
  if (scope === "one" && selections.length > 1) {
    const option = groups.length > 1 ? "station" : "column";
    throw fileError(source, null, "one-station-needed", { count: selections.length, option });
  }
  return selections;
}
