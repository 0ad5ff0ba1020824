import type { simulate as english } from "../en/simulate.js";

export const simulate: typeof english = {};
