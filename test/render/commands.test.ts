import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseHTML } from "linkedom";
import { describe, expect, test } from "vitest";
import { expectClose, fixture, ROOT, readJson, readValues, run, scratchFile, scratchFolder } from "../support.js";
import { annualCsv, gevValues, HOSTILE_NAME, HOSTILE_UNIT, writeCase } from "./cases.js";

const ZOPILOTE = fixture("zopilote.csv");
const textsOf = (document, selector) => [...document.querySelectorAll(selector)].map((node) => node.textContent);

function draw(...args) {
  const path = join(scratchFolder(), "plot.svg");
  const outcome = run([...args, "--plot", path]);
  expect(outcome.status, outcome.stderr).toBe(0);
  const svg = readFileSync(path, "utf8");
  const { document } = parseHTML(svg);
  return { ...outcome, svg, document, labels: textsOf(document, "text") };
}

describe("--plot", () => {
  test("read against its own tick labels, the picture gives back the record", () => {
    const { document } = draw("fit", ZOPILOTE, "--dist", "gumbel");
    const tick = (label, anchor) =>
      [...document.querySelectorAll(`text[text-anchor="${anchor}"]`)].find((text) => text.textContent === label);
    const [x25, x200] = ["25", "200"].map((label) => Number(tick(label, "middle").getAttribute("x")));
    // A label's baseline is 4 below its tick.
    const [y0, y1000] = ["0", "1000"].map((label) => tick(label, "end").getAttribute("y") - 4);
    const reduced = (period) => -Math.log(-Math.log(1 - 1 / period));
    const values = readValues(ZOPILOTE).toSorted((a, b) => a - b);
    const dots = [...document.querySelectorAll("circle")].slice(0, -1);
    expect(dots).toHaveLength(42);
    for (const [i, dot] of dots.entries()) {
      const variate = reduced(25) + ((dot.getAttribute("cx") - x25) / (x200 - x25)) * (reduced(200) - reduced(25));
      expectClose(variate, reduced(43 / (42 - i)), 0.003, 1);
      expectClose((1000 * (dot.getAttribute("cy") - y0)) / (y1000 - y0), values[i], 0.0005, 1000);
    }
  });

  test.each([
    [
      ["fit", ZOPILOTE],
      ["Return period (years)", "Annual exceedance probability (%)", "95% confidence band"],
    ],
    [["compare", ZOPILOTE], ["95% confidence band of no. 1"]],
    [
      ["check", ZOPILOTE],
      ["Correlogram", "Spectrum", "Anderson's 95% limits"],
    ],
    [
      ["joint", fixture("tuxtepec.csv"), fixture("canton.csv")],
      ["T = 100 years", "Joint fit", "Station alone"],
    ],
    [
      ["b17c", fixture("b17c/invented-creek.csv")],
      ["Low outlier", "Historic peak", "Peak known as an interval", "Outside the perception threshold"],
    ],
  ])("leaves the output of %j as it was", (args, expected) => {
    const { stdout, labels } = draw(...args);
    expect(stdout).toBe(run(args).stdout);
    expect(labels).toEqual(expect.arrayContaining(expected));
  });

  test("draws a curve for each duration, in Spanish, with the unit", () => {
    const { labels } = draw("fit", ...writeCase("daily", scratchFolder()), "--days", "1,7,30", "--lang", "es");
    const expected = [
      "1 día",
      "7 días",
      "30 días",
      "Gasto mínimo anual (m³/s)",
      "Probabilidad anual de no excedencia (%)",
    ];
    expect(labels).toEqual(expect.arrayContaining(expected));
  });

  test("writes no character that XML forbids", () => {
    const { svg } = draw("check", scratchFile("a.csv", annualCsv(gevValues(20), { station: "a\uffff\u202eb" })));
    expect(svg).toMatch(/^[\n\x20-\u2027]*\ufffd[\n\x20-\u2027\ufffd]*$/);
  });

  test("a plot that cannot be saved is refused before the record is read, and nothing is touched", () => {
    const input = scratchFile("record.svg", "not a record");
    const folder = dirname(input);
    const at = (name) => join(folder, name);
    mkdirSync(at("folder.svg"));
    symlinkSync(folder, at("link"));
    for (const [flags, status, message] of [
      [["--plot", input], 2, "is an input"],
      [["--plot", at("a.png")], 2, "ends in .svg"],
      [["--plot", at("a.svg"), "-o", at("link/a.svg")], 2, "both name"],
      [["--plot", at("missing/a.svg")], 1, "folder does not exist"],
      [["--plot", at("folder.svg")], 1, "it is a folder"],
      [["--plot", at("a.svg"), "--paper", "gumbell"], 2, "Did you mean gumbel?"],
      [["--paper", "gumbel"], 2, "Add --plot"],
      [["--plot", at("a.svg")], 1, "record.svg"],
    ]) {
      expect(run(["fit", input, ...flags])).toMatchObject({
        status,
        stdout: "",
        stderr: expect.stringContaining(message),
      });
    }
    expect(readdirSync(folder).sort()).toEqual(["folder.svg", "link", "record.svg"]);
    expect(readFileSync(input, "utf8")).toBe("not a record");
  });

  test("logarithmic paper refuses negative values", () => {
    const folder = scratchFolder();
    const { status, stderr } = run([
      "fit",
      ...writeCase("negative", folder),
      "--paper",
      "lognormal",
      "--plot",
      join(folder, "a.svg"),
    ]);
    expect([status, stderr]).toEqual([2, expect.stringContaining("cannot show a negative value")]);
  });

  test("Observable Plot is loaded only for a plot", () => {
    const loadsPlot = (...flags) => {
      const folder = scratchFolder();
      run(["fit", ZOPILOTE, ...flags], { env: { ...process.env, NODE_V8_COVERAGE: folder } });
      const loaded = readJson(join(folder, readdirSync(folder)[0])).result.filter(({ url }) => url.includes("/dist/"));
      return loaded.some(({ url }) => readFileSync(fileURLToPath(url), "utf8").includes("plot-d6a7b5"));
    };
    expect([loadsPlot(), loadsPlot("--plot", join(scratchFolder(), "a.svg"))]).toEqual([false, true]);
  });
});

describe("report", () => {
  test("the ranking marks two populations that the record does not support", () => {
    const { document } = report(ZOPILOTE, "--dist", "tcev", "--ci", "none");
    const section = document.querySelector("#comparison");
    const [, mark] = /(\w)\u00a0The record does not support two populations/.exec(section.textContent);
    const row = [...section.querySelectorAll("tr")].find(({ textContent }) => textContent.includes("TCEV"));
    expect(textsOf(row, "sup")).toContain(` ${mark}`);
  });

  const report = (...args) => {
    const { status, stdout, stderr } = run(["report", ...args, "-o", "-"]);
    expect(status, stderr).toBe(0);
    return { html: stdout, document: parseHTML(stdout).document };
  };
  const rowsOf = (table) => [...table.querySelectorAll("tbody tr")].map((row) => textsOf(row, "td"));

  const numberIn = (cell) => Number(cell.replaceAll(",", ""));

  test("opens with the design values and warnings of fit, and holds every part in order", () => {
    const flags = [ZOPILOTE, "--dist", "lp3", "--method", "moments", "--confidence", "0.9"];
    const { document } = report(...flags);
    const { quantiles, warnings } = JSON.parse(run(["fit", ...flags, "--json"]).stdout);
    const sections = [...document.querySelectorAll("section")].map(({ id }) => id);
    expect(sections).toEqual(["answer", "record", "curve", "comparison", "goodness", "data", "origin"]);
    expect(document.querySelectorAll("figure svg")).toHaveLength(5);
    const shown = rowsOf(document.querySelector("#answer table"));
    expect(shown).toHaveLength(10);
    for (const [i, { returnPeriod, value, lower, upper }] of quantiles.entries()) {
      // Three digits at least.
      for (const [j, figure] of [returnPeriod, value, lower, upper].entries()) {
        expectClose(numberIn(shown[i][j && j + 1]), figure, 0.005);
      }
    }
    expect(textsOf(document, ".warnings li")).toEqual(expect.arrayContaining(warnings.map(({ message }) => message)));
    expect(textsOf(document, "#comparison .marked td").slice(1, 3)).toEqual([
      "Log-Pearson III",
      expect.stringMatching(/^moments/),
    ]);
    const data = rowsOf(document.querySelector("#data"));
    expect(data.map((row) => numberIn(row[1]))).toEqual(readValues(ZOPILOTE));
    expect(data.find((row) => row[2] === "1")).toEqual(["1958", "1,030", "1", "43.00"]);
  });

  test("gives the input's checksum, and a command that makes the same bytes", () => {
    const input = scratchFile("río 'del' $HOME.csv", readFileSync(ZOPILOTE));
    const { html, document } = report(input, "-T", "50");
    const [checksum, command] = textsOf(document, "#origin code");
    expect(checksum).toBe(createHash("sha256").update(readFileSync(input)).digest("hex"));
    const shell = `hydrofreq() { "${process.execPath}" bin/hydrofreq.js "$@"; }; ${command}`;
    expect(spawnSync("sh", ["-c", shell], { cwd: ROOT, encoding: "utf8" }).stdout).toBe(html);
  });

  test("keeps names and units as text", () => {
    const { document } = report(...writeCase("hostile", scratchFolder()));
    expect(textsOf(document, "h1")).toEqual([HOSTILE_NAME]);
    expect(document.querySelector(".headline").textContent).toContain(HOSTILE_UNIT);
    expect(document.querySelectorAll("script, img, [onload]")).toHaveLength(0);
  });

  test("refuses to go without a page to write, or over its input", () => {
    const input = scratchFile("a.txt", readFileSync(ZOPILOTE));
    for (const flags of [[], ["-o", input], ["-o", `${input}.pdf`]])
      expect(run(["report", input, ...flags]).status).toBe(2);
    expect(readdirSync(dirname(input))).toEqual(["a.txt"]);
    expect(readFileSync(input)).toEqual(readFileSync(ZOPILOTE));
  });
});
