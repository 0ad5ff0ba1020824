import type { limits as english } from "../en/limits.js";

export const limits: typeof english = {};
