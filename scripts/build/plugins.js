// esbuild plugins that put off loading code until it is used.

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

/** Leaves out the modules that have bundles of their own, for bin/load.js to find by name. */
export function apart(bundles) {
  return {
    name: "apart",
    setup(bundler) {
      for (const [name, { imported }] of Object.entries(bundles)) {
        bundler.onResolve({ filter: imported }, () => ({ path: `bundle:${name}`, external: true }));
      }
    },
  };
}
