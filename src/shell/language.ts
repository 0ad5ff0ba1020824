// The language of this run. It is known before the flags are parsed, so that a fault in them is told in it too.

import { oneOf } from "../declarations/kinds.js";
import { option } from "../declarations/option.js";
import { SHELL_VOICES } from "../messages/voice.js";
import { LANGUAGES, type Language } from "../messages/wording.js";
import { speaker } from "../render/language.js";

export const LANGUAGE_OPTIONS = {
  lang: option(oneOf(LANGUAGES), {
    help: "en or es, for tables, plots and messages (default: HYDROFREQ_LANG, or en)",
    argument: "code",
    group: "Output",
  }),
};

function languageOf(args: readonly string[], setting = ""): Language {
  const flags = args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
  const given = flags.flatMap((arg, i) => (flags[i - 1] === "--lang" ? arg : (/^--lang=(.*)/.exec(arg)?.[1] ?? [])));
  // A locale's name, such as es_MX.UTF-8, will do for the setting.
  return /^es(?![a-z])/i.test(given.at(-1) ?? setting) ? "es" : "en";
}

export const language = languageOf(process.argv.slice(2), process.env.HYDROFREQ_LANG);
export const voice = SHELL_VOICES[language];
export const say = speaker(language);
