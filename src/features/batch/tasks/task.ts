// What a batch does with each station. A task is one short file beside this, and an entry in registry.ts.

import type { Notice } from "../../../messages/notice.js";
import type { IntervalRecord } from "../../../records/interval-table.js";
import type { AnnualRecord } from "../../../records/record.js";
import type { Say } from "../../../render/language.js";
import type { Figure } from "../../../render/plots/figure.js";
import type { Paper } from "../../../render/plots/papers.js";
import type { Extreme } from "../../../sample/extreme.js";
import type { OtherReader } from "../../../shell/stations/stations.js";
import type { StationResult } from "../result.js";

/** Only a task with `readOther` is given tables of intervals. */
export type StationRecord = AnnualRecord | IntervalRecord;

/** A column of the table, between the record's size and its design values. */
export interface TableColumn<R = StationResult> {
  heading: string;
  /** Negative for text, which is set to the left. */
  width: number;
  cell(result: R): string;
}

/** Columns of numbers in the CSV, after the design values. */
export interface CsvColumns<R = StationResult> {
  headings: readonly string[];
  cells(result: R): readonly (number | null | undefined)[];
}

/** What the options alone settle about the results, so that the columns are known before any station is. */
export interface Outline<R = StationResult> {
  /** What is fitted, in words. */
  title: string;
  extreme: Extreme;
  returnPeriods: readonly number[];
  /** The values whose rarity was asked. */
  values: readonly number[];
  /** Null without limits. */
  level: number | null;
  table: readonly TableColumn<R>[];
  /** What the table has no column for: pairs of a label and a text, for lines below the station's. */
  remarks?(result: R): (readonly [label: string, text: string])[];
  csv: readonly CsvColumns<R>[];
}

/** A task whose options are checked. `F` is a result with what it takes to draw it. */
export interface Task<F extends { result: StationResult } = { result: StationResult }> {
  outline: Outline<F["result"]>;
  fit(record: StationRecord): F;
  /** All that draws is loaded only for `--plot`. */
  loadDrawing(): Promise<{ draw(fit: F, paper: Paper | null): Figure }>;
  readOther?: OtherReader<IntervalRecord>;
  /** Whether it refuses a list of durations. */
  oneDuration?: boolean;
  /** Whether each thread will keep the tables of fiducial limits. */
  keepsTables?: boolean;
  /** What the user should know of the run as a whole. */
  notes?: Notice[];
}

/** What the file of a task exports. */
export interface TaskModule {
  /** `options` are those of its entry in the registry that were given. Refuses wrong ones. */
  prepare(options: object, say: Say): Task;
}
