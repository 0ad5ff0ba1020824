import type { general as english } from "../en/general.js";

export const general: typeof english = {
  verbatim: ({ text }) => text,
  about: ({ subject, said }, v) => `${typeof subject === "string" ? subject : v.say(subject)}: ${v.say(said)}`,

  "invalid-option/not-an-object": "Indique las opciones como un objeto.",
  "invalid-option/unknown": ({ given, nearest, choices }) =>
    `No existe la opción "${given}". ${nearest ? `¿Quiso decir ${nearest}?` : `Elija entre: ${choices.join(", ")}.`}`,
  "invalid-option/choice": ({ option, given, nearest, choices }, v) =>
    `No existe "${given}" para ${v.option(option)}.${nearest ? ` ¿Quiso decir ${nearest}?` : ""} Elija entre: ${choices.join(", ")}.`,
  "invalid-option/expected": ({ option, given, expected }, v) =>
    `${v.option(option)} debe ser ${v.say(expected)}, no ${given}.`,
  "invalid-option/not-a-number": ({ option, given }, v) =>
    `${v.option(option)}: "${given}" no es un número. Use punto decimal y ningún separador de miles.`,
  "invalid-option/comma": ({ option, given }, v) =>
    `${v.option(option, given)}: aquí la coma separa números. Use punto decimal y ningún separador de miles.`,

  "not-a-number/value": ({ number, shown }, v) =>
    `El valor n.º ${number} es ${v.say(shown)}, no un número finito. Corríjalo o quítelo.`,
  "value/text": ({ text }) => `el texto "${text}"`,
  "value/object": "un objeto",

  "expected/switch": "true o false",
  "expected/text": "texto",
  "expected/list": "una lista",
  "expected/number": "un número finito",
  "expected/positive": "un número mayor que 0",
  "expected/range": ({ min, max }) => `un número entre ${min} y ${max}`,
  "expected/whole": ({ min, max }) => `un número entero entre ${min} y ${max}`,
  "expected/return-period": "mayor que 1 año y a lo sumo 1e9",
  "expected/level": "un valor entre 0.5 y 0.9999, como 0.95",
};
