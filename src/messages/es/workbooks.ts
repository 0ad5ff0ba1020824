import type { workbooks as english } from "../en/workbooks.js";

export const workbooks: typeof english = {};
