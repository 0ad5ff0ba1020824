import type { Notice } from "../../../messages/notice.js";
import { notice } from "../../../messages/notice.js";
import type { DurationsResult } from "../result.js";

/** The return periods at which a longer duration gives a more extreme mean, or a smaller sum, than a shorter one. */
export function crossings(durations: DurationsResult["durations"]): Notice[] {
  const ordered = durations.toSorted((a, b) => a.days - b.days);
  return ordered.slice(1).flatMap((longer, i) => {
    const shorter = ordered[i];
    const rising = longer.extreme === "min" || longer.record.extraction?.aggregate === "sum";
    const crossed = longer.quantiles.find(({ value }, j) =>
      rising ? value < shorter.quantiles[j].value : value > shorter.quantiles[j].value,
    );
    if (!crossed) return [];
    return [
      notice("durations-cross", { shorter: shorter.days, longer: longer.days, returnPeriod: crossed.returnPeriod }),
    ];
  });
}
