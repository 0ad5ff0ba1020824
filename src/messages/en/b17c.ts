import type { Catalogue } from "../wording.js";

export const b17c = {} satisfies Catalogue;
