import type { Catalogue } from "../wording.js";

export const bayes = {} satisfies Catalogue;
