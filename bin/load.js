// Runs the command's scripts from V8's compiled code, where the build has left some for this version of Node.
// Compiling them afresh, or loading them as ES modules, would take longer than a fit.

const { existsSync, readFileSync } = require("node:fs");
const { join } = require("node:path");
const { pathToFileURL } = require("node:url");
const { Script } = require("node:vm");

/** The scripts that have been loaded, by path. */
const loaded = new Map();

function load(name) {
  const filename = join(__dirname, "../dist/command", name);
  if (loaded.has(filename)) return loaded.get(filename).module.exports;
  const cache = `${filename}.${process.version}-${process.platform}-${process.arch}.cache`;
  const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
  const script = new Script(readFileSync(filename, "utf8"), { filename, cachedData });
  const module = {
    exports: {},
    get url() {
      return pathToFileURL(filename).href;
    },
  };
  loaded.set(filename, { module, script, cache });
  const requireFromScript = (id) => (id.startsWith("./") ? load(id) : require(id));
  script.runInThisContext()(module, requireFromScript, (id) => import(id));
  return module.exports;
}

module.exports = { load, loaded };
