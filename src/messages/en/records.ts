import type { Catalogue } from "../wording.js";

export const records = {} satisfies Catalogue;
