import type { Catalogue } from "../wording.js";

export const compare = {} satisfies Catalogue;
