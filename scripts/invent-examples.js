// Writes the invented records of examples/. Run it from the root of a clone; the same files come out every time.
import { writeFileSync } from "node:fs";
import { importSource } from "../bench/source.js";

const { createRandom, normalCdf, normalQuantile } = await importSource("numeric/random", "numeric/normal");

const gev = (p, location, scale, k) => location + (scale * (1 - (-Math.log(p)) ** k)) / k;
const yearsFrom = (first, last) => Array.from({ length: last - first + 1 }, (_, i) => first + i);

function save(name, heading, rows) {
  const lines = ["# Invented data: no real station.", heading, ...rows.map((row) => row.join(","))];
  writeFileSync(`examples/${name}.csv`, `${lines.join("\n")}\n`);
}

/** Storms of Pareto size, commonest in September, run off through a quick and a slow linear reservoir. */
function dailyFlow(random) {
  const rows = [];
  let [quick, slow] = [0, 8];
  for (let time = Date.UTC(2001, 0, 1); time < Date.UTC(2021, 0, 1); time += 86_400_000) {
    const date = new Date(time);
    const wetness = (1 + Math.cos(((date.getUTCMonth() - 8) * Math.PI) / 6)) / 2;
    const storm = random() < 0.015 + 0.11 * wetness ** 2 ? (40 * (random() ** -0.1 - 1)) / 0.1 : 0;
    quick = 0.55 * quick + storm;
    slow = 0.985 * slow + 0.03 * storm + 0.02;
    rows.push([date.toISOString().slice(0, 10), (quick + slow).toFixed(1)]);
  }
  return rows;
}

/** GEV intensities whose scale is 11/(d + 0.15)^0.72 at d hours. Neighbouring durations share most of their chance. */
function rainMaxima(random, minutes) {
  return yearsFrom(1986, 2020).map((year) => {
    let score = normalQuantile(random());
    let depth = 0;
    const depths = minutes.map((duration) => {
      score = 0.9 * score + Math.sqrt(1 - 0.9 ** 2) * normalQuantile(random());
      const scale = 11 / (duration / 60 + 0.15) ** 0.72;
      depth = Math.max(depth, (gev(normalCdf(score), 3.2 * scale, scale, -0.1) * duration) / 60);
      return depth.toFixed(1);
    });
    return [year, ...depths];
  });
}

/** GEV floods whose location rises with the paved share of the basin. */
function urbanCreek(random) {
  return yearsFrom(1961, 2020).map((year) => {
    const paved = 5 + 40 / (1 + Math.exp((1993 - year) / 9));
    return [year, gev(random(), 40 + 0.9 * paved, 16, -0.08).toFixed(1), paved.toFixed(1)];
  });
}

/** A gauge of 25 years. The floods of earlier years, from the same GEV, are printed if they passed the threshold. */
function oldTown(random, threshold) {
  const floods = yearsFrom(1880, 2020).map((year) => [year, Math.round(gev(random(), 420, 160, -0.15))]);
  const remembered = floods.filter(([year, flow]) => year < 1996 && flow > threshold);
  console.log(`Floods above ${threshold} in 1880-1995: ${remembered.map((flood) => flood.join(":")).join(" ")}`);
  return floods.filter(([year]) => year >= 1996);
}

const MINUTES = [10, 30, 60, 120, 360, 720, 1440];
const durations = MINUTES.map((minutes) => `${minutes < 60 ? `${minutes} min` : `${minutes / 60} h`} (mm)`);
save("invented-daily-flow", "date,flow (m3/s)", dailyFlow(createRandom(1)));
save("invented-rain-maxima", `year,${durations}`, rainMaxima(createRandom(2), MINUTES));
save("invented-urban-creek", "year,flow (m3/s),paved", urbanCreek(createRandom(3)));
save("invented-old-town", "year,flow (m3/s)", oldTown(createRandom(4), 1300));
