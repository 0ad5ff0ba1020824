// Bundles the library into dist/ and the command into dist/command/. Each import() in the source starts a chunk.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "rolldown";
import { thirdPartyLicences } from "./build/licences.js";
import { LAZY_FILES, lazyCatalogue, lazyStdlib, noChildProcess } from "./build/plugins.js";

mkdirSync("dist", { recursive: true });
for (const entry of readdirSync("dist")) if (entry !== "types") rmSync(join("dist", entry), { recursive: true });

const common = { platform: "node", external: ["tinypool", LAZY_FILES], checks: { pluginTimings: false } };

// V8 checks a top-level const for being set at each use, which costs a likelihood fit a tenth of its time.
const output = { comments: false, topLevelVar: true };

const library = {
  ...common,
  input: { index: "src/index.ts", worker: "src/features/batch/workers/worker.ts" },
  plugins: [lazyStdlib(() => false)],
  // Not minified, for the stack traces of the library's callers.
  output: { ...output, dir: "dist", format: "esm" },
};

// Reading code takes longer than a fit, so the command reads little, in few files, and as CommonJS, which loads faster.
const command = {
  ...common,
  input: { cli: "src/cli/main.ts" },
  makeAbsoluteExternalsRelative: false,
  plugins: [
    // Nearly every run calls gammaln.
    lazyStdlib((name) => name !== "gammaln"),
    lazyCatalogue("en", "ENGLISH", ["general", "shell", "fit", "distributions", "estimators", "limits"]),
    lazyCatalogue("es", "SPANISH", []),
    noChildProcess,
  ],
  output: {
    ...output,
    dir: "dist/command",
    format: "cjs",
    strict: true,
    // V8 reads a source that is all ASCII faster.
    minify: { codegen: { removeWhitespace: true, asciiOnly: true } },
    entryFileNames: "[name].cjs",
    chunkFileNames: "[name]-[hash].cjs",
    // All that `fit` imports, which the other commands share, would otherwise be scattered over dozens of chunks.
    codeSplitting: { groups: [{ name: "fit", test: /features[\\/]fit[\\/]command\.ts$/ }] },
  },
};

const bundles = await Promise.all([build(library), build(command)]);
const modules = bundles.flatMap((bundle) => bundle.output.flatMap((chunk) => chunk.moduleIds));
writeFileSync("dist/THIRD-PARTY-LICENSES.txt", thirdPartyLicences(modules.filter((id) => !id.startsWith("\0"))));
