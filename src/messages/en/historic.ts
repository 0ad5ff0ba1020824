import type { Catalogue } from "../wording.js";

export const historic = {} satisfies Catalogue;
