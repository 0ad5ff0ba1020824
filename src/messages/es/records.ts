import type { records as english } from "../en/records.js";
import { choices } from "./records/choices.js";
import { codes } from "./records/codes.js";
import { dates } from "./records/dates.js";
import { extraction } from "./records/extraction.js";
import { files } from "./records/files.js";
import { rows } from "./records/rows.js";
import { values } from "./records/values.js";

export const records: typeof english = { ...choices, ...codes, ...dates, ...extraction, ...files, ...rows, ...values };
