import type { Catalogue } from "../wording.js";

export const regional = {} satisfies Catalogue;
