import type { shell as english } from "../en/shell.js";

export const shell: typeof english = {};
