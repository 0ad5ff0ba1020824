// Gives a benchmark the parts of src/ that the library does not export.
import { mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { build } from "esbuild";

/** The exports of these modules, named as in src/ without their ending, from one bundle. */
export async function importSource(...modules) {
  const folder = mkdtempSync(join(tmpdir(), "hydrofreq-bench-"));
  const outfile = join(folder, "source.cjs");
  const contents = modules.map((name) => `export * from "./${name}.js";`).join("\n");
  try {
    const stdin = { contents, resolveDir: resolve(import.meta.dirname, "../src") };
    await build({ stdin, outfile, bundle: true, platform: "node", logLevel: "error" });
    return createRequire(import.meta.url)(outfile);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
