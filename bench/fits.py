"""python3 fits.py RECORDS: fits each row by SciPy. Prints the seconds taken, then each log-likelihood and shape k."""
import sys
import time
import warnings

import numpy as np
from scipy.stats import genextreme

warnings.simplefilter("ignore")
records = np.loadtxt(sys.argv[1], delimiter=",")
start = time.perf_counter()
fits = [genextreme.fit(x) for x in records]
print(time.perf_counter() - start)
for x, fit in zip(records, fits):
    print(f"{-genextreme.nnlf(fit, x):.17g},{fit[0]:.17g}")
