"""Writes engine.json: an invented record with a trend and censored years, fitted by SciPy."""

import json
from pathlib import Path

import numpy as np
from scipy import optimize, stats

rng = np.random.default_rng(7)
years = np.arange(1960, 2020)
time = (years - 1990) / 30
flows = stats.genextreme.rvs(-0.15, 500 + 80 * time, 150 * np.exp(0.2 * time), random_state=rng).round()
# Until 1975 only floods over 600 were noted, and those to the nearest 100.
early = years < 1975
lower = np.where(early, np.where(flows > 600, np.floor(flows / 100) * 100, 0), flows)
upper = np.where(early, np.where(flows > 600, lower + 100, 600), flows)


def log_likelihood(b0, b1, a0, a1, k):
    year = stats.genextreme(k, 100 * (b0 + b1 * time), np.exp(a0 + a1 * time))
    with np.errstate(divide="ignore"):
        interval = np.log(year.cdf(upper) - np.where(lower > 0, year.cdf(lower), 0))
    return np.where(early, interval, year.logpdf(flows)).sum()


def maximum(f, start):
    for _ in range(2):
        found = optimize.minimize(lambda x: -f(*x), start, method="Nelder-Mead", options={"xatol": 1e-8, "fatol": 1e-11})
        start = found.x
    return found.x, -found.fun


def above_b0(b1, a0, a1, k):
    """The 100-year value of 2020, less the intercept."""
    return stats.genextreme.ppf(0.99, k, 100 * b1, np.exp(a0 + a1))


best, top = maximum(log_likelihood, [5, 1, 5, 0, -0.1])
value = 100 * best[0] + above_b0(*best[1:])
rest = best[1:]


def excess(level):
    global rest
    rest, height = maximum(lambda *x: log_likelihood((level - above_b0(*x)) / 100, *x), rest)
    return top - height - stats.chi2.ppf(0.95, 1) / 2


def limit(factor):
    global rest
    rest, level = best[1:], value
    while excess(level * factor) < 0:
        level *= factor
    return optimize.brentq(excess, level, level * factor, xtol=1e-5)


expected = {
    "location": [100 * (best[0] - best[1] * 1990 / 30), 100 * best[1] / 30],
    "logScale": [best[2] - best[3] * 1990 / 30, best[3] / 30],
    "shape": best[4],
    "logLikelihood": top,
    "q100In2020": {"value": value, "lower": limit(0.95), "upper": limit(1.1)},
}
record = {"years": years.tolist(), "lower": lower.tolist(), "upper": upper.tolist()}
Path(__file__).with_suffix(".json").write_text(json.dumps({**record, "expected": expected}) + "\n")
