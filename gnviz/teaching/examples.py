"""The matrices of the lessons. An arc is positive in the row that it leaves."""

from typing import NamedTuple


class Example(NamedTuple):
    title: str
    text: str


_SUPPLY = """\
,       buy, truck, barge, rail, ship,  van, sell, loan, hire
cash,     0,     2,     0,    0,    0,    0,   -9,    0,    0
crew,     0,     0,     0,    0,    3,    1,    0,    0,    0
budget,   4,     2,     0,    3,    0,    0,    0,   -1,    0
quota,    0,    -2,     0,    0,    0,    0,    1,    0,    0
fleet,    0,     1,     0,    0,    0,    0,    0,    0,   -5
farm,    -1,     1,     1,    0,    0,    0,    0,    0,    0
silo,     0,  -0.9,     0,    1,    0,    0,    0,    0,    0
port,     0,     0,  -0.8,    0,    1,    0,    0,    0,    0
mill,     0,     0,     0, -0.9, -0.7,    1,    0,    0,    0
shop,     0,     0,     0,    0,    0, -0.9,    1,    0,    0
"""

_GRAIN = """\
,       buy, truck, barge, grind, bake, sell
farm,    -1,     1,     1,     0,    0,    0
silo,     0,  -0.9,     0,     1,    0,    0
port,     0,     0, -0.95,     0,    0,    1
mill,     0,     0,     0,  -0.8,    1,    0
budget,   4,     2,     3,     1,    2,    0
"""

_TRAP = """\
,  u, v, w, x, y, z
a, 1, 1, 0, 0, 0, 0
b, 1, 1, 0, 0, 0, 0
c, 1, 0, 1, 1, 0, 0
d, 1, 0, 1, 1, 0, 0
e, 0, 1, 0, 0, 1, 1
f, 0, 1, 0, 0, 1, 1
"""

_INVESTMENT = """\
,        mon, tue, wed, thu, fri, build
limit1,    1,   0,   0,   0,   0,    -1
limit2,    0,   1,   0,   0,   0,    -1
limit3,    0,   0,   1,   0,   0,    -1
limit4,    0,   0,   0,   1,   0,    -1
limit5,    0,   0,   0,   0,   1,    -1
order,     1,   1,   1,   1,   1,     0
staff,     2,   2,   3,   3,   1,     0
"""

_TRIPLES = """\
,  w, x, y, z
a, 0, 1, 1, 1
b, 1, 0, 1, 1
c, 1, 1, 0, 1
d, 1, 1, 1, 0
"""

_COVER = """\
,     e1, e2, e3, e4, e5, e6
S124,  1,  1,  0,  1,  0,  0
S135,  1,  0,  1,  0,  1,  0
S236,  0,  1,  1,  0,  0,  1
S246,  0,  1,  0,  1,  0,  1
own1,  1,  0,  0,  0,  0,  0
own2,  0,  1,  0,  0,  0,  0
own3,  0,  0,  1,  0,  0,  0
own4,  0,  0,  0,  1,  0,  0
own5,  0,  0,  0,  0,  1,  0
own6,  0,  0,  0,  0,  0,  1
"""

_CAPACITIES = """\
,          buy, truck, barge, rail, sell, sense, rhs
farm,       -1,     1,     1,    0,    0,     =,   0
silo,        0,  -0.9,     0,    1,    0,     =,   0
mill,        0,     0,  -0.8, -0.9,    1,     =,   0
max_truck,   0,     1,     0,    0,    0,    <=,  40
max_barge,   0,     0,     1,    0,    0,    <=,  60
max_rail,    0,     0,     0,    1,    0,    <=,  30
"""

_TREE = """\
,     buy, truck, barge, rail,  van, sense, rhs
farm,  -1,     1,     1,    0,    0,     =,   0
silo,   0,  -0.8,     0,    1,    0,     =,   0
port,   0,     0,  -0.5,    0,    0,     =, -10
mill,   0,     0,     0, -0.8,    1,     =,   0
shop,   0,     0,     0,    0, -0.9,     =, -36
"""

_CYCLE = """\
,       truck, barge, rail, ship,  van, loan, sense, rhs
farm,       1,     1,    0,    0,    0,    0,     =,  60
silo,    -0.9,     0,    1,    0,    0,    0,     =,   0
port,       0,  -0.8,    0,    1,    0,    0,     =,   0
mill,       0,     0, -0.9, -0.7,    1,    0,     =,   0
shop,       0,     0,    0,    0, -0.9,    0,     =, -36
budget,     2,     0,    0,    0,    1,   -1,     =,  50
"""

DEFAULT_EXAMPLE = "supply"

# A link names a matrix by its key, so a key keeps its meaning.
EXAMPLES = {
    DEFAULT_EXAMPLE: Example("Farm to shop", _SUPPLY),
    "grain": Example("Four places and a budget", _GRAIN),
    "trap": Example("A trap for Greedy", _TRAP),
    "investment": Example("One investment", _INVESTMENT),
    "triples": Example("Every three rows clash", _TRIPLES),
    "cover": Example("An exact cover", _COVER),
    "capacities": Example("Balances and bounds", _CAPACITIES),
    "tree": Example("A basis that is a tree", _TREE),
    "cycle": Example("A basis with a cycle", _CYCLE),
}
