import type { b17c as english } from "../en/b17c.js";

export const b17c: typeof english = {};
