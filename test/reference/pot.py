"""Writes pot.json: an invented daily series with gaps, and its peaks and their fits by SciPy. Run: python3 pot.py"""

import json
from itertools import permutations
from pathlib import Path

import numpy as np
from scipy import optimize, stats

START = np.datetime64("2001-01-01")
random = np.random.default_rng(17)
days = START + np.arange(4383)
storms = (random.random(days.size) < 0.04) * stats.genpareto.rvs(0.15, scale=30, size=days.size, random_state=random)
flow = np.round(5 + np.convolve(storms, [0.4, *0.7 ** np.arange(30)])[: days.size], 1)
flow[700:745] = flow[3000:3300] = np.nan
t = np.flatnonzero(~np.isnan(flow))
x = flow[t]
years = t.size / 365.25


def by_runs(u, run):
    over = np.flatnonzero(x > u)
    return [c[np.argmax(x[c])] for c in np.split(over, 1 + np.flatnonzero(np.diff(t[over]) > run))]


def by_separation(u, separation, trough):
    padded = np.r_[-np.inf, x, -np.inf]
    first, *others = np.flatnonzero((x > u) & (x > padded[:-2]) & (x >= padded[2:]))
    kept = [first]
    for i in others:
        j = kept[-1]
        if t[i] - t[j] >= separation and x[j:i].min() <= trough * min(x[i], x[j]):
            kept.append(i)
        elif x[i] > x[j]:
            kept[-1] = i
    return kept


U = 45
picked = by_separation(U, 10, 0.5)
y = x[picked] - U
n = y.size
FREQUENCIES = {period: -np.log1p(-1 / period) for period in (10, 100)}


def growth(k, rate, frequency):
    return stats.genpareto.isf(frequency / rate, -k)


def log_likelihood(scale, k, rate):
    return stats.genpareto.logpdf(y, -k, scale=scale).sum() + n * np.log(rate) - rate * years


def highest(f, start):
    options = {"xatol": 1e-9, "fatol": 1e-12}
    found = optimize.minimize(lambda p: -f(*p), start, method="Nelder-Mead", options=options)
    return found.x, -found.fun


def by_likelihood(has_shape):
    (scale, k, rate), top = highest(lambda s, k, r: log_likelihood(s, k * has_shape, r), [y.mean(), -0.05, n / years])
    k *= has_shape
    levels = {}
    for period, f in FREQUENCIES.items():

        def fall(excess):
            at = lambda k, r: log_likelihood(excess / growth(k * has_shape, r, f), k * has_shape, r)
            return top - highest(at, [-0.1, rate])[1] - stats.chi2.ppf(0.95, 1) / 2

        best = scale * growth(k, rate, f)
        levels[period] = U + np.array([best, optimize.brentq(fall, best / 2, best), optimize.brentq(fall, best, 9 * best)])
    return {"scale": scale, "shape": k, "levels": levels}


def by_l_moments():
    l2 = np.abs(y[:, None] - y).sum() / (2 * n * (n - 1))
    k = y.mean() / l2 - 2
    scale = (1 + k) * y.mean()
    # Fiducial draws: the shape that turns each set of uniforms into a sample with the record's L-CV, by bisection.
    draws = 40_000
    uniforms = np.sort(random.random((draws, n)))
    low, high = np.full(draws, -1.0), np.full(draws, 3.001)
    for _ in range(25):
        ks = (low + high) / 2
        z = (1 - (1 - uniforms) ** ks[:, None]) / ks[:, None]
        heavier = (z * np.linspace(-1, 1, n)).mean(1) / z.mean(1) > l2 / y.mean()
        low, high = np.where(heavier, ks, low), np.where(heavier, high, ks)
    rates = random.gamma(n + 0.5, 1 / years, draws)
    limits = lambda f: np.quantile(y.mean() / z.mean(1) * growth(ks, rates, f), [0.025, 0.975])
    levels = {period: U + np.r_[scale * growth(k, n / years, f), limits(f)] for period, f in FREQUENCIES.items()}
    return {"scale": scale, "shape": k, "levels": levels}


def by_bayes():
    """Random points of a box, weighted by the posterior. The rate's own posterior is a gamma."""
    draws = 1_000_000
    scales, ks = y.mean() * np.exp(random.uniform(-1.4, 1.2, draws)), random.uniform(-1, 0.7, draws)
    logs = sum(stats.genpareto.logpdf(one, -ks, scale=scales) for one in y) + stats.norm.logpdf(ks, -0.1, 0.2)
    weights = np.exp(logs - logs.max())
    weights /= weights.sum()
    rates = random.gamma(n, 1 / years, draws)
    posterior = lambda s, k: log_likelihood(s, k, 1) + stats.norm.logpdf(k, -0.1, 0.2)
    (scale, k), _ = highest(posterior, [y.mean(), -0.05])
    chance = lambda excess: weights @ -np.expm1(-rates * stats.genpareto.sf(excess, -ks, scale=scales))
    levels = {}
    for period, f in FREQUENCIES.items():
        excesses = scales * growth(ks, rates, f)
        order = np.argsort(excesses)
        limits = np.interp([0.025, 0.975], np.cumsum(weights[order]), excesses[order])
        predictive = optimize.brentq(lambda excess: chance(excess) - 1 / period, 1, 1e4, xtol=1e-3)
        levels[period] = U + np.r_[scale * growth(k, n / years, f), limits, predictive]
    return {"scale": scale, "shape": k, "levels": levels}


def tests():
    year_of = lambda places: days[places].astype("datetime64[Y]").astype(int) - 31
    shares = np.bincount(year_of(t)) / np.bincount(year_of(np.arange(days.size)))
    counts, shares = np.bincount(year_of(t[picked]), minlength=12)[shares >= 0.75], shares[shares >= 0.75]
    chi2, above = stats.chisquare(counts, shares * counts.sum() / shares.sum())
    lag_one = lambda values: stats.kendalltau(values[:-1], values[1:])[0]
    mean = lambda n: -2 / (3 * (n - 1))
    variance = lambda n: (20 * n**3 - 74 * n**2 + 54 * n + 148) / (45 * (n - 1) ** 2 * (n - 2) ** 2)
    every = [lag_one(order) for order in permutations(range(6))]
    assert np.allclose([np.mean(every), np.var(every)], [mean(6), variance(6)])
    z = (lag_one(y) - mean(n)) / np.sqrt(variance(n))
    return {
        "poisson": {"statistic": chi2 / (counts.size - 1), "pValue": 2 * min(above, 1 - above)},
        "independence": {"statistic": lag_one(y), "pValue": 2 * stats.norm.sf(abs(z))},
    }


dated = lambda places: [str(day) for day in days[t[places]]]
reference = {
    "about": "Invented data. A level is [value, lower, upper], and for bayes the predictive value too.",
    "start": str(START),
    "flow": " ".join(f"{value:g}" for value in flow),
    "years": years,
    "pickings": [
        {"options": {"above": U, "separation": 10, "trough": 0.5}, "dates": dated(picked)},
        {"options": {"above": U, "run": 3}, "dates": dated(by_runs(U, 3))},
        {"options": {"above": 80, "run": 0}, "dates": dated(by_runs(80, 0))},
    ],
    "fits": {"mle": by_likelihood(True), "exponential": by_likelihood(False), "lmoments": by_l_moments(), "bayes": by_bayes()},
    "tests": tests(),
}
Path(__file__).with_suffix(".json").write_text(json.dumps(reference, default=np.ndarray.tolist, indent=1) + "\n")
