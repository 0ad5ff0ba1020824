"""Writes distributions.json from SciPy: python3 test/reference/distributions.py > test/reference/distributions.json"""
import json
import numpy as np
from scipy import integrate, special, stats


class Pearson:
    """From the incomplete gamma function, because scipy.stats.pearson3 has no upper-tail inverse of its own."""

    def __init__(self, g):
        self.a, self.s = 4 / g**2, np.sign(g)
        self.stats = lambda moments: (0, 1, g)

    def ppf(self, p):
        y = (special.gammaincinv if self.s > 0 else special.gammainccinv)(self.a, p)
        return self.s * (y - self.a) / np.sqrt(self.a)

    def isf(self, q):
        y = (special.gammainccinv if self.s > 0 else special.gammaincinv)(self.a, q)
        return self.s * (y - self.a) / np.sqrt(self.a)


cases = [("gev", [0, 1, k], stats.genextreme(k)) for k in (-0.3, -0.021, 0, 0.019, 0.2, 1.5)]
cases += [("gpd", [0, 1, k], stats.genpareto(-k)) for k in (-0.3, 0.019, 0.7)]
cases += [("glo", [0, 1, k], stats.fisk(-1 / k, 1 / k, -1 / k)) for k in (-0.3, -0.1)]
cases += [("lognormal3", [2, 0, s], stats.lognorm(s, 2)) for s in (0.019, 0.5, 1.5)]
cases += [("gamma", [a, 1], stats.gamma(a)) for a in (0.2, 3, 299, 301, 5000)]
# 0.1154 and 0.1156 lie on either side of shape 300.
cases += [("pearson3", [0, 1, g], Pearson(g)) for g in (-2.5, -0.5, -0.06, 0.019, 0.021, 0.04, 0.1154, 0.1156, 1, 4)]

tails = [1e-12, 1e-4, 0.01, 0.3]
rows = []
for name, parameters, d in cases:
    def over_p(weight, a=0, b=1):
        lower = integrate.quad(lambda p: weight(p) * d.ppf(p), a, min(b, 0.5), epsabs=1e-13, epsrel=1e-13, limit=300)[0]
        upper = integrate.quad(lambda q: weight(1 - q) * d.isf(q), 0, 0.5, epsabs=1e-13, epsrel=1e-13, limit=300)[0]
        return lower + (upper if b == 1 else 0)

    mean, variance, skew = (float(v) for v in d.stats(moments="mvs"))
    l2 = over_p(lambda p: 2 * p - 1)
    rows.append({
        "family": name, "parameters": parameters, "tails": tails,
        "lower": [float(d.ppf(p)) for p in tails], "upper": [float(d.isf(p)) for p in tails],
        "mean": mean, "sd": variance**0.5, "skew": skew,
        "l2": l2, "t3": over_p(lambda p: 6 * p * p - 6 * p + 1) / l2, "lowestThird": over_p(lambda p: 1, 0, 1 / 3),
    })
print("[\n" + ",\n".join(json.dumps(row) for row in rows) + "\n]")
