#!/usr/bin/env node
// From Node 22.8 on, Node keeps the compiled code between runs.
require("node:module").enableCompileCache?.();
require("../dist/command/cli.cjs");
