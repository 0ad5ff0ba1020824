// Options and arguments of every function, and the frames around other messages.

import type { Catalogue, Message } from "../wording.js";

/** An option, and what was given for it. */
export interface Refused {
  option: string;
  given: string;
}

export interface Choices {
  nearest: string | null;
  choices: readonly string[];
}

export const general = {
  verbatim: ({ text }: { text: string }) => text,
  about: ({ subject, said }: { subject: string | Message; said: Message }, v) =>
    `${typeof subject === "string" ? subject : v.say(subject)}: ${v.say(said)}`,

  "invalid-option/not-an-object": "Give the options as an object.",
  "invalid-option/unknown": ({ given, nearest, choices }: Choices & { given: string }) =>
    `There is no option "${given}". ${nearest ? `Did you mean ${nearest}?` : `Choose from: ${choices.join(", ")}.`}`,
  "invalid-option/choice": ({ option, given, nearest, choices }: Refused & Choices, v) =>
    `There is no "${given}" for ${v.option(option)}.${nearest ? ` Did you mean ${nearest}?` : ""} Choose from: ${choices.join(", ")}.`,
  "invalid-option/expected": ({ option, given, expected }: Refused & { expected: Message }, v) =>
    `${v.option(option)} must be ${v.say(expected)}, not ${given}.`,
  "invalid-option/not-a-number": ({ option, given }: Refused, v) =>
    `${v.option(option)}: "${given}" is not a number. Use a decimal point and no thousands separator.`,
  "invalid-option/comma": ({ option, given }: Refused, v) =>
    `${v.option(option, given)}: commas separate numbers here. Use a decimal point and no thousands separator.`,

  "not-a-number/value": ({ number, shown }: { number: number; shown: Message }, v) =>
    `Value ${number} is ${v.say(shown)}, not a finite number. Correct or remove it.`,
  "value/text": ({ text }: { text: string }) => `the text "${text}"`,
  "value/object": "an object",

  "expected/switch": "true or false",
  "expected/text": "text",
  "expected/list": "a list",
  "expected/number": "a finite number",
  "expected/positive": "a number above 0",
  "expected/range": ({ min, max }: { min: number; max: number }) => `a number from ${min} to ${max}`,
  "expected/whole": ({ min, max }: { min: number; max: number }) => `a whole number from ${min} to ${max}`,
  "expected/return-period": "above 1 year and at most 1e9",
  "expected/level": "from 0.5 to 0.9999, such as 0.95",
} satisfies Catalogue;
