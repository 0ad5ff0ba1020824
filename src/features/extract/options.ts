import type { Given } from "../../declarations/option.js";
import { DURATIONS, READ_OPTIONS } from "../../records/options.js";

export const EXTRACT_OPTIONS = { ...READ_OPTIONS, days: DURATIONS };

export interface ExtractOptions extends Given<typeof EXTRACT_OPTIONS> {}
