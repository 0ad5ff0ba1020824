// The methods that see the whole network.
import { regional } from "../../dist/index.js";
import { RETURN_PERIODS as returnPeriods } from "./scoring.js";

function recordOf({ name, fitted }) {
  const observations = fitted.map(({ year, value }) => ({ year, value, date: null, codes: [], line: null }));
  const unknown = { source: null, unit: null, column: null, yearConvention: null };
  return { name, ...unknown, observations, historic: [], notes: [], warnings: [] };
}

const by = (options, field) => (stations) => {
  const result = regional(stations.map(recordOf), { returnPeriods, simulations: 20, ...options });
  const byName = new Map(result.stations.map(({ record, quantiles }) => [record.name, quantiles]));
  return stations.map(({ name }) => {
    const quantiles = byName.get(name);
    return quantiles?.length ? { values: quantiles.map((one) => one[field]), upper: quantiles.at(-1).upper } : null;
  });
};

export const methods = {
  "regional: GEV index flood, one region": by({ distribution: "gev", replicates: 399 }, "value"),
  "regional: Bayes with the network's prior, predictive": by({ method: "bayes" }, "predictive"),
};
