import type { Catalogue } from "../wording.js";

export const idf = {} satisfies Catalogue;
