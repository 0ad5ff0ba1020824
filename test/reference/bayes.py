"""Writes bayes.json: posteriors of invented records by importance sampling, and a historic fit by simplex searches."""

import json
from pathlib import Path

import numpy as np
from scipy import optimize, stats

FLOODS = [412, 655, 298, 530, 871, 377, 466, 1240, 349, 590]
LOW_FLOWS = [3.1, 0, 5.4, 2.2, 7.9, 4.6, 1.3, 6.1, 0, 3.8, 9.7, 2.9, 4.1, 5.0, 0.8, 3.4]
PEAKS = [108, 131, 103, 162, 117, 244, 112, 126, 149, 101, 186, 122, 139, 106, 310]
# Sixty years before the gauge had one flood of 1900, one of 1400 to 1700, and no other above 1300.
HISTORY = {"exact": [1900], "intervals": [(1400, 1700, 1), (-np.inf, 1300, 58)]}

FAMILIES = {
    "gev": lambda u, a, k: stats.genextreme(k, u, a),
    "gpd": lambda u, a, k: stats.genpareto(-k, u, a),
    "pearson3": lambda u, a, g: stats.pearson3(g, u, a),
    "gamma": lambda _, mean, log_cv: stats.gamma(np.exp(-2 * log_cv), 0, mean * np.exp(2 * log_cv)),
}


def log_posterior(family, values, prior, intervals=(), origin=None):
    """A function of the location, ln scale and shape. A prior is (mean, sd, cut)."""
    mean, sd, cut = prior

    def at(u, log_scale, k):
        d = FAMILIES[family](u if origin is None else origin, np.exp(log_scale), k)
        total = d.logpdf(np.reshape(values, (-1,) + (1,) * np.ndim(k))).sum(axis=0) - 0.5 * ((k - mean) / sd) ** 2
        for lower, upper, count in intervals:
            total = total + count * np.log(d.cdf(upper) - d.cdf(lower))
        # A known location leaves u a dummy, which any proper density will do for.
        total = total - (0 if origin is None else u**2 / 2)
        return np.where((abs(k) < cut) & np.isfinite(total), total, -np.inf)

    return at


def draws(target, centre, spread):
    """Weighted Sobol points from long-tailed proposals, each placed by the one before. The fourth column is uniform."""
    centre, factor = np.array(centre, float), np.diag(spread)
    for power in (13, 13, 20):
        uniform = stats.qmc.Sobol(4, seed=power).random_base2(power).clip(1e-12, 1 - 1e-12)
        t = np.tan(np.pi * (uniform[:, :3] - 0.5))
        points = centre + t @ factor.T
        logs = target(*points.T) + np.log1p(t**2).sum(axis=1)
        weights = np.exp(logs - logs.max())
        kept = weights > 1e-12
        points, weights = points[kept], weights[kept] / weights.sum()
        centre, factor = weights @ points, np.linalg.cholesky(np.cov(points.T, aweights=weights))
    return points, weights, uniform[kept, 3]


def limits(figure, weights):
    order = np.argsort(figure)
    return np.interp([0.025, 0.975], np.cumsum(weights[order]), figure[order]).tolist()


def case(name, family, values, prior, periods, minima=False, history=None, origin=None, years=None):
    zeros = values.count(0)
    sign = -1 if minima and family == "gev" else 1
    x = sign * np.array([v for v in values if v] + (history["exact"] if history else []))
    target = log_posterior(family, x, prior, history["intervals"] if history else (), origin)
    start = 0 if origin is not None else x.min() if family == "gpd" else np.median(x)
    points, weights, uniform = draws(target, [start, np.log(x.std()), 0], [x.std() / 3 if origin is None else 1, 0.4, 0.3])
    d = FAMILIES[family](points[:, 0] if origin is None else origin, np.exp(points[:, 1]), points[:, 2])
    zero = stats.beta(zeros + 0.5, len(x) + 0.5).ppf(uniform) if zeros else 0
    rate = stats.gamma(len(x), 0, 1 / years).ppf(uniform) if years else None

    def cdf(value):
        within = d.cdf(value) if sign > 0 else d.sf(-value)
        return np.exp(-rate * (1 - within)) if years else zero + (1 - zero) * within

    def quantile(p):
        within = np.clip(1 + np.log(p) / rate if years else (p - zero) / (1 - zero), 0, 1)
        found = d.ppf(within) if sign > 0 else -d.isf(within)
        return np.where(within > 0, found, 0) if zeros else found

    rows = []
    for period in periods:
        p = 1 / period if minima else 1 - 1 / period
        lower, upper = limits(quantile(p), weights)
        predictive = optimize.brentq(lambda v: weights @ cdf(v) - p, lower - (upper - lower), 5 * upper, rtol=1e-5)
        rows.append({"returnPeriod": period, "lower": lower, "upper": upper, "predictive": predictive})
    shape = dict(zip(["lower", "upper"], limits(points[:, 2], weights)), mean=weights @ points[:, 2])
    return name, {"quantiles": rows, "shape": shape}


def maximum(f, start):
    for _ in range(2):
        found = optimize.minimize(lambda t: -f(*t), start, method="Nelder-Mead", options={"xatol": 1e-7, "fatol": 1e-11})
        start = found.x
    return found.x, -found.fun


def peak(target):
    (u, log_scale, k), value = maximum(target, [420, 5, -0.2])
    return {"location": u, "scale": np.exp(log_scale), "shape": k}, value


def historic_likelihood():
    target = log_posterior("gev", FLOODS + HISTORY["exact"], (0, np.inf, 1), HISTORY["intervals"])
    parameters, top = peak(target)
    standard = lambda k: stats.genextreme(k).ppf(0.99)

    def drop(q):
        # The scale follows from the 100-year value.
        profile = maximum(lambda u, k: target(u, np.log((q - u) / standard(k)), k), [420, -0.25])[1]
        return top - profile - stats.chi2(1).ppf(0.95) / 2

    value = parameters["location"] + parameters["scale"] * standard(parameters["shape"])
    lower, upper = (optimize.brentq(drop, value, value * far, rtol=1e-7) for far in (0.65, 3))
    return {"parameters": parameters, "logLikelihood": top, "value": value, "lower": lower, "upper": upper}


USUAL, FLAT, NONE = (-0.1, 0.2, 1), (0, np.inf, 1), (0, np.inf, np.inf)
with np.errstate(all="ignore"):
    posteriors = dict(
        [
            case("gev", "gev", FLOODS, USUAL, [2, 100, 10000]),
            case("flat", "gev", FLOODS, FLAT, [100, 10000]),
            case("gpd", "gpd", FLOODS, (0.2, 0.3, 1), [100]),
            case("pearson3", "pearson3", FLOODS, (1, 0.5, 2), [100]),
            case("gamma", "gamma", FLOODS, NONE, [100], origin=0),
            case("minima", "gev", [v for v in LOW_FLOWS if v], FLAT, [2, 10], minima=True),
            case("zeros", "gamma", LOW_FLOWS, NONE, [2, 4], minima=True, origin=0),
            case("historic", "gev", FLOODS, USUAL, [100], history=HISTORY),
            case("peaks", "gpd", PEAKS, USUAL, [2, 100], origin=100, years=6),
        ]
    )
    result = {
        "records": {"floods": FLOODS, "lowFlows": LOW_FLOWS, "peaks": PEAKS},
        "mode": peak(log_posterior("gev", FLOODS, USUAL))[0],
        "posteriors": posteriors,
        "historicLikelihood": historic_likelihood(),
    }
Path(__file__).with_suffix(".json").write_text(json.dumps(result, indent=2) + "\n")
