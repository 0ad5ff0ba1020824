"""Writes regional.json: an invented region, analysed with NumPy and SciPy straight from the definitions.

python3 test/reference/regional.py > test/reference/regional.json
"""
import json
import numpy as np
from scipy import integrate, optimize, special, stats

rng = np.random.default_rng(11)
LENGTHS = np.array([14, 18, 22, 25, 30, 20, 16])
WEIGHTS = LENGTHS / LENGTHS.sum()
PERIODS = np.array([10, 100])
CORRELATION, RANGE = 0.5, 0.08


def uniforms(regions, correlation):
    shared = rng.standard_normal((regions, LENGTHS.max()))
    own = lambda n: correlation**0.5 * shared[:, :n] + (1 - correlation) ** 0.5 * rng.standard_normal((regions, n))
    return [stats.norm.cdf(own(n)) for n in LENGTHS]


def ratios(x):
    """The mean, t, t3 and t4 of each row."""
    x, n = np.sort(x), x.shape[-1]
    b = [(special.comb(np.arange(n), r) / special.comb(n - 1, r) * x).mean(-1) for r in range(4)]
    l2 = 2 * b[1] - b[0]
    return np.array([b[0], l2 / b[0], (6 * b[2] - 6 * b[1] + b[0]) / l2, (20 * b[3] - 30 * b[2] + 12 * b[1] - b[0]) / l2])


def gev(t, t3):
    """The GEV of mean 1 with these ratios."""
    k = optimize.newton(lambda k: 2 * (1 - 3.0**-k) / (1 - 2.0**-k) - 3 - t3, np.full(np.shape(t3), -0.05), tol=1e-12)
    scale = t * k / ((1 - 2.0**-k) * special.gamma(1 + k))
    return stats.genextreme(k, 1 - scale * (1 - special.gamma(1 + k)) / k, scale)


def l_moments(quantile):
    l = [integrate.quad(lambda p: quantile(p) * special.eval_sh_legendre(r, p), 0, 1, limit=200)[0] for r in range(4)]
    return np.array([l[0], l[1], l[2] / l[1], l[3] / l[1]])


def dispersions(sites):
    t, t3, t4 = (sites[:, j] - np.tensordot(WEIGHTS, sites[:, j], 1) for j in (1, 2, 3))
    return np.array([np.tensordot(WEIGHTS, t**2, 1) ** 0.5] + [np.tensordot(WEIGHTS, np.hypot(*u), 1) for u in ((t, t3), (t3, t4))])


values = [np.round(100 * (i + 1) * gev(0.17 + 0.015 * i, 0.2).ppf(u[0]), 1) for i, u in enumerate(uniforms(1, 0.4))]
sites = np.array([ratios(x) for x in values])
_, t, t3, t4 = WEIGHTS @ sites
u = sites[:, 1:] - sites[:, 1:].mean(0)
growth = gev(t, t3)

# H and Z, from independent kappa sites.
h, k = optimize.fsolve(lambda s: l_moments(stats.kappa4(*s).ppf)[2:] - [t3, t4], [0.1, -0.05])
l1, l2 = l_moments(stats.kappa4(h, k).ppf)[:2]
simulated = np.array([ratios(1 + t / l2 * (stats.kappa4(h, k).ppf(p) - l1)) for p in uniforms(40000, 0)])
v, simulated_t4 = dispersions(simulated), WEIGHTS @ simulated[:, 3]

# The 90% limits of the first site, from regions that are heterogeneous as they are drawn.
cvs = rng.permuted(np.tile(t + RANGE * np.linspace(-0.5, 0.5, len(LENGTHS)), (40000, 1)), axis=1)
simulated = np.array([ratios(gev(cvs[:, [i]], t3).ppf(p)) for i, p in enumerate(uniforms(40000, CORRELATION))])
refitted = gev(WEIGHTS @ simulated[:, 1], WEIGHTS @ simulated[:, 2])
errors = [simulated[0, 0] * refitted.isf(1 / T) / gev(cvs[:, 0], t3).isf(1 / T) for T in PERIODS]
first = sites[0, 0] * growth.isf(1 / PERIODS)

# The network's prior, by sums over grids of location, ln scale and shape, and then of m and s.
shapes = np.linspace(-0.99, 0.99, 100)
location, log_scale = np.meshgrid(np.linspace(-1.6, 1, 140), np.linspace(-1.8, 1.4, 110))
likelihood = lambda x, k: np.exp(stats.genextreme.logpdf(x[:, None, None], k, location, np.exp(log_scale)).sum(0)).sum()
likelihoods = np.array([[likelihood(stats.zscore(x), k) for k in shapes] for x in values])
m, s = (a.ravel() for a in np.meshgrid(np.linspace(-0.8, 0.6, 141), np.linspace(0.005, 0.695, 70)))
density = stats.norm.pdf(shapes[:, None], m, s)
power = 1 / (1 + (len(LENGTHS) - 1) * CORRELATION**3)
posterior = (likelihoods @ (density / density.sum(0))).prod(0) ** power * np.exp(-((m + 0.1) ** 2 + s**2) / 0.04)
mean = np.average(m, weights=posterior)

pooled = np.concatenate([x / x.mean() for x in values])
pairs = [np.corrcoef(a[: len(b)], b[: len(a)])[0, 1] for i, a in enumerate(values) for b in values[:i]]
answers = {
    "values": values, "returnPeriods": PERIODS, "sites": sites,
    "discordancy": len(u) / 3 * np.einsum("ij,jk,ik->i", u, np.linalg.inv(u.T @ u), u),
    "meanCorrelation": np.mean(pairs), "dispersions": dispersions(sites),
    "h": (dispersions(sites) - v.mean(1)) / v.std(1),
    "zOfGev": (l_moments(growth.ppf)[3] - 2 * t4 + simulated_t4.mean()) / simulated_t4.std(),
    "growthCurve": growth.isf(1 / PERIODS), "firstAlone": sites[0, 0] * gev(*sites[0, 1:3]).isf(1 / PERIODS),
    "pooledGrowthCurve": gev(*ratios(pooled)[1:3]).isf(1 / PERIODS),
    "correlation": CORRELATION, "lcvRange": RANGE,
    "firstLimits": [q / np.quantile(r, [0.95, 0.05]) for q, r in zip(first, errors)],
    "prior": {"mean": mean, "sd": np.average((m - mean) ** 2 + s**2, weights=posterior) ** 0.5},
}
print("{\n" + ",\n".join(f'"{key}": {json.dumps(x, default=np.ndarray.tolist)}' for key, x in answers.items()) + "\n}")
