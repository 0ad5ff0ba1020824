import type { trend as english } from "../en/trend.js";

export const trend: typeof english = {};
