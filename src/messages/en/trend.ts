import type { Catalogue } from "../wording.js";

export const trend = {} satisfies Catalogue;
