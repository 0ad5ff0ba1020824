// Runs the command's bundles from V8's compiled code, where the build has left some for this version of Node.
// Compiling them afresh, or loading them as ES modules, would take longer than a fit.

const { existsSync, readFileSync } = require("node:fs");
const { join } = require("node:path");
const { Script } = require("node:vm");

const FOLDER = join(__dirname, "../dist/command");

/** The bundles that have been loaded, by name. */
const loaded = new Map();

function load(name) {
  if (loaded.has(name)) return loaded.get(name).module.exports;
  const filename = join(FOLDER, `${name}.cjs`);
  const cache = join(FOLDER, `${name}.${process.version}-${process.platform}-${process.arch}.cache`);
  const source = `(function (module, require, importPackage, __filename) {${readFileSync(filename, "utf8")}\n})`;
  const script = new Script(source, { filename, cachedData: existsSync(cache) ? readFileSync(cache) : undefined });
  const module = { exports: {} };
  loaded.set(name, { module, script, cache });
  const requireFromBundle = (id) => (id.startsWith("bundle:") ? load(id.slice("bundle:".length)) : require(id));
  script.runInThisContext()(module, requireFromBundle, (id) => import(id), filename);
  return module.exports;
}

module.exports = { load, loaded };
