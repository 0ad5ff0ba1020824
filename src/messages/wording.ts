// What a catalogue is made of.

export const LANGUAGES = ["en", "es"] as const;
export type Language = (typeof LANGUAGES)[number];

/** Something to be said, not yet in any language. Plain data, made by `message`, which checks the key and the values. */
export interface Message {
  readonly key: string;
  readonly values?: unknown;
}

/** Who is being told: in which language, and whether at the command line or through the library. */
export interface Voice {
  /** A message as a sentence, or as the part of one. */
  say(message: Message): string;
  /** An option by its name in the library: `--date-order dmy` at the command line, `dateOrder: "dmy"` in a program. */
  option(name: string, value?: string | number): string;
  /** `hydrofreq compare` at the command line, `compare()` in a program. */
  command(name: string): string;
}

/** The values of a wording that has none, and needs the voice all the same. */
export type None = undefined;

/**
 * Wordings by key. The key of an error, warning or note is its public code, and `code/variant` where one code has several
 * wordings. A part of a sentence has a key of the same form, such as `family/gev`.
 */
export type Catalogue = Record<string, string | ((values: never, voice: Voice) => string)>;
