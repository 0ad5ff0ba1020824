"""Writes goodness.json: statistics and Monte Carlo p-values by SciPy. Run from the root of the checkout."""

import json

import numpy as np
from scipy import stats

CASES = [
    ("tennessee", "gumbel", "max", stats.gumbel_r, lambda x: x),
    ("tennessee", "gumbel", "min", stats.gumbel_l, lambda x: x),
    ("zopilote", "lognormal", "max", stats.norm, np.log),
    ("synthetic-dry-years", "lognormal", "min", stats.norm, lambda x: np.log(x[x > 0])),
]

rows = []
for name, distribution, extreme, family, transform in CASES:
    x = np.sort(transform(np.loadtxt(f"fixtures/{name}.csv", delimiter=",", skiprows=1, usecols=-1)))
    n = len(x)
    fitted = family(*family.fit(x))
    observed = np.histogram(fitted.cdf(x), np.linspace(0, 1, 7))[0]
    chi = stats.chisquare(observed, ddof=2)
    random = np.random.default_rng(1)
    samples = np.sort(fitted.rvs((4000, n), random_state=random))

    def statistics(sample):
        model = family(*family.fit(sample))
        weights = (2 * np.arange(1, n + 1) - 1) / n
        return [
            stats.kstest(sample, model.cdf, method="asymp").statistic,
            -n - weights @ (model.logcdf(sample) + model.logsf(sample[::-1])),
            -np.corrcoef(sample, model.ppf(np.arange(1, n + 1) / (n + 1)))[0, 1],
        ]

    own = np.array(statistics(x))
    p = (np.array([statistics(sample) for sample in samples]) >= own).mean(axis=0)
    names = ["kolmogorovSmirnov", "andersonDarling", "plotCorrelation"]
    rows.append(
        {
            "file": f"{name}.csv",
            "options": {"distribution": distribution, "method": "mle", "extreme": extreme, "classes": 6},
            "observed": observed.tolist(),
            "chiSquare": chi.statistic,
            "classicalPValue": chi.pvalue,
            "tests": {key: [abs(own[j]), p[j]] for j, key in enumerate(names)},
        }
    )

with open("test/reference/goodness.json", "w") as file:
    file.write("[\n" + ",\n".join(map(json.dumps, rows)) + "\n]\n")
