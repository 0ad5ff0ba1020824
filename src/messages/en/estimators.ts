import type { Catalogue } from "../wording.js";

export const estimators = {} satisfies Catalogue;
