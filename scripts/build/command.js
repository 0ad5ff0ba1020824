// The command, as scripts for bin/load.js: split like ES modules, so that a run reads only what it uses.
import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { build, transform } from "esbuild";
import { fitInOneChunk, lazyChildProcess, lazyStdlib, simpleStatisticsByFile, stdlibApart } from "./plugins.js";

const FOLDER = "dist/command";

/** The stdlib functions that are too large to read on every run. */
const APART = ["gammainc", "gammaincinv", "betainc", "betaincinv", "digamma", "trigamma"];

/** Runs whose compiled code is kept. A script keeps that of the first run to load it: more would be slower to read. */
const WARM_UPS = [
  "fit fixtures/tennessee.csv --method mle",
  "fit fixtures/urique.csv --dist logpearson3 --json",
  "batch fixtures/urique.csv --method mle --ci asymptotic --format csv",
  "b17c fixtures/zopilote.csv",
];

/** `export{a as b}` as plain properties. No export is ever reassigned, and a getter would slow every inner loop. */
function plainExports(_, list) {
  const properties = list.split(",").map((entry) => entry.split(" as ").reverse().join(":"));
  return `module.exports={__esModule:true,${properties}};`;
}

/** A module as the text of a function. Code that V8 restores from a cache cannot use import() itself. */
async function asScript(text) {
  if (text.includes("export*")) throw new Error("A chunk re-exports another, which plainExports cannot express.");
  const body = text
    .replace(/export\{([^{}]+)\};\s*$/, plainExports)
    .replace('import("tinypool")', 'importPackage("tinypool")');
  const { code } = await transform(body, {
    format: "cjs",
    minifyWhitespace: true,
    logLevel: "error",
    supported: { "dynamic-import": false },
    define: { "import.meta.url": "module.url" },
  });
  return `(function(module,require,importPackage){"use strict";${code}})`;
}

/** Returns the files that went into it. */
export async function buildCommand(common) {
  const options = { ...common, outdir: FOLDER, minify: true, write: false };
  const builds = await Promise.all([
    build({
      ...options,
      entryPoints: { cli: "src/cli/main.ts" },
      format: "esm",
      splitting: true,
      plugins: [fitInOneChunk, lazyStdlib, lazyChildProcess, simpleStatisticsByFile, stdlibApart(APART)],
    }),
    build({
      ...options,
      entryPoints: APART.map((out) => ({ in: `@stdlib/math-base-special-${out}`, out })),
      format: "cjs",
    }),
  ]);
  mkdirSync(FOLDER);
  for (const { path, text } of builds.flatMap(({ outputFiles }) => outputFiles))
    writeFileSync(path, await asScript(text));
  for (const args of WARM_UPS) {
    execFileSync(process.execPath, ["scripts/build/warm-up.cjs", ...args.split(" ")], { stdio: "pipe" });
  }
  return builds.flatMap(({ metafile }) => Object.keys(metafile.inputs));
}
