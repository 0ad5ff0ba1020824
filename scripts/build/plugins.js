// esbuild plugins that put off loading code until it is used.

import { relative, resolve } from "node:path";

/** Each stdlib function sets itself up on its first call: a fit should not pay for those it never uses. */
export const lazyStdlib = {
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

/** commander needs child_process only for external subcommands, of which there are none. */
export const lazyChildProcess = {
  name: "lazy-child-process",
  setup(bundler) {
    bundler.onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
      importer.includes("commander") ? { path, namespace: "on-use" } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: "on-use" }, ({ path }) => ({
      contents: `module.exports = new Proxy({}, { get: (_, name) => require("${path}")[name] });`,
    }));
  },
};

/** Leaves out the named stdlib functions, which are built as scripts of their own. */
export function stdlibApart(names) {
  const filter = new RegExp(`^@stdlib/math-base-special-(${names.join("|")})$`);
  return {
    name: "stdlib-apart",
    setup(bundler) {
      bundler.onResolve({ filter }, ({ path }) => ({ path: `./${filter.exec(path)[1]}.js`, external: true }));
    },
  };
}

/** simple-statistics computes tables as it loads. Taken file by file, only the functions in use are kept. */
export const simpleStatisticsByFile = {
  name: "simple-statistics-by-file",
  setup(bundler) {
    bundler.onResolve({ filter: /^simple-statistics$/ }, () => ({
      path: resolve("node_modules/simple-statistics/index.js"),
      sideEffects: false,
    }));
    bundler.onResolve({ filter: /^\.\/src\// }, ({ path, resolveDir }) =>
      resolveDir.endsWith("simple-statistics") ? { path: resolve(resolveDir, path), sideEffects: false } : undefined,
    );
  },
};

/**
 * esbuild cuts a chunk for each set of entry points that share a module, which would scatter the code of `fit` over
 * dozens of files, each costing start-up time. Imported by every module that loads on demand, it stays in one.
 */
export const fitInOneChunk = {
  name: "fit-in-one-chunk",
  setup(bundler) {
    bundler.onResolve({ filter: /^\.|main\.ts$/ }, ({ path, kind, resolveDir }) =>
      kind === "dynamic-import" || kind === "entry-point"
        ? { path: relative(".", resolve(resolveDir, path)), namespace: "with-fit" }
        : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: "with-fit" }, ({ path }) => ({
      contents: `import "./src/features/fit/command.js"; export * from ${JSON.stringify(resolve(path))};`,
      resolveDir: ".",
    }));
  },
};
