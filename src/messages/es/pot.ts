import type { pot as english } from "../en/pot.js";

export const pot: typeof english = {};
