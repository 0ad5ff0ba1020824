import type { Catalogue } from "../wording.js";

export const batch = {} satisfies Catalogue;
