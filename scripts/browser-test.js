// Opens plots and reports in Chromium, and checks what only a browser can tell. Build first.
//
//   node scripts/browser-test.js [--keep FOLDER] [NAME...]
//
// --keep leaves the files and their PDFs in FOLDER, to be looked at. A NAME picks the files whose names hold it.
// Chromium is found on the PATH, or named in CHROMIUM.

import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { chromium } from "playwright-core";
import { CASES, HOSTILE_NAME, HOSTILE_UNIT, writeCase } from "../test/render/cases.js";
import { contentFaults, labelFaults, widthFaults } from "./browser-checks.js";

const ROOT = resolve(import.meta.dirname, "..");
const fixture = (name) => join(ROOT, "fixtures", name);

/** The paper's size in points, and the width in pixels that the report's margins leave. */
const PAPERS = { A4: { size: [595, 842], width: 665 }, Letter: { size: [612, 792], width: 687 } };

/** Each file to make, and the arguments that make it. A report draws all that fit, compare and check do. */
function jobsIn(folder) {
  const input = Object.fromEntries(Object.keys(CASES).map((name) => [name, writeCase(name, folder)]));
  const creek = fixture("b17c/invented-creek.csv");
  const es = ["--lang", "es"];
  return [
    ...Object.entries(input).flatMap(([name, args], i) => [
      [`${name}-fit.svg`, "fit", ...args, ...(i % 2 ? es : [])],
      [`${name}-report.html`, "report", ...args, ...(i % 2 ? [] : es)],
    ]),
    ...["normal", "lognormal", "loggumbel"].map((paper) => [`dry-${paper}.svg`, "fit", ...input.dry, "--paper", paper]),
    ["heavy-linear.svg", "fit", ...input.heavy, "--paper", "gumbel", "--method", "mle"],
    ["far-periods.svg", "fit", ...input.ordinary, "--dist", "lp3", "-T", "1.001,1e9"],
    ["daily-three.svg", "fit", ...input.daily, "--days", "1,7,30"],
    ["daily-six.svg", "fit", ...input.daily, "--days", "1,10,30,60,90,180", ...es],
    ["heavy-compare.svg", "compare", ...input.heavy, "--dist", "all", "--method", "all", ...es],
    ["long-compare.svg", "compare", ...input.long],
    ["long-check.svg", "check", ...input.long, ...es],
    ["sorted-check.svg", "check", fixture("tennessee.csv")],
    ["creek-b17c.svg", "b17c", creek, ...es],
    ["hostile-b17c.svg", "b17c", ...input.hostile, "--threshold=-1500-1990:400", "--historic", "1700:520"],
    ["pair-joint.svg", "joint", fixture("tuxtepec.csv"), fixture("canton.csv"), "--at", "4000,4000"],
    ["long-joint.svg", "joint", input.long[0], input.hostile[0], input.heavy[0], "--ci", "none", ...es],
    ["low-joint.svg", "joint", input.ordinary[0], input.ten[0], "--extreme", "min", "--ci", "asymptotic", ...es],
    ["cyclones-tcev.svg", "fit", ...input.cyclones, "--dist", "tcev", "--replicates", "100"],
    ["cyclones-gumbel2.html", "report", ...input.cyclones, "--dist", "gumbel2", "--replicates", "100", ...es],
    ["extras-report.html", "report", fixture("zopilote.csv"), "--gof", "--value", "900,5000", "--rank", "ad", ...es],
  ];
}

function findChromium() {
  const names = ["chromium", "chromium-browser", "google-chrome"];
  const places = (process.env.PATH ?? "").split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));
  const found = process.env.CHROMIUM ?? places.find((path) => existsSync(path));
  if (!found) throw new Error("Chromium was not found. Install it, or give its path in CHROMIUM.");
  return found;
}

async function printFaults(page, path) {
  const faults = [];
  await page.emulateMedia({ media: "print" });
  for (const [format, { size, width }] of Object.entries(PAPERS)) {
    await page.setViewportSize({ width, height: 900 });
    const found = [...(await page.evaluate(widthFaults)), ...(await page.evaluate(labelFaults))];
    const pdf = (await page.pdf({ format, path: path.replace(".html", `-${format}.pdf`) })).toString("latin1");
    const pages = [...pdf.matchAll(/\/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]/g)];
    const rows = await page.locator("#data tbody tr").count();
    if (pages.length < 4 || pages.length > 8 + rows / 80) found.push(`it takes ${pages.length} pages`);
    if (pages.some((box) => size.some((side, i) => Math.abs(side - box[i + 1]) > 2))) found.push("wrong size of page");
    faults.push(...found.map((fault) => `on ${format}, ${fault}`));
  }
  return faults;
}

async function faultsOf(context, path) {
  const page = await context.newPage();
  const address = pathToFileURL(path).href;
  const faults = [];
  page.on("request", (request) => request.url() !== address && faults.push(`it fetches ${request.url()}`));
  page.on("console", (message) => faults.push(`the browser says: ${message.text()}`));
  await page.goto(address);
  faults.push(...(await page.evaluate(labelFaults)), ...(await page.evaluate(contentFaults)));
  if (/hostile[^/\\]*$/.test(path)) {
    const shown = await page.evaluate(() => document.documentElement.textContent);
    if (!shown.includes(HOSTILE_NAME) || !shown.includes(HOSTILE_UNIT)) faults.push("a name or unit is not as given");
  }
  if (path.endsWith(".html")) faults.push(...(await page.evaluate(widthFaults)), ...(await printFaults(page, path)));
  await page.close();
  return faults;
}

/** Plants a fault of each kind, so that a check that has gone blind cannot pass everything. */
async function proveChecks(context) {
  const page = await context.newPage();
  await page.setContent(`<p style="width: 9000px">NaN</p><svg width="200" height="90">
    <rect y="50" width="90" height="30" fill="none"/><text x="5" y="20">one</text><text x="15" y="22">two</text>
    <text x="190" y="20">three</text><text x="5" y="70">four</text></svg>`);
  const found = [];
  for (const check of [labelFaults, widthFaults, contentFaults]) found.push(...(await page.evaluate(check)));
  const planted = [
    '"two" overlaps "one"',
    '"three" is cut off',
    '"four" lies over a plot',
    "too wide: NaN",
    "it holds NaN",
  ];
  const missed = planted.filter((fault) => !found.includes(fault));
  if (missed.length > 0) throw new Error(`The checks miss planted faults: ${missed.join("; ")}.`);
  await page.close();
}

const { values, positionals } = parseArgs({ options: { keep: { type: "string" } }, allowPositionals: true });
const executablePath = findChromium();
const folder = values.keep ? resolve(values.keep) : mkdtempSync(join(tmpdir(), "hydrofreq-"));
mkdirSync(folder, { recursive: true });
const browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
try {
  const context = await browser.newContext({ offline: true });
  const jobs = jobsIn(folder).filter(([name]) => positionals.length === 0 || positionals.some((p) => name.includes(p)));
  await proveChecks(context);
  let failed = 0;
  for (const [name, ...args] of jobs) {
    const path = join(folder, name);
    const command = [join(ROOT, "bin/hydrofreq.js"), ...args, name.endsWith(".svg") ? "--plot" : "-o", path];
    let faults;
    try {
      execFileSync(process.execPath, command, { stdio: "pipe" });
      faults = await faultsOf(context, path);
    } catch (error) {
      faults = [error.message];
    }
    if (faults.length > 0) failed++;
    console.log([`${faults.length > 0 ? "FAIL" : "ok  "} ${name}`, ...new Set(faults)].join("\n       "));
  }
  console.log(`${jobs.length - failed} of ${jobs.length} files pass.`);
  process.exitCode = failed > 0 || jobs.length === 0 ? 1 : 0;
} finally {
  await browser.close();
  if (!values.keep) rmSync(folder, { recursive: true, force: true });
}
