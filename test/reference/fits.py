"""Computes every fit of fits.json again with SciPy, from the definitions in docs/methods.md, and fails on a difference.

    python3 fits.py [RECORD.csv ...]

Only the names of the record, the distribution and the method are taken from the file. No search starts from its figures.
"""
import json
import sys
import warnings
from pathlib import Path

import numpy as np
from scipy import optimize, special, stats

HERE = Path(__file__).parent
warnings.simplefilter("ignore")


class GeneralisedLogistic(stats.rv_continuous):
    """Hosking's, which is not SciPy's genlogistic."""

    def _argcheck(self, k):
        return np.isfinite(k)

    def _ppf(self, p, k):
        return -special.boxcox((1 - p) / p, k)

    def _logpdf(self, z, k):
        y = -np.log1p(-k * z) / k
        return stats.logistic.logpdf(y) + k * y


# name: SciPy's family, and the shapes to search (none for a family without one)
FAMILIES = {
    "normal": (stats.norm, None),
    "lognormal": (stats.norm, None),
    "lognormal3": (stats.lognorm, np.geomspace(0.002, 3, 40)),
    "gamma": (stats.gamma, np.geomspace(0.1, 300, 40)),
    "pearson3": (stats.pearson3, np.linspace(-6, 6, 60)),
    "logpearson3": (stats.pearson3, np.linspace(-6, 6, 60)),
    "gumbel": (stats.gumbel_r, None),
    "gev": (stats.genextreme, np.linspace(-0.95, 1.5, 49)),
    "exponential": (stats.expon, None),
    "glo": (GeneralisedLogistic(shapes="k"), np.linspace(-0.8, 0.8, 40)),
    "gpd": (stats.genpareto, np.linspace(-3, 0.8, 40)),
}
LOGARITHMIC = ("lognormal", "logpearson3")

# The tanh-sinh rule on (0, 1), which bears the quantile function's infinite ends.
STEPS = np.arange(-3.1, 3.1001, 0.1)
NODES = special.expit(np.pi * np.sinh(STEPS))
WEIGHTS = 0.1 * np.pi * np.cosh(STEPS) * NODES * special.expit(-np.pi * np.sinh(STEPS))


def l_moments_of_sample(x):
    i, n = np.arange(len(x)), len(x)
    b0, b1, b2 = (np.mean(x * special.comb(i, r) / special.comb(n - 1, r)) for r in range(3))
    return b0, 2 * b1 - b0, (6 * b2 - 6 * b1 + b0) / (2 * b1 - b0)


def l_moments(family, *shape):
    l1, l2, l3 = special.eval_sh_legendre(np.arange(3)[:, None], NODES) @ (WEIGHTS * family.ppf(NODES, *shape))
    return l1, l2, l3 / l2


def moments(family, *shape):
    if not isinstance(family, GeneralisedLogistic):
        mean, variance, skew = family.stats(*shape, moments="mvs")
        return mean, np.sqrt(variance), skew
    (k,) = shape
    g1, g2, g3 = (1 / np.sinc(r * k) if abs(r * k) < 1 else np.nan for r in (1, 2, 3))
    skew = -np.sign(k) * (g3 - 3 * g1 * g2 + 2 * g1**3) / (g2 - g1**2) ** 1.5
    return (1 - g1) / k, np.sqrt(g2 - g1**2) / abs(k), skew


def of_sextiles(w):
    return w.mean(), w.std(), (w[1] - w[0]) / (w[5] - w[4])


def sextiles(family, *shape):
    return of_sextiles(family.ppf(np.minimum((np.arange(6)[:, None] + NODES) / 6, 1 - 1e-16), *shape) @ WEIGHTS)


# method: a centre, a spread and an asymmetry, of a sample and of a distribution
MATCHED = {
    "moments": (lambda x: (x.mean(), x.std(ddof=1), stats.skew(x, bias=False)), moments),
    "lmoments": (l_moments_of_sample, l_moments),
    "sextiles": (lambda x: of_sextiles(np.repeat(x, 6).reshape(6, -1).mean(axis=1)), sextiles),
}


def roots(f, grid):
    y = np.array([f(point) for point in grid])
    return [optimize.brentq(f, grid[i], grid[i + 1], xtol=1e-13) for i in np.flatnonzero(y[:-1] * y[1:] < 0)]


def match(name, method, x):
    family, shapes = FAMILIES[name]
    of_sample, of_model = MATCHED[method]
    statistic = (lambda s: s[1] / s[0]) if name == "gamma" else (lambda s: s[2])
    if method == "moments" and name in ("gev", "glo", "gpd"):
        # The skew is finite only on one side of a third, and steep beside it.
        shapes = np.sort([*shapes, -0.333, 0.333])
    sample = of_sample(x)
    shape = [] if shapes is None else roots(lambda k: statistic(of_model(family, k)) - statistic(sample), shapes)[:1]
    centre, spread, _ = of_model(family, *shape)
    return [*shape, sample[0] - centre * sample[1] / spread, sample[1] / spread]


def minimise(cost, name, x, factors=(1,)):
    """Nelder and Mead's search from the L-moment fit with its shape times each factor: the end points, best first."""
    *shape, location, scale = match(name, "lmoments", x)
    family, is_free = FAMILIES[name][0], name != "gamma"
    unpack = lambda t: [*t[2:], location + is_free * t[0] * x.std(), scale * np.exp(t[1])]
    total = lambda t: np.nan_to_num(cost(family, unpack(t)), nan=1e300, posinf=1e300)
    ends = []
    for start in [[0, 0, *np.multiply(shape, factor)] for factor in factors]:
        # A start that leaves out an observation is widened and lowered until it holds them all.
        while total(start) == 1e300 and start[1] < 3:
            start[:2] = start[0] - 0.01, start[1] + 0.05
        # The simplex can stall on an edge of the cost, so it is opened again until that gains nothing.
        for size in (0.1, 0.01) * 10:
            before = total(start)
            simplex = np.vstack([start, start + size * np.eye(len(start))])
            options = {"xatol": 1e-7, "fatol": 1e-9, "initial_simplex": simplex, "maxfev": 600}
            start = optimize.minimize(total, start, method="Nelder-Mead", options=options).x
            if size < 0.1 and before - total(start) < 1e-8:
                break
        ends.append((total(start), unpack(start)))
    return [theta for _, theta in sorted(ends)]


def likelihood(name, x):
    """The highest maximum that is not the infinite peak where a bound meets the data. None if there is none."""
    low, high = {"gev": (-3, 1), "pearson3": (-2, 2), "logpearson3": (-2, 2), "lognormal3": (0, 5)}.get(name, (-np.inf, np.inf))
    ends = minimise(lambda family, theta: -family.logpdf(x, *theta).sum(), name, x, (1, 0.1))
    return next((theta for theta in ends if low < theta[0] < high), None)


def gumbel_entropy(y):
    """The location and scale at which the reduced variates have mean γ, and their exp(−y) mean 1."""
    (scale,) = roots(lambda a: special.logsumexp((y.mean() - y) / a, b=1 / len(y)) - np.euler_gamma, y.std() * np.array([0.05, 5]))
    return y.mean() - np.euler_gamma * scale, scale


def entropy(name, x):
    if name in ("normal", "lognormal", "gamma"):
        return likelihood(name, x)
    if name == "gumbel":
        return gumbel_entropy(x)
    # The others are solved for their bound, which lies at these distances beyond the data.
    distances = x.std() * np.geomspace(1e-14, 300, 120)
    if name == "lognormal3":
        bound = x[0] - roots(lambda d: stats.skew(np.log(x - x[0] + d)), distances)[-1]
        return np.log(x - bound).std(), bound, stats.gmean(x - bound)
    if name == "gev":
        fits = []
        for side, end in ((-1, x[0]), (1, x[-1])):
            reduced = lambda d: -side * np.log(side * (end - x) + d)
            for d in roots(lambda d: reduced(d).std() / gumbel_entropy(reduced(d))[1] - np.pi / np.sqrt(6), distances):
                centre, size = gumbel_entropy(reduced(d))
                reach = np.exp(-side * centre)
                fits.append((side * size, end + side * (d - reach), size * reach))
        return min(fits, key=lambda theta: abs(theta[0]))
    side = np.sign(stats.skew(x))
    z = side * stats.zscore(x)
    root_shape = lambda d: d / x.std() - z.min()
    gap = lambda r: np.log1p(z / r).mean() - special.digamma(r**2) + np.log(r**2)
    return 2 * side / root_shape(roots(lambda d: gap(root_shape(d)), distances)[-1]), x.mean(), x.std()


def compute(name, method, values, extreme):
    """The figures of one row, or None if there is no fit."""
    x = np.sort(values[values != 0])
    sign = -1 if extreme == "min" and name in ("gumbel", "gev") else 1
    there, back = (np.log, np.exp) if name in LOGARITHMIC else (lambda v: sign * v,) * 2
    axis, family = np.sort(there(x)), FAMILIES[name][0]
    quantile = lambda p, theta: back(family.ppf(p if sign > 0 else 1 - p, *theta))
    residuals = lambda theta: x - quantile(np.arange(1, len(x) + 1) / (len(x) + 1), theta)
    if method in MATCHED:
        theta = match(name, method, axis)
    elif method in ("lsq", "lad"):
        cost = lambda _, theta: np.sum(abs(residuals(theta) / x.std()) ** (2 if method == "lsq" else 1))
        # Pearson III has further minima of the absolute error at large skews where the record has an outlier.
        theta = minimise(cost, name, axis, (1, 2, 2.3) if (name, method) == ("pearson3", "lad") else (1,))[0]
    else:
        theta = (likelihood if method == "mle" else entropy)(name, axis)
    if theta is None:
        return None
    freedom = len(x) - len(theta) + (name == "gamma")
    log_likelihood = family.logpdf(axis, *theta).sum() - (axis.sum() if name in LOGARITHMIC else 0)
    zeros = 1 - len(x) / len(values)
    probabilities = {T: ((1 / T if extreme == "min" else 1 - 1 / T) - zeros) / (1 - zeros) for T in (2, 10, 100, 1000)}
    return {
        "standardError": np.sqrt(np.sum(residuals(theta) ** 2) / freedom),
        "meanAbsoluteError": np.sum(abs(residuals(theta))) / freedom,
        "logLikelihood": log_likelihood if np.isfinite(log_likelihood) else None,
        "quantiles": {str(T): quantile(p, theta) if p > 1e-12 else 0 for T, p in probabilities.items()},
    }


def agree(stored, found, sd):
    if found is None or "noFit" in stored:
        return found is None and "noFit" in stored
    close = lambda a, b, floor=0: a == b if None in (a, b) else abs(a - b) <= 1e-5 * max(abs(a), floor)
    if stored["method"] in ("lsq", "lad"):
        error = "standardError" if stored["method"] == "lsq" else "meanAbsoluteError"
        return close(stored[error], found[error])
    figures = all(close(stored[key], found[key]) for key in ("standardError", "meanAbsoluteError", "logLikelihood"))
    return figures and all(close(value, found["quantiles"][T], sd) for T, value in stored["quantiles"].items())


differences = 0
for record in json.loads((HERE / "fits.json").read_text()):
    if sys.argv[1:] and record["file"] not in sys.argv:
        continue
    values = np.loadtxt(HERE / "../../fixtures" / record["file"], delimiter=",", skiprows=1, usecols=-1)
    for stored in record["fits"]:
        found = compute(stored["distribution"], stored["method"], values, record["extreme"])
        if not agree(stored, found, values.std(ddof=1)):
            differences += 1
            print(f"differs: {stored}\n  found: {found}")
    print(f"{record['file']}: {len(record['fits'])} fits computed", flush=True)
sys.exit(differences > 0)
