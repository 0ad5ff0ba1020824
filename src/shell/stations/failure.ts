import { HydrofreqError } from "../../messages/errors.js";
import { messageOf, type Notice, notice, worded } from "../../messages/notice.js";

/** Whatever was thrown, as the error of one station, which stops no other. */
export function failureOf(error: unknown): Notice {
  if (error instanceof HydrofreqError) return worded({ code: error.code }, messageOf(error));
  return notice("internal-error", { cause: error instanceof Error ? error.message : String(error) });
}

export const isFailure = (reading: object): reading is Notice => "code" in reading;
