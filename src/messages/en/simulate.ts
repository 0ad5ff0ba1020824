import type { Catalogue } from "../wording.js";

export const simulate = {} satisfies Catalogue;
