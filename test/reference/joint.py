"""Writes joint.json: joint fits found by SciPy alone. Run from the root: python3 test/reference/joint.py"""
import json
import numpy as np
from scipy import optimize, stats

def read(name):
    return dict(np.loadtxt(f"fixtures/{name}.csv", delimiter=",", skiprows=1))

def gumbel(x, u, a):
    e = np.exp(-(x - u) / a)
    return np.exp(-e), e * np.exp(-e) / a

def margin(name, x, c):
    """The CDF and density, at coordinates in which each constraint is a bound."""
    u, a = c[0], np.exp(c[1])
    if name == "gumbel":
        return gumbel(x, u, a)
    if name == "gev":
        t = (1 - c[2] * (x - u) / a) ** (1 / c[2])
        return np.exp(-t), t ** (1 - c[2]) * np.exp(-t) / a
    F1, f1 = gumbel(x, u, a)
    b = a * np.exp(c[3])
    if name == "tcev":
        F2, f2 = gumbel(x, u + c[2] * b, b)
        return F1 * F2, f1 * F2 + F1 * f2
    F2, f2 = gumbel(x, u + c[2], b)
    return c[4] * F1 + (1 - c[4]) * F2, c[4] * f1 + (1 - c[4]) * f2

def bounds(name, n):
    ratio = (0, np.log(20))
    shape = {"gumbel": [], "gev": [(-0.9, 0.6)], "tcev": [(np.log(2 / n), 0), ratio],
             "gumbel2": [(0, 8), ratio, (0.5, 1 - 2 / n)]}
    return [(-2, 1), (-4, 1)] + shape[name]

def copula(model, rates, s):
    """The density on uniform margins, from the derivatives of V = -ln F in the rates -ln F_j."""
    if len(rates) == 1:
        return 1
    if model == "mixed":
        x, y = rates
        V = x + y - s * x * y / (x + y)
        factor = (1 - s * (y / (x + y)) ** 2) * (1 - s * (x / (x + y)) ** 2) + 2 * s * x * y / (x + y) ** 3
    else:
        V = sum(x ** s for x in rates) ** (1 / s)
        factor = np.prod([(x / V) ** (s - 1) for x in rates], axis=0)
        k = (s - 1) / V
        factor = factor * (1 + k if len(rates) == 2 else 1 + 3 * k + k * (2 * s - 1) / V)
    return np.exp(sum(rates) - V) * factor

def problem(files, margins, model):
    records = [read(name) for name in files]
    units = [(np.mean(list(r.values())), np.std(list(r.values()))) for r in records]
    groups = {}
    for year in set().union(*records):
        groups.setdefault(tuple(j for j, r in enumerate(records) if year in r), []).append(year)
    data = {g: [np.array([[(records[j][y] - units[j][0]) / units[j][1]] for y in ys]) for j in g] for g, ys in groups.items()}
    boxes = [bounds(name, len(r)) for name, r in zip(margins, records)]
    at = np.cumsum([0] + [len(box) for box in boxes])

    def loss(c):
        total = 0
        for group, columns in data.items():
            parts = [margin(margins[j], x, c[at[j]:at[j + 1]]) for j, x in zip(group, columns)]
            density = np.prod([f for _, f in parts], axis=0) * copula(model, [-np.log(F) for F, _ in parts], c[-1])
            total = total - np.log(density).sum(axis=0)
        total = total + sum(len(r) * np.log(sd) for r, (_, sd) in zip(records, units))
        return np.where(np.isfinite(total), total, 1e9)
    return loss, sum(boxes, []) + [(0, 1) if model == "mixed" else (1, 12)], units

def search(loss, box, runs=1):
    found = [optimize.differential_evolution(loss, box, seed=seed, tol=1e-11, maxiter=2500, popsize=12, polish=False,
                                             recombination=0.9, strategy="rand1bin", vectorized=True, updating="deferred")
             for seed in range(runs)]
    return min(found, key=lambda result: result.fun)

def limits(loss, box, best, units, name):
    """The first station's 100-year value and its 95% profile limits."""
    y = -np.log(-np.log(0.99))
    rise = lambda c: np.exp(c[0]) * (y if name == "gumbel" else -np.expm1(-c[1] * y) / c[1])
    top = best.x[0] + rise(best.x[1:])
    def excess(q):
        return search(lambda c: loss(np.vstack([q - rise(c), c])), box[1:]).fun - best.fun - stats.chi2.ppf(0.95, 1) / 2
    ends = [optimize.brentq(excess, top, top + reach, xtol=1e-5) for reach in (-2.5, 14)]
    return [units[0][0] + units[0][1] * q for q in (top, *ends)]

CASES = [
    (["tuxtepec", "azueta"], ["gumbel", "gumbel"], "logistic", True),
    (["canton", "santo-domingo"], ["gev", "gumbel"], "logistic", True),
    (["jacatepec", "la-estrella"], ["gumbel", "gev"], "logistic", False),
    (["san-ignacio", "urique"], ["gumbel", "gumbel"], "mixed", False),
    (["tuxtepec", "azueta"], ["gumbel", "gumbel"], "mixed", False),
    (["tuxtepec", "santo-domingo", "canton"], ["gumbel"] * 3, "logistic", False),
    (["canton", "santo-domingo"], ["gumbel2", "gumbel2"], "logistic", False),
    (["canton", "azueta"], ["tcev", "tcev"], "logistic", False),
    (["azueta", "papaloapan"], ["gumbel2", "tcev"], "logistic", False),
    (["jacatepec", "la-estrella"], ["gumbel2", "gumbel"], "logistic", False),
    (["xiquila", "la-angostura"], ["gumbel2", "gumbel2"], "logistic", False),
    (["san-ignacio", "urique"], ["tcev", "gumbel2"], "logistic", False),
]

np.seterr(all="ignore")
rows = []
for files, margins, model, profiled in CASES:
    loss, box, units = problem(files, margins, model)
    best = search(loss, box, 2)
    row = {"files": files, "margins": margins, "model": model, "logLikelihood": -best.fun, "strength": best.x[-1]}
    rows.append(row | ({"hundredYear": limits(loss, box, best, units, margins[0])} if profiled else {}))
    print(rows[-1], flush=True)
with open("test/reference/joint.json", "w") as out:
    out.write("[\n" + ",\n".join(json.dumps(row) for row in rows) + "\n]\n")
