// The options of `batch`: those of its tasks, and those that share out the work.

import { type Argument, SWITCH, TEXT, unexpected, wholeNumber } from "../../declarations/kinds.js";
import { type Given, type Options, option, optionsIn } from "../../declarations/option.js";
import { usageError } from "../../messages/errors.js";
import { message } from "../../messages/message.js";
import { TASKS } from "./tasks/registry.js";
import type { ShardChoice } from "./workers/shard.js";

const SHARD: Argument<ShardChoice> = {
  parse(text, name) {
    const [index, count] = /^(\d{1,9})\/(\d{1,9})$/.exec(text)?.slice(1).map(Number) ?? [];
    if (index >= 1 && index <= count) return { index, count };
    throw unexpected(name, text, message("expected/shard"));
  },
  check: (given) => given as ShardChoice,
};

export const SHARING_OPTIONS = {
  jobs: option(wholeNumber(1, 1024), {
    help: "most threads to use (default: up to 4, or 2 with fiducial limits)",
    argument: "count",
    short: "-j",
  }),
  shard: option(SHARD, { help: "do only the i-th of n parts of the run", argument: "i/n" }),
};

export type SharingOptions = Given<typeof SHARING_OPTIONS>;

function taskOptions(): Options {
  const all: Options = {};
  for (const [task, { help, options, heading }] of Object.entries(TASKS)) {
    if (help) all[task] = option(SWITCH, { help, group: heading });
    for (const [name, own] of Object.entries(options)) all[name] ??= { ...own, group: own.group ?? heading };
  }
  // Each task has its own kinds of limits, and checks them itself.
  return { ...all, ci: { ...all.ci, parse: TEXT.parse } };
}

/** The switch of each task, and every option that any of them takes. */
export const TASK_OPTIONS = taskOptions();

/** A task by name, with its options. Plain data, so that it can be sent to a worker. */
export interface TaskChoice {
  name: string;
  options: object;
}

/** Refuses an option that belongs to another task. */
export function chooseTask(flags: object): TaskChoice {
  const names = Object.keys(TASKS);
  const task = names.findLast((name) => name in flags) ?? "fit";
  const { options } = TASKS[task];
  const foreign = Object.keys(flags).find((name) => name in TASK_OPTIONS && name !== task && !(name in options));
  if (foreign === undefined) return { name: task, options: optionsIn(options, { ...flags }) };
  const owner = task === "fit" && names.find((name) => foreign in TASKS[name].options);
  throw owner
    ? usageError("invalid-option/needs-task", { option: foreign, task: owner })
    : usageError("invalid-option/not-for-task", { option: foreign, task });
}
