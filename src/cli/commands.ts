import type { Command } from "commander";

export interface CommandEntry {
  name: string;
  summary: string;
  /** The command's module, whose `define` adds the arguments, flags and action. Only the one in use is loaded. */
  load(): Promise<{ define(command: Command): void }>;
}

/** The commands under the question that each answers, in the order of the help and of the README. */
export const COMMANDS: Record<string, readonly CommandEntry[]> = {
  "Is the record fit to use?": [
    {
      name: "check",
      summary: "describe a record and test whether it suits analysis",
      load: () => import("../features/check/command.js"),
    },
    {
      name: "extract",
      summary: "annual maxima or minima from a daily series",
      load: () => import("../features/extract/command.js"),
    },
  ],
  "What is the design value at one station?": [
    { name: "fit", summary: "design values and limits from one distribution", load: () => import("./fit.js") },
    {
      name: "compare",
      summary: "many distributions and methods, ranked",
      load: () => import("../features/compare/command.js"),
    },
    {
      name: "report",
      summary: "the whole study of a station, as a web page",
      load: () => import("../features/report/command.js"),
    },
    {
      name: "b17c",
      summary: "flood frequency by USGS Bulletin 17C",
      load: () => import("../features/b17c/command.js"),
    },
  ],
  "Can other data narrow the limits?": [
    {
      name: "joint",
      summary: "two or three stations fitted together",
      load: () => import("../features/joint/command.js"),
    },
    {
      name: "regional",
      summary: "a short record borrows from its whole region",
      load: () => import("../features/regional/command.js"),
    },
    {
      name: "pot",
      summary: "every peak over a threshold in a daily series",
      load: () => import("../features/pot/command.js"),
    },
  ],
  "Is the river changing, or is it rain?": [
    {
      name: "trend",
      summary: "design values of a record that changes with time or a covariate",
      load: () => import("../features/trend/command.js"),
    },
    {
      name: "idf",
      summary: "rainfall intensity, duration and frequency",
      load: () => import("../features/idf/command.js"),
    },
  ],
  "Many stations, or a trial of the methods?": [
    {
      name: "batch",
      summary: "fit every station in files and folders",
      load: () => import("../features/batch/command.js"),
    },
    {
      name: "simulate",
      summary: "bias, error and coverage of methods, by Monte Carlo",
      load: () => import("../features/simulate/command.js"),
    },
  ],
};
