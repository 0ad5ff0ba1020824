import type { shell as english } from "../en/shell.js";
import { listed } from "./grammar.js";

export const shell: typeof english = {
  "unwritable-file": ({ path, cause }, v) => `No se puede escribir ${path ?? "la salida"}: ${v.say(cause)}`,
  "write/no-folder": "su carpeta no existe. Créela primero.",
  "write/folder": "es una carpeta. Indique un archivo.",
  "write/forbidden": "no tiene permiso. Elija otro lugar.",
  "write/forbidden-or-open": "no tiene permiso, o bien otro programa lo tiene abierto.",
  "write/open": "otro programa lo tiene abierto. Ciérrelo ahí e intente de nuevo.",
  "write/read-only": "el disco es de solo lectura. Elija otro lugar.",
  "write/full": "el disco está lleno. Libere espacio o elija otro lugar.",
  "output-is-input": ({ path }) => `${path} es un archivo de entrada, y se sobrescribiría. Elija otro nombre.`,

  "invalid-option/two-formats": ({ format }, v) =>
    `Indique ${v.option("json")} o ${v.option("format", format)}, pero no ambos.`,
  "invalid-option/not-text": ({ ending }, v) =>
    `-o escribe texto, que no se abriría como .${ending}. Use .csv para una hoja de cálculo, o bien .txt o .json. ${v.option("plot")} dibuja una figura, y ${v.command("report")} escribe una página.`,
  "invalid-option/table-needs-csv": (_, v) =>
    `${v.option("table")} elige qué contiene el CSV. Añada ${v.option("format", "csv")}.`,
  "invalid-option/paper-needs-plot": (_, v) =>
    `${v.option("paper")} se aplica a una gráfica. Añada ${v.option("plot", "ARCHIVO.svg")}.`,
  "invalid-option/plot-not-svg": ({ path }, v) =>
    `Las gráficas son SVG: dé a ${v.option("plot")} un nombre que termine en .svg, no "${path}".`,
  "invalid-option/plot-is-output": ({ path }, v) =>
    `${v.option("plot")} y -o nombran ambos ${path}. Dé a cada uno su propio archivo.`,
  "invalid-option/negative-on-log-paper": ({ paper, value }, v) =>
    `${v.option("paper", paper)} no puede mostrar un valor negativo como ${value}. Use gumbel o normal.`,
  "unused-option": ({ options }, v) =>
    `Esta ejecución no usó ${listed(
      options.map((name) => v.option(name)),
      "ni",
    )}: el resultado es el mismo sin ${options.length > 1 ? "esas opciones" : "esa opción"}.`,
  "comma-in-flag": ({ option, given, parts, single }, v) =>
    `${v.option(option, given)} se leyó como ${parts.length} valores: ${listed(parts)}. Si quiso dar uno solo, escriba ${v.option(option, single)}.`,

  "invalid-option/command-line": ({ cause, nearest, command }, v) =>
    `${v.say(cause)}${nearest ? ` ¿Quiso decir ${nearest}?` : ""} Vea hydrofreq ${command ? `${command} ` : ""}--help.`,
  "command-line/flag": ({ given }) => `No existe la opción '${given}'.`,
  "command-line/command": ({ given }) => `No existe el comando '${given}'.`,
  "command-line/no-value": ({ flag }) => `A la opción '${flag}' le falta su valor.`,
  "command-line/no-argument": ({ name }) => `Falta el argumento '${name}'.`,
  "command-line/too-many": ({ expected, given }) =>
    `Sobran argumentos: el comando toma ${expected} y recibió ${given}.`,
  "internal-error": ({ cause }) => `hydrofreq falló de forma inesperada (${cause}). Por favor, repórtelo.`,
};
