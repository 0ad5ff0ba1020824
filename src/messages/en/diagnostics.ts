import type { Catalogue } from "../wording.js";

export const diagnostics = {} satisfies Catalogue;
