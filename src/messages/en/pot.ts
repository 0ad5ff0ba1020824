import type { Catalogue } from "../wording.js";

export const pot = {} satisfies Catalogue;
