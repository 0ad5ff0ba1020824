import { describe, expect, it } from "vitest";
import { fit, simulate } from "../../../dist/index.js";
import { FAMILIES } from "../../../src/distributions/registry.js";
import { expectSchema } from "../../schema.js";
import { expectClose, fixture, readValues, run, scratchFile } from "../../support.js";

const named = (entry, name) => entry.parameters.find((row) => row.name === name);
const expectWithinError = ({ value, monteCarloError }, expected) =>
  expect(Math.abs(value - expected)).toBeLessThan(3.5 * monteCarloError);

describe("against exact theory for 10 normal values", () => {
  const options = { distribution: "normal", parameters: [50, 4], n: 10, samples: 4000, returnPeriods: [2] };
  const [moments, mle] = simulate({ ...options, methods: ["moments", "mle"], ci: "asymptotic" }).methods;
  /** E s/σ. */
  const C4 = 0.9726592741;

  it("gives the bias, the error and the efficiency", () => {
    expectWithinError(named(moments, "mean").rmse, 4 / Math.sqrt(10));
    expectWithinError(named(moments, "sd").relativeBias, C4 - 1);
    expectWithinError(named(mle, "sd").bias, 4 * (C4 * Math.sqrt(0.9) - 1));
    expectWithinError(named(moments, "sd").efficiency, (1.9 - 2 * C4 * Math.sqrt(0.9)) / (2 - 2 * C4));
  });

  it("gives their Monte Carlo errors", () => {
    expectClose(named(moments, "mean").bias.monteCarloError, 4 / Math.sqrt(10 * 4000), 0.05);
    expectClose(named(moments, "mean").rmse.monteCarloError, 4 / Math.sqrt(10 * 2 * 4000), 0.1);
  });

  it("counts the misses on each side", () => {
    // The mean ± 1.96 s/√n misses on each side when Student's t of 9 degrees is beyond 1.96.
    const { covered, belowLower, aboveUpper } = moments.quantiles[0].coverage;
    expectWithinError(belowLower, 0.040825);
    expectWithinError(aboveUpper, 0.040825);
    expectClose(covered.value + belowLower.value + aboveUpper.value, 1, 1e-12);
  });
});

describe("against the papers", () => {
  it("meets Phien's (1987) RMSE of the Gumbel scale at n = 30 within 1.5 points", () => {
    const published = { moments: 0.172, mle: 0.142, pome: 0.147, lmoments: 0.163 };
    const options = {
      distribution: "gumbel",
      parameters: [179.688, 50.088],
      samples: 10000,
      returnPeriods: [],
      ci: "none",
    };
    for (const entry of simulate({ ...options, methods: Object.keys(published) }).methods) {
      expectClose(named(entry, "scale").relativeRmse.value, published[entry.method], 0.015, 1, entry.method);
    }
  });

  it("meets Escalante's (2005, table 1) bias of Gumbel quantiles at n = 9 within 0.1", () => {
    const options = {
      distribution: "gumbel",
      parameters: [14, 1.4],
      n: 9,
      samples: 20000,
      methods: ["mle"],
      ci: "none",
    };
    const { quantiles } = simulate({ ...options, returnPeriods: [2, 100, 10000] }).methods[0];
    for (const [i, bias] of [0.0171, -0.5204, -1.1056].entries())
      expect(Math.abs(quantiles[i].bias.value - bias)).toBeLessThan(0.1);
  });

  it("finds both Bi-Gumbel scales within 16% by maximum entropy, in the design of Domínguez's table 4.3", () => {
    const parameters = [179.688, 50.088, 539.064, 150.283, 2];
    const [entry] = simulate({
      distribution: "bigumbel",
      parameters,
      methods: ["pome"],
      samples: 2000,
      returnPeriods: [],
    }).methods;
    for (const name of ["scale1", "scale2"]) expect(named(entry, name).relativeRmse.value).toBeLessThan(0.16);
  });
});

it("shows that a dependent neighbour helps a short record, and that an independent one does not", () => {
  const efficiencyAt = (m) => {
    const options = {
      distribution: "bigumbel",
      parameters: [14, 1.4, 12, 1.2, m],
      n: [9, 49],
      samples: 600,
      ci: "none",
    };
    const result = simulate({ ...options, returnPeriods: [100] });
    expectSchema(result, "simulate.json");
    return result.methods[0].quantiles[0].efficiency.value;
  };
  expect(efficiencyAt(3)).toBeGreaterThan(1.5);
  expect(efficiencyAt(1)).toBeLessThan(1.05);
});

it("finds that studentised bootstrap limits of a pair cover as they should", () => {
  const options = { distribution: "bigumbel", parameters: [14, 1.4, 12, 1.2, 2], n: [8, 12], methods: ["lmoments"] };
  const result = simulate({ ...options, samples: 500, returnPeriods: [100], confidence: 0.8, replicates: 29 });
  expectWithinError(result.methods[0].quantiles[0].coverage.aboveUpper, 0.1);
});

/** The real record has no Wakeby fit. These are quantiles of one. */
const WAKEBY_VALUES = Array.from({ length: 50 }, (_, i) => (i + 0.5) / 50).map(
  (q) => 20 * (1 - q ** 3) + 50 * q ** -0.2,
);

it.each(FAMILIES.map(({ name }) => name))("draws from %s, for maxima and minima", (distribution) => {
  for (const extreme of ["max", "min"]) {
    const shared = { distribution, extreme, ci: "none", returnPeriods: [20] };
    const method = ["gumbel2", "tcev"].includes(distribution) ? "mle" : "lmoments";
    const own = fit(distribution === "wakeby" ? WAKEBY_VALUES : readValues(fixture("zopilote.csv")), {
      ...shared,
      method,
    });
    const result = simulate({ ...shared, parameters: own.parameters, methods: [method], n: 4000, samples: 2 });
    expectSchema(result, "simulate.json");
    const [{ trueValue, rmse }] = result.methods[0].quantiles;
    expectClose(trueValue, own.quantiles[0].value, 1e-9, own.record.sd);
    expect(rmse.value).toBeLessThan(0.15 * Math.max(own.record.sd, trueValue));
  }
});

it("counts failures by cause, and has no figures where nothing was fitted", () => {
  const options = { distribution: "gamma", parameters: [2, 3], n: 5, zeroProbability: 0.99, samples: 30 };
  const result = simulate({ ...options, methods: ["lmoments"] });
  expectSchema(result, "simulate.json");
  const [{ fitted, failures, quantiles }] = result.methods;
  expect([fitted, failures.causes]).toEqual([0, [{ code: "too-few-values", count: 30 }]]);
  expect([quantiles[0].bias, quantiles[0].coverage, result.warnings[0].code]).toEqual([null, null, "many-failures"]);
});

describe("the command", () => {
  const GEV = ["simulate", "--parameters", "shape=-0.1,location=100,scale=30", "-T", "100"];

  it("prints what the library returns, and the same again", () => {
    const expected = simulate({ parameters: [100, 30, -0.1], returnPeriods: [100], samples: 20, seed: 7 });
    expect(JSON.parse(run([...GEV, "--samples", "20", "--seed", "7", "--json"]).stdout)).toEqual(expected);
  });

  it("writes the very samples that it fits, in a form that fit and joint read", () => {
    const pair = ["simulate", "--dist", "bigumbel", "--parameters", "14,1.4,12,1.2,2", "-n", "9,49", "-T", "100"];
    for (const [args, command] of [
      [GEV, "fit"],
      [pair, "joint"],
    ]) {
      const file = scratchFile("samples.csv", run([...args, "--write-samples"]).stdout);
      const fitted = JSON.parse(run([command, file, "--method", "mle", "--json"]).stdout);
      const { methods } = JSON.parse(run([...args, "--samples", "1", "--method", "mle", "--json"]).stdout);
      for (const { name, trueValue, bias } of methods[0].parameters)
        expectClose(trueValue + bias.value, fitted.parameters[name], 1e-12);
    }
  });

  it("says so when it writes samples and was also told how to fit them", () => {
    const args = ["simulate", "--parameters", "100,30,0", "--write-samples"];
    expect(run(args).stderr).toBe("");
    expect(run([...args, "--method", "mle"]).stderr).toMatch(/^Note: .*--method/);
  });

  it("notes the flags of limits that it did not use, but never the seed", () => {
    const { stderr } = run([...GEV, "--samples", "2", "--ci", "none", "--seed", "3", "--confidence", "0.9"]);
    expect(stderr).toMatch(/^Note: .*--confidence/);
    expect(stderr).not.toContain("--seed");
  });

  it("speaks Spanish within 80 columns", () => {
    const { stdout } = run([...GEV, "--samples", "20", "--lang", "es"]);
    expect(Math.max(...stdout.split("\n").map((line) => line.length))).toBeLessThanOrEqual(80);
    expect(stdout).toContain("Sesgo");
    expect(stdout).not.toMatch(/\b(the|of|and|true|samples)\b/);
  });

  it("keeps its table within 80 columns when estimates run wild, and its CSV rectangular", () => {
    const wild = ["simulate", "--margins", "gev", "--parameters", "1e5,3e4,-0.4,1e-3,3e-4,-0.01,2", "-n", "8,12"];
    const args = [...wild, "--samples", "40", "--method", "all", "--ci", "none"];
    expect(
      Math.max(
        ...run(args)
          .stdout.split("\n")
          .map((line) => line.length),
      ),
    ).toBeLessThanOrEqual(80);
    const rows = run([...args, "--format", "csv"])
      .stdout.trim()
      .split("\n");
    expect([rows.length, ...new Set(rows.map((row) => row.split(",").length))]).toEqual([1 + 3 * (13 + 12), 27]);
  });

  it.each([
    [[], "location, scale, shape"],
    [["--parameters", "100,30"], "location, scale, shape"],
    [["--parameters", "100,-30,0"], "scale must be a number above 0"],
    [["--dist", "wakeby", "--parameters", "0,5,1,-2,0.2"], "make no distribution"],
    [["--margins", "gumbel2", "--cyclonic", "3"], "--cyclonic is for one station"],
    [["--parameters", "100,30,0", "-n", "9,49"], "--dist bigumbel"],
    [["--parameters", "100,30,0", "--ci", "profile"], "Profile limits belong to --method mle"],
    [["--dist", "bigumbel", "--parameters", "14,1.4,12,1.2,0.5"], "m must be a number from 1"],
    [["--parameters", "100,30,0", "--write-samples", "--json"], "CSV only"],
  ])("refuses %s", (args, message) => {
    const { status, stderr } = run(["simulate", ...args]);
    expect(status).toBe(2);
    expect(stderr).toContain(message);
  });
});
