"""Writes l-moment-families.json: quantiles of the gno, kappa and Wakeby, and their L-moments by quadrature.

python3 test/reference/l-moment-families.py > test/reference/l-moment-families.json
"""
import json
import numpy as np
from scipy import integrate, special, stats


def gno(k):
    return lambda p: (1 - np.exp(-k * stats.norm.ppf(p))) / k


def wakeby(alpha, beta, gamma, delta):
    return lambda p: alpha * (1 - (1 - p) ** beta) / beta - gamma * (1 - (1 - p) ** -delta) / delta


cases = [("gno", [0, 1, k], gno(k)) for k in (-0.8, 0.3)]
shapes = [(-0.2, -0.4), (0.1, 0.5), (0, 0.3), (0.15, 0), (0, 0), (0.6, 1.9), (0.5, -0.6), (3, 4)]
cases += [("kappa", [0, 1, k, h], stats.kappa4(h, k).ppf) for k, h in shapes]
cases += [("wakeby", [0, *w], wakeby(*w)) for w in ((4, 3, 1, 0.2), (2, 7, 0.25, -0.27), (-0.5, 2, 1, 0.1))]

rows = []
for name, parameters, quantile in cases:
    l = [
        integrate.quad(lambda p: quantile(p) * special.eval_sh_legendre(r, p), 0, 1, epsabs=1e-11, limit=400)[0]
        for r in range(5)
    ]
    probabilities = [0.001, 0.3, 0.9, 0.9999]
    rows.append({
        "family": name, "parameters": parameters, "probabilities": probabilities,
        "quantiles": [float(quantile(p)) for p in probabilities],
        "lMoments": {"l1": l[0], "l2": l[1], "t3": l[2] / l[1], "t4": l[3] / l[1], "t5": l[4] / l[1]},
    })
print("[\n" + ",\n".join(json.dumps(row) for row in rows) + "\n]")
