import { type Choice, choiceNeeded, choose, loose } from "./choose.js";
import { fileError } from "./errors.js";
import type { ReadOptions } from "./options.js";
import { baseName } from "./record.js";
import type { Scope, Stated } from "./select-columns.js";
import { chooseColumns, dateNotes, datesBeside, statedStatistic } from "./select-columns.js";
import type { Group } from "./table/group.js";
import type { Layout } from "./table/layout.js";
import { isValueName, roleOf } from "./table/names.js";
import { Scan } from "./table/scan.js";
import { chooseVariable } from "./table/variables.js";

/** One station of a scanned table. */
export interface Selection {
  scan: Scan;
  group: Group;
  /** Its place among the columns that were scanned, and in the table. */
  slot: number;
  column: number;
  name: string | null;
  heading: string | null;
  stated: Stated | undefined;
  /** For messages. */
  label: string;
  /** Another station of the table with nearly the same name. */
  twin?: string;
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
export function select(whole: Layout, asked: ReadOptions, scope: Scope): Selection[] {
  const [layout, options] = chooseVariable(whole, asked);
  const columns = chooseColumns(layout, options, scope);
  const dateOf = datesBeside(layout);
  const scan = (date: number, own: readonly number[]): Selection[] => {
    const dated =
      layout.dates.length > 1
        ? { ...layout, date, notes: [...layout.notes, ...dateNotes({ ...layout, date })] }
        : layout;
    return selectStations(dated, own, columns.length > 1, options, scope);
  };
  const selections = dateOf ? columns.flatMap((column) => scan(dateOf(column), [column])) : scan(layout.date, columns);
  if (scope === "one" && selections.length > 1) {
    const option = selections.length > columns.length ? "station" : "column";
    throw fileError(layout.table.source, null, "one-station-needed", { count: selections.length, option });
  }
  return selections;
}

function selectStations(
  layout: Layout,
  columns: readonly number[],
  severalColumns: boolean,
  options: ReadOptions,
  scope: Scope,
): Selection[] {
  const { source } = layout.table;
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

  const stated = columns.map((column) => statedStatistic(layout, column));
  return groups.flatMap((group) =>
    columns.map((column, slot): Selection => {
      const heading = layout.names[column] || `column ${column + 1}`;
      const station = group.description.name ?? (group.id || null);
      // A column is a station's name unless it only says what was measured.
      const own = severalColumns || (wide && !station && !isValueName(heading) && !roleOf(heading));
      const name = own ? (station ? `${station} ${heading}` : heading) : (station ?? file);
      const label = several || own ? `${source} (${group.id || heading})` : source;
      return {
        scan,
        group,
        slot,
        column,
        name,
        heading: layout.heading ?? (layout.names.length > 1 ? heading : layout.names[0] || null),
        stated: stated[slot],
        label,
        twin: twins?.get(group),
      };
    }),
  );
}
