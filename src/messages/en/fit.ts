import type { Catalogue } from "../wording.js";

export const fit = {} satisfies Catalogue;
