// How often the 95% limits of b17c hold the true 100-year flood. Usage: node bench/b17c-coverage.js [samples]
import { importSource } from "./source.js";
import { printTable } from "./table.js";

const { b17c, standardPearson, createRandom } = await importSource(
  "features/b17c/b17c",
  "distributions/pearson3",
  "numeric/random",
);

const samples = Number(process.argv[2] ?? 2000);
const CASES = [
  { gauged: 30, earlier: 0, skew: -0.5 },
  { gauged: 30, earlier: 0, skew: 0 },
  { gauged: 30, earlier: 0, skew: 0.5 },
  { gauged: 50, earlier: 100, skew: 0 },
];

function measure({ gauged, earlier, skew }) {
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
  return [gauged, earlier, skew, ...shares];
}

const head = ["gauged years", "historic years", "skew", "truth below", "within", "truth above", "no limits"];
printTable(head, CASES.map(measure), 0);
