// Bundles the library into dist/ as ES modules, and the command into dist/command/ as scripts for bin/load.js.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { thirdPartyLicences } from "./build/licences.js";
import { apart, lazyChildProcess, lazyStdlib } from "./build/plugins.js";

const stdlib = (name) => ({
  entry: `@stdlib/math-base-special-${name}`,
  imported: new RegExp(`^@stdlib/math-base-special-${name}$`),
});

/** Large dependencies, which the command reads only when it needs them. None may hold a class or state of ours. */
const LARGE = {
  gammainc: stdlib("gammainc"),
  gammaincinv: stdlib("gammaincinv"),
  betainc: stdlib("betainc"),
  betaincinv: stdlib("betaincinv"),
  matrix: { entry: "src/numeric/matrix.ts", imported: /\/numeric\/matrix\.js$/ },
  plot: { entry: "@observablehq/plot", imported: /^@observablehq\/plot$/ },
  linkedom: { entry: "linkedom", imported: /^linkedom$/ },
};

/** Runs whose compiled code is kept. Each adds to what the last one saved. */
const WARM_UPS = [
  "fit fixtures/tennessee.csv --method mle",
  "fit fixtures/urique.csv --dist logpearson3 --json",
  "b17c fixtures/zopilote.csv",
];

mkdirSync("dist", { recursive: true });
for (const entry of readdirSync("dist")) if (entry !== "types") rmSync(join("dist", entry), { recursive: true });

const common = {
  bundle: true,
  platform: "node",
  target: "node20",
  external: ["tinypool"],
  minifyWhitespace: true,
  legalComments: "none",
  metafile: true,
  logLevel: "warning",
};
const script = { ...common, format: "cjs", outdir: "dist/command", outExtension: { ".js": ".cjs" } };

const builds = await Promise.all([
  build({
    ...common,
    entryPoints: { index: "src/index.ts", worker: "src/cli/batch/worker.ts" },
    outdir: "dist",
    format: "esm",
    splitting: true,
    plugins: [lazyStdlib],
    // Bundled CommonJS packages call require for Node's own modules.
    banner: {
      js: 'import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);',
    },
  }),
  build({
    ...script,
    entryPoints: { cli: "src/cli/main.ts" },
    plugins: [lazyStdlib, lazyChildProcess, apart(LARGE)],
    define: { "import.meta.url": "__fileUrl" },
    banner: { js: '"use strict";const __fileUrl=require("node:url").pathToFileURL(__filename).href;' },
  }),
  build({ ...script, entryPoints: Object.entries(LARGE).map(([out, { entry }]) => ({ in: entry, out })) }),
]);

// A script that V8 restores from compiled code cannot use import() itself.
const cli = "dist/command/cli.cjs";
writeFileSync(cli, readFileSync(cli, "utf8").replace('import("tinypool")', 'importPackage("tinypool")'));

const inputs = builds.flatMap(({ metafile }) => Object.keys(metafile.inputs));
writeFileSync("dist/THIRD-PARTY-LICENSES.txt", thirdPartyLicences(inputs));

for (const args of WARM_UPS) {
  execFileSync(process.execPath, ["scripts/build/warm-up.cjs", ...args.split(" ")], { stdio: "pipe" });
}
