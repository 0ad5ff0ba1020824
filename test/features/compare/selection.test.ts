import { expect, it } from "vitest";
import { compareSettings } from "../../../src/features/compare/options.js";

const chosen = (options, part) => [...new Set(compareSettings(options).candidates.map((fit) => fit[part].name))];

const ALL = "gumbel gev normal lognormal lognormal3 gamma pearson3 logpearson3 glo gpd exponential gumbel2 tcev".split(
  " ",
);

it("leaves gno, kappa and wakeby out of all, and adds them when they are named", () => {
  expect(chosen({ distributions: "all" }, "family")).toEqual(ALL);
  expect(chosen({ methods: ["lmoments"] }, "family")).toEqual(ALL.slice(0, -2));
  expect(chosen({ distributions: ["all", "kappa", "gev"] }, "family")).toEqual([...ALL, "kappa"]);
  expect(chosen({ distributions: ["wakeby"] }, "estimator")).toEqual(["lmoments"]);
});

it("leaves bayes out of all, and gives it alone the prior", () => {
  expect(chosen({ distributions: ["gev"] }, "estimator")).not.toContain("bayes");
  const shapePrior = { mean: -0.1, sd: 0.1 };
  const { candidates } = compareSettings({ distributions: ["gev"], methods: ["mle", "bayes"], shapePrior });
  expect(candidates.map((candidate) => candidate.shapePrior)).toEqual([undefined, shapePrior]);
});

it("gives an option to the fits that take it, and refuses one that none takes", () => {
  const { candidates } = compareSettings({ distributions: ["gev", "gumbel2"], methods: ["mle"], cyclonic: 4 });
  expect(candidates.map(({ cyclonic }) => cyclonic)).toEqual([undefined, 4]);
  expect(() => compareSettings({ cyclonic: 4 })).toThrow("only gumbel2");
});
