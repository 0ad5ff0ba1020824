import type { fit as english } from "../en/fit.js";

export const fit: typeof english = {};
