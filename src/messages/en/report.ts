// The report of a station.

import type { Catalogue } from "../wording.js";

export const report = {
  "invalid-option/page-unnamed": "Name the page to write, as in -o study.html, or give -o - to print it.",
  "invalid-option/page-not-html":
    "The report is a web page: end its name in .html. For a PDF, print it from a browser.",
} satisfies Catalogue;
