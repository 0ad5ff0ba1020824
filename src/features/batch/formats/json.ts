// `--format jsonl` and `--json`.

import { SCHEMA_VERSION } from "../../../declarations/version.js";
import { reword } from "../../../messages/notice.js";
import type { Voice } from "../../../messages/wording.js";
import { jsonText } from "../../../render/json.js";
import type { BatchFormat } from "./format.js";

export const jsonLines = (voice: Voice): BatchFormat => ({
  head: "",
  row: (row) => jsonText(reword(row, voice), 0),
  separator: "",
});

/** A `BatchResult`, with a line for each station. */
export const jsonDocument = (voice: Voice): BatchFormat => ({
  head: `{"schemaVersion":${SCHEMA_VERSION},"stations":[\n`,
  row: (row) => jsonText(reword(row, voice), 0).slice(0, -1),
  separator: ",\n",
  foot: ({ fitted, failed }) => `\n],"fitted":${fitted},"failed":${failed}}\n`,
});
