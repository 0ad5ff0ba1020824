// The report's style sheet. It names no paper size, so it suits A4 and Letter alike.

import { Markup } from "../markup.js";
import { FONT } from "../plots/lettering.js";
import { BLUE, INK, MUTED, VERMILION } from "../plots/palette.js";

export const STYLE = new Markup(`
* { box-sizing: border-box; }
html { color-scheme: light; background: #fff; }
body { max-width: 780px; margin: 0 auto; padding: 32px 20px; font: 14px/1.45 ${FONT}; color: ${INK};
  overflow-wrap: anywhere; counter-reset: section; }
header { border-bottom: 2px solid ${INK}; padding-bottom: 0.7em; }
header p { margin: 0; color: ${MUTED}; }
h1 { margin: 0.1em 0; font-size: 1.8em; line-height: 1.2; }
h2 { margin: 1.5em 0 0.6em; font-size: 1.25em; break-after: avoid; }
h2::before { counter-increment: section; content: counter(section) ". "; }
h3 { margin: 0 0 0.2em; font-size: 1em; }
p { margin: 0.6em 0; }
ul { margin: 0; padding-left: 1.2em; }
sup { line-height: 0; white-space: nowrap; }
code { font: 0.92em "Liberation Mono", Consolas, Menlo, monospace; white-space: pre-wrap; }
dl { display: grid; grid-template-columns: max-content minmax(0, 1fr); gap: 0.1em 1.4em; margin: 0.6em 0; }
dt { color: ${MUTED}; }
dd { margin: 0; }
.headline, .warnings { border-left: 4px solid ${BLUE}; padding: 0.6em 1em; background: #f2f7fb; break-inside: avoid; }
.headline > * { display: block; }
.headline strong { font-size: 1.9em; line-height: 1.25; }
.warnings { margin: 1em 0; border-color: ${VERMILION}; background: #fdf5ee; }
.note, figcaption { margin: 0.4em 0; font-size: 0.88em; color: ${MUTED}; }
figcaption b { color: ${INK}; }
figure { margin: 1.1em 0; break-inside: avoid; }
svg { display: block; width: 100%; height: auto; }
.table { margin: 1em 0 0.4em; overflow-x: auto; }
table { width: 100%; border-collapse: collapse; border-bottom: 1px solid ${INK}; font-size: 0.93em; line-height: 1.3;
  font-variant-numeric: tabular-nums; }
caption { padding-bottom: 0.3em; font-weight: bold; text-align: left; break-after: avoid; }
th, td { padding: 0.2em 0.5em; text-align: right; vertical-align: baseline; overflow-wrap: normal; }
th { border-top: 1px solid ${INK}; border-bottom: 1px solid ${INK}; vertical-align: bottom; }
td { white-space: nowrap; }
.l { text-align: left; white-space: normal; }
:is(td, th):not(.l) + .l { padding-left: 1.3em; }
tr { break-inside: avoid; }
tbody tr + tr { border-top: 1px solid #e4e4e4; }
.marked { font-weight: bold; background: #f2f7fb; }
.beside { display: flex; gap: 0 1.4em; align-items: flex-start; break-inside: avoid; }
.beside > * { flex: 1 1 auto; }
.together, #origin, #record .table { break-inside: avoid; }
#data table { font-size: 0.86em; }
#data :is(td, th) { padding: 0.14em 0.4em; }
#data .note { break-after: avoid; }
@media screen and (max-width: 700px) { .beside { flex-wrap: wrap; } }
@page { margin: 15mm 17mm 16mm;
  @bottom-right { content: counter(page) " / " counter(pages); font: 8pt ${FONT}; color: ${MUTED}; } }
@media print {
  body { max-width: none; padding: 0; font-size: 9.5pt; print-color-adjust: exact; }
  .table { margin-top: 0.8em; overflow: visible; }
  th, td { padding-block: 0.12em; }
  figure { margin: 0.8em 0; }
  svg { max-width: 162mm; margin: 0 auto; }
}
`);
