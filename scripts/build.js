// Bundles the library into dist/ and the command into dist/command/.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { buildCommand } from "./build/command.js";
import { thirdPartyLicences } from "./build/licences.js";
import { lazyStdlib } from "./build/plugins.js";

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

const library = await build({
  ...common,
  entryPoints: { index: "src/index.ts", worker: "src/features/batch/workers/worker.ts" },
  outdir: "dist",
  format: "esm",
  splitting: true,
  plugins: [lazyStdlib],
  // Bundled CommonJS packages call require for Node's own modules.
  banner: {
    js: 'import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);',
  },
});
const inputs = [...Object.keys(library.metafile.inputs), ...(await buildCommand(common))];
writeFileSync("dist/THIRD-PARTY-LICENSES.txt", thirdPartyLicences(inputs));
