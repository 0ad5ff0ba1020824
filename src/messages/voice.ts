// From messages to sentences.

import { ENGLISH } from "./en/index.js";
import { SPANISH } from "./es/index.js";
import type { Catalogue, Language, Voice } from "./wording.js";

/** The options whose flag is not their own name with hyphens. */
const IRREGULAR_FLAGS: Record<string, string> = {
  distribution: "dist",
  distributions: "dist",
  methods: "method",
  values: "value",
  thresholds: "threshold",
  intervals: "interval",
};

/** The flag of an option: `--date-order` for `dateOrder`. */
export function flagOf(option: string): string {
  return `--${IRREGULAR_FLAGS[option] ?? option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

function voiceOf(catalogue: Catalogue, naming: Omit<Voice, "say">): Voice {
  const voice: Voice = {
    ...naming,
    say({ key, values }) {
      const wording = catalogue[key];
      return typeof wording === "string" ? wording : wording(values as never, voice);
    },
  };
  return voice;
}

/** The voice of results and errors as the library gives them. */
export const LIBRARY_VOICE = voiceOf(ENGLISH, {
  option: (name, value) => `\`${name}${value === undefined ? "" : `: ${JSON.stringify(value)}`}\``,
  command: (name) => `${name}()`,
});

const FLAGS: Omit<Voice, "say"> = {
  option: (name, value) => `${flagOf(name)}${value === undefined ? "" : ` ${value}`}`,
  command: (name) => `hydrofreq ${name}`,
};

/** The voices of the command line. */
export const SHELL_VOICES: Record<Language, Voice> = { en: voiceOf(ENGLISH, FLAGS), es: voiceOf(SPANISH, FLAGS) };
