// The tests of a record, and what they come to.

import type { Catalogue } from "../wording.js";
import { some } from "./records/lists.js";

export const check = {
  "check/some": ({ items }: { items: readonly string[] }) => some(items),
} satisfies Catalogue;
