// Runs the command once with the given arguments, and saves the code that V8 compiled on the way.
const { writeFileSync } = require("node:fs");
const { load, loaded } = require("../../bin/load.js");

process.on("exit", () => {
  for (const { script, cache } of loaded.values()) writeFileSync(cache, script.createCachedData());
});
load("cli");
