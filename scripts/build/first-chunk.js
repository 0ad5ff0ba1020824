// Made a part of every command by the build. esbuild cuts a chunk for each set of commands that share a module, which
// would scatter the code of `fit` over dozens of files, each costing start-up time. Shared by all, it stays in one.
import "../../src/cli/fit.ts";
