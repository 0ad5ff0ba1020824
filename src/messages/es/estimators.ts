import type { estimators as english } from "../en/estimators.js";

export const estimators: typeof english = {};
