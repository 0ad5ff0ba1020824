import type { check as english } from "../en/check.js";
import { some } from "./records/lists.js";

export const check: typeof english = {
  "check/some": ({ items }) => some(items),
};
