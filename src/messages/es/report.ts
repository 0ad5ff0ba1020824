import type { report as english } from "../en/report.js";

export const report: typeof english = {
  "invalid-option/page-unnamed":
    "Indique la página que se escribirá, como en -o estudio.html, o use -o - para mostrarla.",
  "invalid-option/page-not-html":
    "El informe es una página web: termine su nombre en .html. Para obtener un PDF, imprímala desde un navegador.",
};
