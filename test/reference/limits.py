"""Writes limits.json: profile-likelihood limits by SciPy, from nested general-purpose searches."""
import json
from pathlib import Path

import numpy as np
from scipy import optimize, stats

HERE = Path(__file__).parent
DROP = stats.chi2.ppf(0.95, 1) / 2
# name: SciPy family, starting shapes (none for a family without one), whether it is of the logarithms
FAMILIES = {
    "gumbel": (stats.gumbel_r, [], False),
    "gev": (stats.genextreme, [-0.3, 0.01, 0.3], False),
    "lognormal": (stats.norm, [], True),
    "pearson3": (stats.pearson3, [-0.5, 0.5, 1.2], False),
    "logpearson3": (stats.pearson3, [-1, -0.3, 0.5], True),
}


def best(cost, starts):
    options = {"xatol": 1e-7, "fatol": 1e-10}
    return min((optimize.minimize(cost, start, method="Nelder-Mead", options=options) for start in starts), key=lambda r: r.fun)


def limits(x, name, p):
    family, shapes, logs = FAMILIES[name]
    x = np.log(x) if logs else x
    z = (x - x.mean()) / x.std()

    def cost(q, log_scale, *shape):
        scale = np.exp(log_scale)
        value = family.nnlf((*shape, q - scale * family.ppf(p, *shape), scale), z)
        return value if np.isfinite(value) else 1e9

    starts = [[0.5, shape] for shape in shapes] or [[0.0]]
    top = best(lambda v: cost(*v), [[stats.norm.ppf(p), *start] for start in starts])
    excess = lambda q: best(lambda v: cost(q, *v), [top.x[1:], *starts]).fun - top.fun - DROP
    found = []
    for side in (-1, 1):
        step = 0.2
        while excess(top.x[0] + side * step) < 0:
            step *= 2
        limit = x.mean() + x.std() * optimize.brentq(excess, top.x[0], top.x[0] + side * step, xtol=1e-8)
        found.append(float(np.exp(limit) if logs else limit))
    return found


rows = []
for file, name, extreme, period in [
    ("tennessee.csv", "gev", "max", 100),
    ("tennessee.csv", "gev", "max", 2),
    ("tennessee.csv", "gev", "min", 10),
    ("tennessee.csv", "pearson3", "max", 100),
    ("tennessee.csv", "logpearson3", "min", 10),
    ("zopilote.csv", "gumbel", "max", 1000),
    ("zopilote.csv", "lognormal", "max", 100),
    ("papaloapan.csv", "gev", "max", 50),
]:
    x = np.loadtxt(HERE / "../../fixtures" / file, delimiter=",", skiprows=1, ndmin=2)[:, -1]
    if extreme == "min" and name == "gev":
        upper, lower = (-limit for limit in limits(-x, name, 1 - 1 / period))
    else:
        lower, upper = limits(x, name, 1 - 1 / period if extreme == "max" else 1 / period)
    rows.append({"file": file, "distribution": name, "extreme": extreme, "period": period, "lower": lower, "upper": upper})
(HERE / "limits.json").write_text("[\n" + ",\n".join(map(json.dumps, rows)) + "\n]\n")
