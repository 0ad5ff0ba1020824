import type { idf as english } from "../en/idf.js";

export const idf: typeof english = {};
