import type { Catalogue } from "../wording.js";

export const check = {} satisfies Catalogue;
