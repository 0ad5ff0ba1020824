// A record with the columns that explain it, from its own table or from another.

import { dataError, HydrofreqError, usageError } from "../messages/errors.js";
import { about, messageOf } from "../messages/notice.js";
import { fileError } from "../records/errors.js";
import { type AnnualRecord, baseName, type Column } from "../records/record.js";
import { type Input, type InputFlags, loadColumns, loadRecord } from "./input.js";

export interface ExplainedRecord {
  record: AnnualRecord;
  /** By name, each with its values by year. */
  covariates: Record<string, Record<number, number>>;
}

/** A heading without its unit: `paved (%)` is `paved`. */
const shortName = (heading: string): string => heading.replace(/\s*[([].*/, "") || heading;

function findColumn(columns: readonly Column[], name: string): Column | undefined {
  const matches = (heading: string): boolean => heading.toLowerCase() === name.toLowerCase();
  return columns.find(({ heading }) => matches(heading)) ?? columns.find(({ heading }) => matches(shortName(heading)));
}

/** A series of months or days is refused: the reader would take its annual maxima, which nobody means by an index. */
function annualValues({ heading, read }: Column): AnnualRecord {
  const record = read();
  const isAnnual = !record.droppedYears && record.observations.every(({ year }) => year !== null);
  if (!isAnnual) throw fileError(record.source ?? heading, null, "covariate-not-annual", { name: heading });
  return record;
}

/**
 * Each name is sought in the `other` table, and then in the record's own. Null takes all of the other's columns. Where the
 * covariates leave one column of the record's table, that one holds the values.
 */
export async function loadWithCovariates(
  input: Input,
  other: Input | undefined,
  names: readonly string[] | null,
  flags: InputFlags,
): Promise<ExplainedRecord> {
  const { missing, decimal, encoding } = flags;
  const joined = other && names?.length !== 0 ? await loadColumns(other, { missing, decimal, encoding }) : [];
  const wanted = [...new Set(names ?? joined.map(({ heading }) => shortName(heading)))];
  const own = wanted.every((name) => findColumn(joined, name))
    ? []
    : await loadColumns(input, { ...flags, column: undefined, extreme: undefined } as InputFlags);
  const columns = wanted.map((name) => {
    const column = findColumn(joined, name) ?? findColumn(own, name);
    if (column) return column;
    throw usageError("invalid-option/no-covariate", {
      name,
      known: ["year", ...[...joined, ...own].map(({ heading }) => shortName(heading))],
    });
  });
  const rest = own.filter((column) => !columns.includes(column));
  const record = await loadRecord(input, {
    ...flags,
    column: flags.column ?? (rest.length === 1 ? [rest[0].heading] : undefined),
  }).catch((error: unknown) => {
    const unchosen = error instanceof HydrofreqError && error.code === "column-needed" && wanted.length === 0;
    throw unchosen ? dataError("column-needed/covariates", { said: messageOf(error) }) : error;
  });
  const itself = own.find((column) => column.heading === record.column && columns.includes(column));
  if (itself) throw usageError("invalid-option/own-covariate", { name: itself.heading });
  const series = columns.map(annualValues);
  const warnings = series.flatMap((one, i) => one.warnings.map((warning) => about(wanted[i], warning)));
  const byYear = series.map(({ observations }) =>
    Object.fromEntries(observations.map(({ year, value }) => [year, value])),
  );
  // The reader names one column among several for its heading, as if each were a station.
  return {
    record: {
      ...record,
      name: record.name === shortName(record.column ?? "") ? baseName(input.source) : record.name,
      warnings: [...record.warnings, ...warnings],
    },
    covariates: Object.fromEntries(wanted.map((name, i) => [name, byYear[i]])),
  };
}
