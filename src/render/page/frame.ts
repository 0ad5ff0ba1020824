// A page to hand in: one file of HTML that needs no script, no other file and no network.

import type { Notice } from "../../messages/notice.js";
import type { Say } from "../language.js";
import { type Content, type Markup, markup } from "../markup.js";
import { bullets, facts, section, text } from "./parts.js";
import { STYLE } from "./style.js";

/** What it takes to make the same page again. */
export interface Origin {
  version: string;
  inputs: readonly { source: string; bytes: number; sha256: string }[];
  command: string;
}

export interface Page {
  /** The kind of study, which stands above the title. */
  kind: string;
  /** The station or the region. */
  title: string;
  subtitle: string;
  /** Each made by `section`. They are numbered in this order, and the origin follows them. */
  sections: readonly Content[];
  origin: Origin;
}

function originSection(say: Say, { version, inputs, command }: Origin): Markup {
  return section(
    "origin",
    say("Reproducing this report", "Cómo reproducir este informe"),
    facts([
      [say("Program", "Programa"), `hydrofreq ${version}`],
      ...inputs.flatMap(({ source, bytes, sha256 }): [string, Content][] => [
        [say("Input", "Entrada"), `${source} (${bytes} bytes)`],
        ["SHA-256", markup`<code>${sha256}</code>`],
      ]),
      [say("Command", "Comando"), markup`<code>${command}</code>`],
    ]),
  );
}

/** Each distinct warning once, and then any further doubts. */
export function warningsBox(say: Say, warnings: readonly Notice[], ...doubts: readonly string[]): Markup {
  const items = [...new Set(warnings.map(say.notice)), ...doubts];
  if (items.length === 0) return text(say("There are no warnings.", "No hay advertencias."));
  return markup`<div class="warnings"><h3>${say("Warnings", "Advertencias")}</h3>\n${bullets(items)}</div>\n`;
}

export function htmlPage(say: Say, { kind, title, subtitle, sections, origin }: Page): string {
  return markup`<!DOCTYPE html>
<html lang="${say<string>("en", "es")}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}: ${kind}</title>
<style>${STYLE}</style>
</head>
<body>
<header><p>${kind}</p><h1>${title}</h1><p>${subtitle}</p></header>
<main>
${sections}${originSection(say, origin)}</main>
</body>
</html>
`.source;
}
