// An option is declared once. Its type in the library, its check, its flag and its help all come from that declaration.

import { usageError } from "../messages/errors.js";
import type { Notice } from "../messages/notice.js";
import { nearestNamed } from "./names.js";

/** What an option holds: `G` as a caller gives it, and `C` once it is checked. `option` is its name, for messages. */
export interface Kind<G, C = G> {
  /** From a flag's argument, and what earlier uses of the flag gave. A switch has no argument, and none of this. */
  parse?(text: string, option: string, earlier?: G): G;
  /** A warning about an argument that parses, but may not mean what it seems to. */
  doubt?(text: string, option: string): Notice | null;
  /** Untyped code may give anything. */
  check(given: unknown, option: string): C;
}

/** How an option appears at the command line. Its flag is `flagOf` its name. */
export interface Appearance {
  /** Without help there is no flag: the option is the library's alone. A default is added, unless the help names one. */
  help?: string;
  /** What the help calls the flag's argument. */
  argument?: string;
  /** Such as `-T`. */
  short?: string;
  /** The heading under which the help lists it. */
  group?: string;
}

export interface Option<G = unknown, C = unknown> extends Kind<G, C>, Appearance {
  default?: G;
}

/** Options by their names in the library. */
export type Options = Record<string, Option>;

/** The object that a caller gives. */
export type Given<O extends Options> = { -readonly [Name in keyof O]?: O[Name]["default"] };

/** The same once it is checked, with its defaults. */
export type Checked<O extends Options> = { -readonly [Name in keyof O]: ReturnType<O[Name]["check"]> };

export function option<G, C>(kind: Kind<G, C>, details: Appearance & { default: NoInfer<G> }): Option<G, C>;
export function option<G, C>(kind: Kind<G, C>, details?: Appearance): Option<G, C | undefined>;
export function option<G, C>(kind: Kind<G, C>, details: Appearance = {}): Option<G, C> {
  return { ...kind, ...details };
}

/** Checked once for each set of options, since `estimate` is called in tight loops. */
const checkedDefaults = new WeakMap<Options, Record<string, unknown>>();

function defaultsOf(options: Options): Record<string, unknown> {
  let defaults = checkedDefaults.get(options);
  if (!defaults) {
    const entries = Object.entries(options);
    defaults = Object.fromEntries(
      entries.map(([name, { check, default: given }]) => [name, given === undefined ? undefined : check(given, name)]),
    );
    checkedDefaults.set(options, defaults);
  }
  return defaults;
}

/** Refuses an option that does not exist too: a misspelt one would otherwise leave its default in force, unnoticed. */
export function checkOptions<O extends Options>(options: O, given: Given<O>): Checked<O> {
  if (typeof given !== "object" || given === null) throw usageError("invalid-option/not-an-object");
  const checked = { ...defaultsOf(options) };
  for (const name in given) {
    if (!Object.hasOwn(options, name)) {
      const choices = Object.keys(options);
      const nearest =
        nearestNamed(
          choices.map((choice) => ({ name: choice })),
          name,
        )?.entry.name ?? null;
      throw usageError("invalid-option/unknown", { given: name, nearest, choices });
    }
    if (given[name] !== undefined && given[name] !== null) checked[name] = options[name].check(given[name], name);
  }
  return checked as Checked<O>;
}

/** Those of the given options that belong to a set: a feature's own among all the flags of its command. */
export function optionsIn<O extends Options>(options: O, given: Given<O>): Given<O> {
  return Object.fromEntries(Object.entries(given).filter(([name]) => Object.hasOwn(options, name))) as Given<O>;
}
