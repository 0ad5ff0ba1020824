import type { Command } from "commander";
import type { Given } from "../declarations/option.js";
import { DURATIONS, READ_OPTIONS } from "../records/options.js";
import { addFlags } from "./flags.js";

const { source: _source, extreme, ...reading } = READ_OPTIONS;

/** `--extreme` is each command's own flag, and `--days` may be a list. */
const INPUT_OPTIONS = { ...reading, extreme: { ...extreme, help: undefined }, days: DURATIONS };

/** Plain data, so that it can be sent to a worker. */
export interface InputFlags extends Given<typeof INPUT_OPTIONS> {}

/** Adds the flags that every command which reads a record takes. */
export function addInputOptions(command: Command): Command {
  return addFlags(command, INPUT_OPTIONS);
}
