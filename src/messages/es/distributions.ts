import type { distributions as english } from "../en/distributions.js";

export const distributions: typeof english = {};
