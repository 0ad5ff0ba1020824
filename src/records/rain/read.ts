import { checkOptions } from "../../declarations/option.js";
import { open } from "../read.js";
import { RAINFALL_OPTIONS, type RainfallOptions } from "./options.js";
import type { Rainfall } from "./rainfall.js";

/**
 * Reads a gauge's annual maximum depths from the contents of a file: a table with a column for each duration, an IDF
 * file of Environment Canada, or a series of readings from minutes to a day apart. Rejects with a `HydrofreqError`.
 */
export async function readRainfall(contents: Uint8Array | string, options: RainfallOptions = {}): Promise<Rainfall> {
  const { durations, columnDurations, quantity, ...reading } = checkOptions(RAINFALL_OPTIONS, options);
  const { findRainfall } = await import("./find.js");
  return findRainfall(...open(contents, reading), { durations, columnDurations, quantity });
}
