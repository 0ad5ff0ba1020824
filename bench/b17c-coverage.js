// How often the 95% limits of b17c hold the true 100-year flood. Usage: node bench/b17c-coverage.js [samples]
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const { outputFiles } = await build({
  stdin: {
    contents: `export { b17c } from "./src/analysis/b17c.js";
      export { standardPearson } from "./src/distributions/pearson3.js";
      export { createRandom } from "./src/numeric/random.js";`,
    resolveDir: fileURLToPath(new URL("..", import.meta.url)),
  },
  bundle: true,
  format: "esm",
  write: false,
});
const source = Buffer.from(outputFiles[0].text).toString("base64");
const { b17c, standardPearson, createRandom } = await import(`data:text/javascript;base64,${source}`);

const samples = Number(process.argv[2] ?? 2000);
const CASES = [
  { gauged: 30, earlier: 0, skew: -0.5 },
  { gauged: 30, earlier: 0, skew: 0 },
  { gauged: 30, earlier: 0, skew: 0.5 },
  { gauged: 50, earlier: 100, skew: 0 },
];

console.log("| gauged years | historic years | skew | truth below | within | truth above | no limits |");
console.log("| ---: | ---: | ---: | ---: | ---: | ---: | ---: |");
for (const { gauged, earlier, skew } of CASES) {
  const flowAt = (p) => 10 ** (3 + 0.3 * standardPearson(skew).quantile(p));
  const counts = [0, 0, 0, 0];
  for (let sample = 0; sample < samples; sample++) {
    const random = createRandom(1, sample);
    const intervals = Array.from({ length: earlier + gauged }, (_, year) => {
      const peak = flowAt(random());
      // In the historic years, only floods above the 50-year value are recorded.
      const thresholdLower = year < earlier ? flowAt(0.98) : 0;
      if (peak < thresholdLower) return { year, lower: 0, upper: thresholdLower };
      return { year, lower: peak, upper: peak, thresholdLower, historic: year < earlier };
    });
    const [{ lower, upper }] = b17c({ intervals }, { returnPeriods: [100] }).quantiles;
    counts[lower === null ? 3 : flowAt(0.99) < lower ? 0 : flowAt(0.99) <= upper ? 1 : 2]++;
  }
  const shares = counts.map((count) => `${((100 * count) / samples).toFixed(1)}%`);
  console.log(`| ${[gauged, earlier, skew, ...shares].join(" | ")} |`);
}
