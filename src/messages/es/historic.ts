import type { historic as english } from "../en/historic.js";

export const historic: typeof english = {};
