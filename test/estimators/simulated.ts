import { distributionOf, modelOf } from "../../src/distributions/model.js";
import { findFamily } from "../../src/distributions/registry.js";
import { createRandom } from "../../src/numeric/random.js";

const PARENTS = [
  (u) => ["gev", { location: 100, scale: 30, shape: 1.2 * u - 0.6 }],
  (u) => ["gamma", { shape: 0.3 + 8 * u * u, scale: 50 }],
  (u) => ["logpearson3", { meanlog10: 3, sdlog10: 0.1 + 0.4 * u, skewlog10: 1 - 2 * u }],
  (u) => ["gpd", { location: 10, scale: 20, shape: 1.4 * u - 0.4 }],
  (u) => ["normal", { mean: 1000, sd: 1 + 300 * u }],
];

/** Ten to a hundred values. Some records are coarsely rounded, some have an outlier and some have zeros. */
export function simulatedRecord(index) {
  const random = createRandom(2024, index);
  const [name, parameters] = PARENTS[Math.floor(random() * PARENTS.length)](random());
  const { quantile } = distributionOf(modelOf(findFamily(name), parameters));
  const values = Array.from({ length: 10 + Math.floor(91 * random() ** 2) }, () => quantile(random()));
  const flaw = random();
  if (flaw < 0.05) values[0] *= 20;
  else if (flaw < 0.1) values[0] /= 50;
  else if (flaw < 0.15) values.fill(0, 0, 3);
  const digits = flaw > 0.8 ? 2 : 6;
  return { values: values.map((x) => Number(x.toPrecision(digits))), extreme: random() < 0.25 ? "min" : "max" };
}
