"""Writes trend.json: changing models of examples/invented-urban-creek.csv, by SciPy. Run from the root of a clone."""
import json

import numpy as np
from scipy import optimize, stats

year, flow, paved = np.loadtxt("examples/invented-urban-creek.csv", delimiter=",", skiprows=2).T
DROP = stats.chi2.ppf(0.95, 1) / 2
SPAN, RISK, PAVED = np.arange(2021, 2051), 0.2, 50


def climb(f, start):
    for _ in range(2):
        found = optimize.minimize(lambda b: -f(b), start, method="Nelder-Mead", options={"xatol": 1e-7, "fatol": 1e-10, "maxfev": 20000})
        start = found.x
    return found.x, -found.fun


def limits(likelihood, best, top, level):
    """Every level is the first coefficient plus a function of the rest, so the first is eliminated."""
    def limit(factor):
        """Walks outwards, each climb starting where the last ended, until the profile has fallen far enough."""
        rest, z = best[1:], value

        def fall(z):
            nonlocal rest
            rest, height = climb(lambda rest: likelihood([z - level([0, *rest]), *rest]), rest)
            return top - DROP - height

        while fall(z * factor) < 0:
            z *= factor
        return optimize.brentq(fall, z, z * factor, rtol=1e-8)

    value = level(best)
    return {"value": value, "lower": limit(0.95), "upper": limit(1.15)}


def gev_by_paved():
    def likelihood(b):
        return max(stats.genextreme.logpdf(flow, b[3], b[0] + b[1] * paved, np.exp(b[2])).sum(), -1e9)

    best, top = climb(likelihood, [40, 0.9, 2.8, -0.1])
    level = lambda b: stats.genextreme.ppf(0.99, b[3], b[0] + b[1] * PAVED, np.exp(b[2]))
    return {"coefficients": dict(zip(["location", "location.paved", "logScale", "shape"], best)), "logLikelihood": top,
            "q100": limits(likelihood, best, top, level)}


def gumbel_by_year():
    def at(b, years):
        return b[0] + b[1] * (years - 1990), np.exp(b[2] + b[3] * (years - 1990))

    def likelihood(b):
        return stats.gumbel_r.logpdf(flow, *at(b, year)).sum()

    def level(b):
        location, scale = at(b, SPAN)
        return optimize.brentq(lambda z: np.exp((location - z) / scale).sum() + np.log1p(-RISK), location.max(), 1e5, xtol=1e-12)

    best, top = climb(likelihood, [60, 0.5, 3, 0.001])
    stationary = stats.gumbel_r.logpdf(flow, *stats.gumbel_r.fit(flow)).sum()
    return {"coefficients": {"location.year": best[1], "logScale.year": best[3]}, "logLikelihood": top,
            "pValue": stats.chi2.sf(2 * (top - stationary), 2), "designLife": limits(likelihood, best, top, level)}


with open("test/reference/trend.json", "w") as file:
    json.dump({"gevByPaved": gev_by_paved(), "gumbelByYear": gumbel_by_year()}, file, indent=1)
    file.write("\n")
