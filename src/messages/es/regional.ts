import type { regional as english } from "../en/regional.js";

export const regional: typeof english = {};
