import type { bayes as english } from "../en/bayes.js";

export const bayes: typeof english = {};
