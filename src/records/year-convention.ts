// How a record's years are bounded and named. A record holds that in English, as one of a few fixed sentences.

import { message } from "../messages/message.js";
import { LIBRARY_VOICE } from "../messages/voice.js";
import type { Message } from "../messages/wording.js";

type NamedFor = "ends" | "starts";

const yearsFrom = (month: number, namedFor: NamedFor): Message =>
  month === 1 ? message("years/calendar") : message("years/from", { month, namedFor });

export const describeYears = (yearStart: number, namedFor: NamedFor = "ends"): string =>
  LIBRARY_VOICE.say(yearsFrom(yearStart, namedFor));

/** Of years written as `1985-86`. */
export const describeSpans = (): string => LIBRARY_VOICE.say(message("years/span"));

/** A record's `yearConvention` as a message, to be said in any language. A caller's own words stay as they are. */
export function yearConventionMessage(convention: string): Message {
  const known = [message("years/span")];
  for (let month = 1; month <= 12; month++) known.push(yearsFrom(month, "ends"), yearsFrom(month, "starts"));
  return known.find((said) => LIBRARY_VOICE.say(said) === convention) ?? message("verbatim", { text: convention });
}
