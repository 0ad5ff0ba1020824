// What English sentences share.

export { counted } from "../counted.js";

/** "a, b and c". */
export function listed(items: readonly (string | number)[], last: "and" | "or" = "and"): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${last} ${items.at(-1)}`;
}

/** "T = 100" or "T = 100, 200 and 500", shortened for a long list. */
export function periods(list: readonly number[]): string {
  if (list.length <= 4) return `T = ${listed(list)}`;
  return `${list.length} return periods from T = ${Math.min(...list)} to ${Math.max(...list)}`;
}
