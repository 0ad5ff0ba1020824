// A run as plain data, which every thread gets, and what each makes of it.

import { logpearson3 } from "../../../distributions/logpearson3.js";
import type { Notice } from "../../../messages/notice.js";
import { LIBRARY_VOICE } from "../../../messages/voice.js";
import type { IntervalRecord } from "../../../records/interval-table.js";
import type { AnnualRecord } from "../../../records/record.js";
import type { Input, InputFlags } from "../../../shell/input.js";
import type { Format } from "../../../shell/output.js";
import type { B17cOptions } from "../../b17c/options.js";
import type { B17cQuantile, B17cResult } from "../../b17c/result.js";
import type { CompareOptions } from "../../compare/options.js";
import { type Analysis, analyse } from "../../fit/fit.js";
import { type FitOptions, type FitSettings, fitSettings } from "../../fit/options.js";
import { batchCsv } from "../csv.js";
import { type BatchFormat, type BatchOutline, JSON_DOCUMENT, JSON_LINES } from "../result.js";
import type { Draw, PlotRequest } from "./plots.js";
import type { Shard } from "./shard.js";

export type Task =
  | { kind: "fit"; options: FitOptions }
  | { kind: "best"; options: CompareOptions; values: readonly number[] }
  | { kind: "b17c"; options: B17cOptions };

export interface Job {
  task: Task;
  reading: InputFlags;
  format: Format;
  plots: PlotRequest | null;
  shard: Shard | null;
}

/** Only Bulletin 17C reads tables of intervals. */
export type StationRecord = AnnualRecord | IntervalRecord;

/** A result, with what it takes to draw it. */
export type Fit = Analysis | { result: B17cResult; quantilesAt(returnPeriods: readonly number[]): B17cQuantile[] };

interface Fitter {
  fit(record: StationRecord): Fit;
  loadIntervals?(input: Input, flags: InputFlags): Promise<IntervalRecord | null>;
  /** Whether each thread will keep the tables of fiducial limits. */
  keepsTables?: boolean;
  /** What the user should know of the run as a whole. */
  notes?: Notice[];
  outline: Omit<BatchOutline, "severalDurations" | "plots">;
}

/** A job that is ready to run. */
export interface Plan extends Omit<Fitter, "outline"> {
  job: Job;
  format: BatchFormat;
  draw: Draw | null;
  /** Null unless there are several. */
  durations: readonly number[] | null;
}

function outlineOf(kind: "fit" | "best", model: string, candidates: readonly FitSettings[]): Fitter["outline"] {
  const [{ returnPeriods, values, limits, goodness, extreme }] = candidates;
  return {
    kind,
    model: `${model}, for annual ${extreme === "min" ? "minima" : "maxima"}`,
    extreme: extreme ?? "max",
    parameters: [...new Set(candidates.flatMap(({ family }) => family.parameterNames))],
    returnPeriods,
    values,
    level: limits?.level ?? null,
    goodness: goodness !== null,
  };
}

const isFiducial = ({ limits }: FitSettings): boolean => limits?.kind === "fiducial";

function oneFit(options: FitOptions): Fitter {
  const settings = fitSettings(options);
  return {
    fit: (record) => analyse(record as AnnualRecord, settings),
    keepsTables: isFiducial(settings),
    outline: outlineOf(
      "fit",
      `${LIBRARY_VOICE.say(settings.family.label)} by ${LIBRARY_VOICE.say(settings.estimator.label)}`,
      [settings],
    ),
  };
}

async function topFit(options: CompareOptions, values: readonly number[]): Promise<Fitter> {
  const { bestFit } = await import("../../compare/compare.js");
  const { compareSettings } = await import("../../compare/options.js");
  const compared = compareSettings(options);
  const candidates = compared.candidates.map((candidate) => ({ ...candidate, values }));
  const settings = { ...compared, candidates };
  return {
    fit: (record) => bestFit(record as AnnualRecord, settings),
    notes: compared.inapplicable.map(({ code, message }) => ({
      code,
      message: `Not among the fits compared. ${message}`,
    })),
    keepsTables: candidates.some(isFiducial),
    outline: outlineOf("best", `best of ${candidates.length} by --rank ${settings.rank}`, candidates),
  };
}

async function bulletin17c(options: B17cOptions): Promise<Fitter> {
  const { b17c } = await import("../../b17c/b17c.js");
  const { planB17c } = await import("../../b17c/options.js");
  const { returnPeriods, values, level } = planB17c(options);
  const model = "log-Pearson III by Bulletin 17C";
  const parameters = logpearson3.parameterNames;
  return {
    fit: (record) => ({
      result: b17c(record, options),
      quantilesAt: (periods) => b17c(record, { ...options, returnPeriods: periods }).quantiles,
    }),
    loadIntervals: (await import("../../b17c/station.js")).loadIntervalTable,
    outline: { kind: "b17c", model, extreme: "max", parameters, returnPeriods, values, level, goodness: false },
  };
}

function fitterOf(task: Task): Fitter | Promise<Fitter> {
  if (task.kind === "fit") return oneFit(task.options);
  return task.kind === "best" ? topFit(task.options, task.values) : bulletin17c(task.options);
}

async function formatOf(format: Format, outline: BatchOutline): Promise<BatchFormat> {
  if (format === "table") return (await import("../table.js")).batchTable(outline);
  return format === "csv" ? batchCsv(outline) : format === "json" ? JSON_DOCUMENT : JSON_LINES;
}

/** Refuses wrong options, before any file is read. */
export async function planOf(job: Job): Promise<Plan> {
  const { outline, ...fitter } = await fitterOf(job.task);
  const { days = [] } = job.reading;
  const severalDurations = days.length > 1;
  const format = await formatOf(job.format, { ...outline, severalDurations, plots: job.plots !== null });
  const draw = job.plots && (await import("./plots.js")).drawer(job.plots);
  return { ...fitter, job, format, draw, durations: severalDurations ? days : null };
}
