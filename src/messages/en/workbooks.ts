import type { Catalogue } from "../wording.js";

export const workbooks = {} satisfies Catalogue;
