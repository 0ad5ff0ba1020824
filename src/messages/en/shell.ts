import type { Catalogue } from "../wording.js";

export const shell = {} satisfies Catalogue;
