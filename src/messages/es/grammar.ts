// What Spanish sentences share.

export { counted } from "../counted.js";

/** "a, b y c". */
export function listed(items: readonly (string | number)[], last: "y" | "o" | "ni" = "y"): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${last} ${items.at(-1)}`;
}

/** "T = 100" or "T = 100, 200 y 500", shortened for a long list. */
export function periods(list: readonly number[]): string {
  if (list.length <= 4) return `T = ${listed(list)}`;
  return `${list.length} periodos de retorno entre T = ${Math.min(...list)} y ${Math.max(...list)}`;
}
