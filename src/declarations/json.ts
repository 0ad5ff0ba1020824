// Types for results. To TypeScript the first two are any number, but the JSON Schemas say more.

import type { Notice } from "../messages/notice.js";

/** @asType integer */
export type Integer = number;

/**
 * @minimum 0
 * @maximum 1
 */
export type Probability = number;

/** What any command prints under `--json` when it fails. */
export interface ErrorResult {
  error: Notice;
}
