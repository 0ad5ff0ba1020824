// `--format jsonl` and `--json`.

import { SCHEMA_VERSION } from "../../../declarations/version.js";
import { reword } from "../../../messages/notice.js";
import type { Voice } from "../../../messages/wording.js";
import { jsonText } from "../../../render/json.js";
import type { BatchRow } from "../result.js";
import type { BatchFormat } from "./format.js";

function lineOf(row: BatchRow, voice: Voice): string {
  // The design values are most of a row, and hold no notice.
  reword({ ...row, quantiles: null }, voice);
  return jsonText(row, 0);
}

export const jsonLines = (voice: Voice): BatchFormat => ({
  head: "",
  row: (row) => lineOf(row, voice),
  separator: "",
});

/** A `BatchResult`, with a line for each station. */
export const jsonDocument = (voice: Voice): BatchFormat => ({
  head: `{"schemaVersion":${SCHEMA_VERSION},"stations":[\n`,
  row: (row) => lineOf(row, voice).slice(0, -1),
  separator: ",\n",
  foot: ({ fitted, failed }) => `\n],"fitted":${fitted},"failed":${failed}}\n`,
});
