// Plugins that put off loading a module until it is used, where the source cannot wait for an import().

import { join } from "node:path";

/**
 * Gives the importers of a module a stand-in, whose code is `standIn(id, apart)`. There, `apart(name)` moves the module
 * to a file of its own, and returns the expression that loads it.
 */
function replacing(name, filter, standIn) {
  const prefix = `\0${name}:`;
  return {
    name,
    resolveId: {
      filter: { id: filter },
      async handler(source, importer, { kind }) {
        return importer && kind === "import-statement" ? prefix + (await this.resolve(source, importer)).id : null;
      },
    },
    load: {
      filter: { id: new RegExp(`^${prefix}`) },
      handler(standInId) {
        const id = standInId.slice(prefix.length);
        return standIn(id, (file) => {
          this.emitFile({ type: "chunk", id, fileName: `${file}.lazy.cjs` });
          return `require("./${file}.lazy.cjs")`;
        });
      },
    },
  };
}

/** The files that stand-ins load. */
export const LAZY_FILES = /\.lazy\.cjs$/;

/** A stdlib function sets itself up as it loads, so that waits for its first call. `isApart` is asked by its name. */
export const lazyStdlib = (isApart) =>
  replacing("lazy-stdlib", /^@stdlib\/math-base-special-/, (id, apart) => {
    const [, name] = /math-base-special-([\w-]+)/.exec(id);
    const required = isApart(name) ? apart(name) : `require(${JSON.stringify(id)})`;
    // The bundler gives a CommonJS function as it is, or as `default` where other chunks use it too.
    return `let f;
      const load = () => ${required}.default ?? ${required};
      export default function () { return (f ??= load()).apply(undefined, arguments); }`;
  });

/** A catalogue of messages is read when one is first said, but for the `topics` that are wanted on most runs. */
export const lazyCatalogue = (folder, name, topics) =>
  replacing(`lazy-${folder}`, new RegExp(`/${folder}/index\\.js$`), (id, apart) => {
    const imports = topics.map((topic) => `import { ${topic} } from ${JSON.stringify(join(id, `../${topic}.ts`))};`);
    return `${imports.join("")}
      const atHand = Object.assign({}, ${topics});
      export const ${name} = new Proxy(atHand, { get: (_, key) => atHand[key] ?? ${apart(folder)}.${name}[key] });`;
  });

/** commander loads child_process, and with it Node's networking, for external subcommands, of which there are none. */
export const noChildProcess = {
  name: "no-child-process",
  resolveId: {
    filter: { id: /^node:child_process$/ },
    handler: (_, importer) => (importer.includes("commander") ? "\0nothing" : null),
  },
  load: { filter: { id: /^\0nothing$/ }, handler: () => "module.exports = {};" },
};
