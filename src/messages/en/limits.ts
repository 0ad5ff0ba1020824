import type { Catalogue } from "../wording.js";

export const limits = {} satisfies Catalogue;
