// Bundles the command and the library into dist/.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";

/** Each stdlib function sets itself up on its first call: a fit should not pay for those it never uses. */
const lazyStdlib = {
  name: "lazy-stdlib",
  setup(bundler) {
    bundler.onResolve({ filter: /^@stdlib\/math-base-special-/ }, ({ path, kind }) =>
      kind === "import-statement" ? { path, namespace: "lazy" } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: "lazy" }, ({ path }) => ({
      contents: `let f; export default function () { return (f ??= require("${path}")).apply(undefined, arguments); }`,
      resolveDir: ".",
    }));
  },
};

/** The licences of the bundled packages, which must travel with their code. */
function thirdPartyLicences(inputs) {
  const folders = new Set(inputs.map((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0]).filter(Boolean));
  const packagesByText = new Map();
  for (const folder of [...folders].sort()) {
    const { name, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
    const text = files.map((file) => readFileSync(join(folder, file), "utf8")).join("\n") || license;
    packagesByText.set(text, [...(packagesByText.get(text) ?? []), name]);
  }
  return [...packagesByText].map(([text, names]) => `${names.join("\n")}\n\n${text}`).join(`\n${"=".repeat(80)}\n`);
}

mkdirSync("dist", { recursive: true });
for (const entry of readdirSync("dist")) if (entry !== "types") rmSync(join("dist", entry), { recursive: true });

const options = {
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  external: ["tinypool"],
  minifyWhitespace: true,
  legalComments: "none",
  metafile: true,
  plugins: [lazyStdlib],
  // Bundled CommonJS packages call require for Node's own modules.
  banner: {
    js: 'import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);',
  },
  logLevel: "warning",
};
const builds = await Promise.all([
  build({ ...options, entryPoints: { cli: "src/cli/main.ts" }, inject: ["scripts/common-chunk.js"] }),
  build({ ...options, entryPoints: { index: "src/index.ts", worker: "src/cli/batch/worker.ts" } }),
]);
const inputs = builds.flatMap(({ metafile }) => Object.keys(metafile.inputs));
writeFileSync("dist/THIRD-PARTY-LICENSES.txt", thirdPartyLicences(inputs));
