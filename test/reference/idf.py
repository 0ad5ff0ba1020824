"""Writes idf.json: invented rain maxima for four durations, with the joint model, its limits and its equation by SciPy."""

import json
from pathlib import Path

import numpy as np
from scipy import optimize, stats

np.seterr(invalid="ignore")  # The simplex tries θ below −d.
rng = np.random.default_rng(11)
minutes = np.array([10, 30, 120, 720])
hours = minutes / 60
periods = np.array([2, 10, 100])
YEARS = 30
scores = 0.8 * rng.normal(size=(YEARS, 1)) + 0.6 * rng.normal(size=(YEARS, 4))
depths = (hours * 8 / (hours + 0.15) ** 0.7 * (3.2 + stats.genextreme.ppf(stats.norm.cdf(scores), -0.1))).round(1)
depths = np.maximum.accumulate(depths, axis=1)
depths[[3, 17], [0, 2]] = np.nan


def by_year(x):
    mu, sigma0, k, theta, eta = x
    scale = sigma0 / (hours + theta) ** eta
    density = stats.genextreme.logpdf(depths / hours, k, mu * scale, scale)
    return np.where(np.isnan(depths), 0, density).sum(axis=1)


def depth(x, d, period):
    mu, sigma0, k, theta, eta = x
    return d * sigma0 / (d + theta) ** eta * (mu + stats.genextreme.isf(1 / period, k))


def maximum(f, start):
    for _ in range(2):
        options = {"xatol": 1e-7, "fatol": 1e-10, "maxfev": 5000}
        found = optimize.minimize(lambda x: -np.nan_to_num(f(x), nan=-1e9), start, method="Nelder-Mead", options=options)
        start = found.x
    return found.x, -found.fun


def jacobian(f, x, h=1e-4):
    return np.array([(f(x + step) - f(x - step)) / (2 * h) for step in h * np.eye(len(x))])


best, top = maximum(lambda x: by_year(x).sum(), [3, 8, -0.1, 0.15, 0.7])
naive = np.linalg.inv(-jacobian(lambda x: jacobian(by_year, x).sum(axis=1), best))
year_scores = jacobian(by_year, best)
sandwich = naive @ year_scores @ year_scores.T @ naive * YEARS / (YEARS - 5)


def variance(covariance, d, period):
    gradient = jacobian(lambda x: depth(x, d, period), best)
    return gradient @ covariance @ gradient


def ratio(d, period):
    return variance(sandwich, d, period) / variance(naive, d, period)


def limit(d, period, side):
    """With sigma0 eliminated, to which the depth is proportional."""
    own = ratio(d, period)
    drop = stats.t.ppf(0.975, YEARS - 5) ** 2 / 2 * (max(own, *(ratio(h, 2) for h in hours)) if side > 0 else own)

    def profile(value):
        def at(y):
            return by_year([y[0], value / depth([y[0], 1, *y[1:]], d, period), *y[1:]]).sum()

        return maximum(at, np.delete(best, 1))[1] - top + drop

    value = depth(best, d, period)
    return optimize.brentq(profile, value, value * (2.5 if side > 0 else 0.65), rtol=1e-6)


d, t = (grid.ravel() for grid in np.meshgrid(minutes, periods))
log_intensity = np.log(depth(best, d / 60, t) * 60 / d)
equation = optimize.least_squares(
    lambda e: np.log(e[0] * t ** e[1] / (d + e[3]) ** e[2]) - log_intensity, [500, 0.2, 0.7, 5], xtol=1e-14, ftol=1e-14
)

result = {
    "maxima": {f"{m} min": [None if np.isnan(x) else x for x in column] for m, column in zip(minutes, depths.T)},
    "parameters": dict(zip(["muTilde", "sigma0", "k", "thetaHours", "eta"], best)),
    "standardErrors": list(np.sqrt(np.diag(sandwich))),
    "logLikelihood": top,
    "returnPeriods": periods.tolist(),
    "equation": dict(zip("Kmnc", equation.x)),
    "largestDeparture": max(np.expm1(equation.fun), key=abs),
    "at45Minutes": {
        "returnPeriod": 100,
        "value": depth(best, 0.75, 100),
        "standardError": np.sqrt(variance(sandwich, 0.75, 100)),
        "lower": limit(0.75, 100, -1),
        "upper": limit(0.75, 100, 1),
    },
}
Path(__file__).with_suffix(".json").write_text(json.dumps(result) + "\n")
