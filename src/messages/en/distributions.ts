import type { Catalogue } from "../wording.js";

export const distributions = {} satisfies Catalogue;
