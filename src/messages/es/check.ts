import type { check as english } from "../en/check.js";

export const check: typeof english = {};
