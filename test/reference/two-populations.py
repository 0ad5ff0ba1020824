"""Writes two-populations.json: the constrained optima of gumbel2 and tcev, by SciPy's differential evolution.

Run from the root of the checkout. A number as argument sets how many simulated records join the fixtures.
"""

import json
import sys
from pathlib import Path

import numpy as np
from scipy import optimize, stats

FIXTURES = """azueta badiraguato canton jacatepec la-angostura la-estrella mezcala papaloapan san-ignacio santo-domingo
tennessee tuxtepec urique xiquila zopilote""".split()


def parameters(family, v):
    """The search runs over location1, ln scale1, a gap, ln(scale2/scale1) and p."""
    a1, a2 = np.exp(v[1]), np.exp(v[1] + v[3])
    return v[0], a1, v[0] + v[2] * (1 if family == "gumbel2" else a2), a2, v[4]


def cdf(family, x, u1, a1, u2, a2, p):
    g1, g2 = np.exp(-np.exp((u1 - x) / a1)), np.exp(-np.exp((u2 - x) / a2))
    return p * g1 + (1 - p) * g2 if family == "gumbel2" else g1 * g2


def negative_log_likelihood(family, x, u1, a1, u2, a2, p):
    f1, f2 = stats.gumbel_r.pdf(x, u1, a1), stats.gumbel_r.pdf(x, u2, a2)
    if family == "gumbel2":
        density = p * f1 + (1 - p) * f2
    else:
        density = f1 * stats.gumbel_r.cdf(x, u2, a2) + f2 * stats.gumbel_r.cdf(x, u1, a1)
    return -np.log(np.maximum(density, 1e-300)).sum(axis=0)


def quantile(family, prob, u1, a1, u2, a2, p, halvings=50):
    y = -np.log(-np.log(prob))
    low, high = np.minimum(u1 + a1 * y, u2 + a2 * y), np.maximum(u1 + a1 * y, u2 + a2 * y) + a2
    for _ in range(halvings):
        middle = (low + high) / 2
        under = cdf(family, middle, u1, a1, u2, a2, p) < prob
        low, high = np.where(under, middle, low), np.where(under, high, middle)
    return (low + high) / 2


def profile_limit(family, loss, best, bounds):
    """The largest 100-year value whose likelihood is within chi-square/2 of the maximum, from random starts."""
    random = np.random.default_rng(0)
    room = {"type": "ineq", "fun": lambda v: best.fun + stats.chi2.ppf(0.95, 1) / 2 - loss(v)[0]}
    limits = []
    for _ in range(8):
        start = np.concatenate([best.x[:2], best.x[2:3] * random.random(1), [random.uniform(*b) for b in bounds[3:]]])
        start = np.clip(start, *np.transpose(bounds))
        fall = lambda v: -quantile(family, 0.99, *parameters(family, v))
        found = optimize.minimize(fall, start, method="SLSQP", bounds=bounds, constraints=room, tol=1e-8)
        limits += [-found.fun] if room["fun"](found.x) > -1e-5 else []
    return max(limits)


def optimum(values, family, method, cyclonic):
    n, least, unit = len(values), values.min(), np.ptp(values)
    x = ((np.sort(values) - least) / unit)[:, None]
    positions = (np.arange(1, n + 1) / (n + 1))[:, None]

    def loss(v, halvings=50):
        theta = parameters(family, v.reshape(5, -1))
        if method == "mle":
            return negative_log_likelihood(family, x, *theta)
        return n / 2 * np.log(((x - quantile(family, positions, *theta, halvings)) ** 2).sum(axis=0))

    def with_gradient(v):
        losses = loss(v[:, None] + 1e-6 * np.hstack([np.zeros((5, 1)), np.eye(5), -np.eye(5)]))
        return losses[0], (losses[1:6] - losses[6:]) / 2e-6

    share = (1 - cyclonic / n,) * 2 if cyclonic else (0.5, 1 - 2 / n) if family == "gumbel2" else (0.5, 0.5)
    gap = (0, 1.5) if family == "gumbel2" else (np.log(2 / n), 0)
    bounds = [(-0.3, 0.9), (-7, 0), gap, (0, np.log(20)), share]
    found = []
    for seed in range(5 if method == "mle" else 2):
        rough = optimize.differential_evolution(
            lambda v: loss(v, 18), bounds, strategy="rand1bin", popsize=20, maxiter=120, recombination=0.9,
            seed=seed, vectorized=True, updating="deferred", polish=False,
        )
        options = {"ftol": 1e-14, "gtol": 1e-7, "maxiter": 500}
        found.append(optimize.minimize(with_gradient, rough.x, jac=True, bounds=bounds, options=options))
    best = min(found, key=lambda result: result.fun)
    row = {"distribution": family, "method": method, "cyclonic": cyclonic}
    if method == "mle":
        row["logLikelihood"] = -best.fun - n * np.log(unit)
        if 40 <= n <= 60:
            row["profileLimit"] = least + unit * profile_limit(family, loss, best, bounds)
    else:
        freedom = n - (5 if family == "gumbel2" and not cyclonic else 4)
        row["standardError"] = unit * np.sqrt(np.exp(2 * best.fun / n) / freedom)
    return row | {"hundredYear": float(least + unit * quantile(family, 0.99, *parameters(family, best.x)))}


def simulated(seed):
    random = np.random.default_rng(seed)
    n = [25, 40, 60, 100][seed % 4]
    first = random.gumbel(100, 30, n)
    if seed % 3 == 2:
        return np.maximum(first, random.gumbel(-50, 120, n)).round(1)
    second = random.gumbel(*[(300, 90), (600, 60)][seed % 3], n)
    return np.where(random.random(n) < 0.8, first, second).round(1)


def fits(values):
    models = [("gumbel2", None), ("gumbel2", max(2, len(values) // 6)), ("tcev", None)]
    return [optimum(values, family, method, cyclonic) for family, cyclonic in models for method in ("mle", "lsq")]


np.seterr(all="ignore")
records = []
for name in FIXTURES:
    values = np.loadtxt(f"fixtures/{name}.csv", delimiter=",", skiprows=1, usecols=-1)
    records.append({"name": name, "fits": fits(values)})
for seed in range(int(sys.argv[1]) if len(sys.argv) > 1 else 12):
    records.append({"name": f"simulated-{seed}", "values": simulated(seed).tolist(), "fits": fits(simulated(seed))})
Path(__file__).with_suffix(".json").write_text("[\n" + ",\n".join(map(json.dumps, records)) + "\n]\n")
