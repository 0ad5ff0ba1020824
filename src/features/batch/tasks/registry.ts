// The tasks of a batch. Each but `fit` is chosen by a switch of its own name, and only the one in use is loaded.

import type { Options } from "../../../declarations/option.js";
import { B17C_OPTIONS } from "../../b17c/options.js";
import { COMPARE_OPTIONS, RANKED_FIT_OPTIONS } from "../../compare/options.js";
import { FIT_OPTIONS } from "../../fit/options.js";
import { SCREENING_OPTIONS } from "../../trend/options.js";
import type { TaskModule } from "./task.js";

interface TaskEntry {
  /** Of its switch. */
  help?: string;
  /** All that it takes. Those that no earlier task has become flags, under `heading`. */
  options: Options;
  heading?: string;
  load(): Promise<TaskModule>;
}

export const TASKS: Record<string, TaskEntry> = {
  fit: { options: FIT_OPTIONS, load: () => import("./fit.js") },
  best: {
    help:
      "each station's top fit, as compare ranks them; --dist and --method then take lists or all. Choosing by " +
      "standard error of fit predicted unseen years worse than always using the GEV",
    options: { ...RANKED_FIT_OPTIONS, rank: COMPARE_OPTIONS.rank },
    heading: "The best of several fits",
    load: () => import("./best.js"),
  },
  b17c: {
    help: "fit each station by USGS Bulletin 17C",
    options: { ...B17C_OPTIONS, extreme: FIT_OPTIONS.extreme },
    heading: "Bulletin 17C",
    load: () => import("./b17c.js"),
  },
  trend: {
    help: "test each station for a change with time, as trend does",
    options: SCREENING_OPTIONS,
    heading: "Trends",
    load: () => import("./trend.js"),
  },
};
