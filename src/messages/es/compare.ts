import type { compare as english } from "../en/compare.js";

export const compare: typeof english = {};
