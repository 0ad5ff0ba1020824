import type { Command } from "commander";
import { optionsIn } from "../../declarations/option.js";
import { HISTORIC_OPTIONS } from "../../records/historic/options.js";
import { addFlags } from "../../shell/flags.js";
import { B17C_OPTIONS, type B17cOptions, BULLETIN_OPTIONS } from "./options.js";

export type B17cFlags = B17cOptions;
export const addB17cOptions = (command: Command): Command =>
  addFlags(command, { ...HISTORIC_OPTIONS, ...BULLETIN_OPTIONS });
export const b17cOptionsOf = (flags: B17cFlags): B17cOptions => optionsIn(B17C_OPTIONS, flags);
