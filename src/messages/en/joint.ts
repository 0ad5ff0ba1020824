import type { Catalogue } from "../wording.js";

export const joint = {} satisfies Catalogue;
