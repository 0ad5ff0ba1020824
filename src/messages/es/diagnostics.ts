import type { diagnostics as english } from "../en/diagnostics.js";

export const diagnostics: typeof english = {};
