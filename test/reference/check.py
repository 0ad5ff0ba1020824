"""Writes check.json: statistics and tests of records by SciPy and NumPy. Run from the root of the checkout."""

import json

import numpy as np
from scipy import stats


def reference(years, x):
    n = len(x)
    by_year = dict(zip(years, x))
    lags = [np.array([(by_year[y], by_year[y + k]) for y in years if y + k in by_year]) for k in range(1, n // 3 + 1)]
    kendall = stats.kendalltau(years, x, method="asymptotic")
    sen = stats.theilslopes(x, years, method="joint")
    # Pettitt's U at a cut is the Mann-Whitney statistic of the two parts, centred and doubled.
    u = [abs(2 * stats.mannwhitneyu(x[:t], x[t:]).statistic - t * (n - t)) for t in range(1, n)]
    cuts = {"student": n // 2, "cramer-60": n - int(0.6 * n + 0.5), "cramer-30": n - int(0.3 * n + 0.5)}
    logs = np.log10(x[x > 0])
    l1, l2, t3, t4 = stats.lmoment(x)
    return {
        "years": years.tolist(),
        "values": x.tolist(),
        "median": np.median(x),
        "skew": stats.skew(x, bias=False),
        "logarithms": {"mean": logs.mean(), "sd": logs.std(ddof=1), "skew": stats.skew(logs, bias=False)},
        "lMoments": {"l1": l1, "l2": l2, "lSkew": t3, "lKurtosis": t4},
        "counts": np.histogram(x, bins="sturges")[0].tolist(),
        "correlations": [stats.pearsonr(*pairs.T).statistic for pairs in lags],
        "tau": kendall.statistic,
        "uncorrectedZ": np.sign(kendall.statistic) * stats.norm.isf(kendall.pvalue / 2),
        "trend": {"slope": sen.slope, "lower": sen.low_slope, "upper": sen.high_slope, "intercept": sen.intercept},
        "pettitt": {"statistic": max(u), "after": int(years[np.argmax(u)])},
        "splits": {code: list(stats.ttest_ind(x[:cut], x[cut:])) for code, cut in cuts.items()},
    }


records = {}
for name in ["zopilote", "synthetic-dry-years"]:
    years, x = np.loadtxt(f"fixtures/{name}.csv", delimiter=",", skiprows=1).T
    records[name] = reference(years.astype(int), x)

random = np.random.default_rng(1)
years = np.sort(random.choice(np.arange(1940, 2010), 55, replace=False))
records["gaps, ties and a trend"] = reference(years, np.round(random.gumbel(20 + 0.15 * (years - 1940), 5)))

with open("test/reference/check.json", "w") as file:
    file.write("{\n" + ",\n".join(f"{json.dumps(name)}: {json.dumps(row)}" for name, row in records.items()) + "\n}\n")
