/** `usage`: the options are wrong. `data`: the options are fine, but the data cannot be read or fitted. */
export type ErrorKind = "usage" | "data";

/** Every refusal. `code` is stable and kebab-case; `message` gives the cause and the remedy. */
export class HydrofreqError extends Error {
  override readonly name = "HydrofreqError";
  readonly code: string;
  readonly kind: ErrorKind;

  constructor(code: string, message: string, kind: ErrorKind = "data") {
    super(message);
    this.code = code;
    this.kind = kind;
  }
}

export function usageError(message: string, code = "invalid-option"): HydrofreqError {
  return new HydrofreqError(code, message, "usage");
}

/** A warning or a note. `code` is stable and kebab-case; `message` is for people and may be reworded. */
export interface Notice {
  code: string;
  message: string;
}
