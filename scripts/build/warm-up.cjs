// Runs the command once with the given arguments, and saves the code that V8 compiled on the way.
const { existsSync, writeFileSync } = require("node:fs");
const { load, loaded } = require("../../bin/load.js");

process.on("exit", () => {
  for (const { script, cache } of loaded.values())
    if (!existsSync(cache)) writeFileSync(cache, script.createCachedData());
});
load("cli.js");
