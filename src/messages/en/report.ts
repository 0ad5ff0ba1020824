import type { Catalogue } from "../wording.js";

export const report = {} satisfies Catalogue;
