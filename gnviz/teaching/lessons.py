"""Short lessons, each on a matrix that the student can work on. The tests check their claims."""

from typing import Literal, NamedTuple

Goal = Literal["rows", "trade", "flow"]  # the most rows, rows + columns, or flow weight


class Lesson(NamedTuple):
    """The student steps through `replays`, side by side, or else picks rows towards the `goal`."""

    key: str  # in links
    title: str
    matrix: str  # a key of EXAMPLES
    text: str  # paragraphs, with **bold** and *italic*
    task: str
    replays: tuple[str, ...] = ()
    goal: Goal = "rows"
    shows_program: bool = False


LESSONS = [
    Lesson(
        "network",
        "What a network is",
        "grain",
        "Read each row as a place and each column as a way to move things. A column with two "
        "nonzeros is an **arc**: a unit of *truck* leaves the farm and 0.9 of it reaches the silo. "
        "That 0.9 is the arc's **gain**.\n\n"
        "A column's **load** is its number of nonzeros in the rows picked. Rows that leave no load "
        "above 2 are a **generalized network**: they can be drawn as a graph, and solved as one.",
        "Pick the four places. Then add *budget*: three columns become overfull, and an arc cannot "
        "have three ends.",
    ),
    Lesson(
        "problems",
        "The three problems",
        "supply",
        "A model that is no network still contains some. There are three ways to ask for the "
        "largest.\n\n"
        "Keep all rows and take the **most columns** (GN_C). That is easy: take those with at most "
        "two nonzeros, here 4.\n\n"
        "Keep all columns and take the **most rows** (GN_R). Many sets of rows are networks, but "
        "only a largest one answers this: here 5 rows.\n\n"
        "Or choose both, for the **most rows + columns** (GN_R,C).",
        "The first two answers both give 14 rows + columns. Pick rows, drop columns, and beat "
        "that. The optimum is 16.",
        goal="trade",
    ),
    Lesson(
        "greedy",
        "Where Greedy goes wrong",
        "trap",
        "Greedy adds the shortest row that fits. Here *a* and *b* are shortest, but they fill *u* "
        "and *v* and shut out the other four rows.\n\n"
        "Length misleads. The columns *w* to *z* have only two rows each, so they can never be "
        "overfull, and a nonzero in them does no harm. Senju & Toyoda counts only overfull "
        "columns, deletes *a* and *b*, and keeps four rows.",
        "Step through both. Greedy ends on a **maximal** network, to which no row can be added, "
        "and yet it is half the size of the largest.",
        replays=("greedy", "senju-toyoda"),
    ),
    Lesson(
        "trade",
        "Why dropping a column can pay",
        "investment",
        "One investment column, *build*, is in all five limit rows, so a network with all columns "
        "can keep only two of them. Dropping *build* costs one column and lets in three rows.\n\n"
        "**GNRC** makes such trades, the cheapest first, until every row is in. The totals along "
        "the way are its **trajectory**, and its answer is the best of them.",
        "Step through, and watch rows + columns rise from 9 to 11, then fall to 7.",
        replays=("gnrc",),
    ),
    Lesson(
        "bound",
        "What a bound proves",
        "trap",
        "A heuristic shows that a network of some size exists. A **bound** shows that none larger "
        "does. **UBR** splits the rows into groups that each crowd into one column; a network "
        "keeps at most two of each group.\n\n"
        "When a result meets a bound it is **proved optimal**. When they differ, either may be "
        "the one at fault.",
        "Step through. The bound is 4, so the four rows that Senju & Toyoda finds here cannot be "
        "beaten.",
        replays=("ubr",),
    ),
    Lesson(
        "program",
        "The integer program and its bound",
        "triples",
        "Give each row a variable: 1 if it is picked, 0 if not. Maximize their sum, while each "
        "column's variables add up to at most 2. This **integer program** is GN_R exactly.\n\n"
        "Allowing fractions can only raise the maximum, so it gives the **LP bound**. Here 2/3 of "
        "each row fits, for 8/3 in all. No more is possible: the four constraints add up to "
        "3(a + b + c + d) ≤ 8. Rows are whole, so the bound rounds down to 2. UBR gives only 3.",
        "Pick any two rows, which the LP bound proves optimal. Then see which constraint a third "
        "one breaks.",
        shows_program=True,
    ),
    Lesson(
        "hard",
        "Why it is hard",
        "cover",
        "*Exact cover by 3-sets* asks whether some of the given triples cover 3q elements exactly "
        "once. It is NP-complete. Make a column for each element, a row for each triple, and one "
        "more row for each element alone.\n\n"
        "Some largest network holds all 3q single rows, since each can replace a triple in its "
        "column. That leaves room for one triple in each column, so there is a network of 4q rows "
        "exactly when there is an exact cover. A fast method for GN_R would solve both.",
        "Here q = 2. Find 8 rows.",
    ),
    Lesson(
        "flow",
        "The most rows is not always the flow",
        "capacities",
        "The modeller's network is *farm*, *silo* and *mill*: 3 rows. But the largest network has "
        "4, and it gets them by giving up places for rows with one nonzero, which only bound a "
        "variable.\n\n"
        "So weigh the rows. A row earns its number of nonzeros less one, at most 8, and an "
        "equality earns twice that. A bound earns nothing. The heaviest network is the **flow "
        "network**.",
        "Pick *farm* and the three *max* rows, and look at the graph. Then find the network of "
        "weight 10.",
        goal="flow",
    ),
    Lesson(
        "tree",
        "Why a network basis is a tree",
        "tree",
        "Each simplex step solves with a **basis**: a square, nonsingular choice of columns. Each "
        "connected part of it has as many columns as rows. Joining k rows takes a tree of k − 1 "
        "arcs, which leaves one column: either one with a single end, like *buy*, or an arc that "
        "closes one cycle.\n\n"
        "If all gains are 1, a cycle is singular, so only trees remain. A leaf is a row with one "
        "unknown. Solve it and cross it off, and a smaller tree is left.",
        "Step through: five equations are solved from the leaves in, with no elimination.",
        replays=("peel",),
    ),
    Lesson(
        "lu",
        "What a general LU does instead",
        "cycle",
        "A general solver knows nothing of networks, and factorizes the basis as **LU**. But it "
        "first peels off **singletons**, rows or columns with one nonzero left. That takes every "
        "tree whole, and here the side row *budget* too.\n\n"
        "What remains is the **nucleus**, here a cycle of four rows. Eliminating it creates new "
        "nonzeros, in whatever order; a network method walks round it instead. So a network can "
        "save only within the nucleus. gnviz's Strategy page measures whether it does.",
        "Step through, and watch the graph shrink to its cycle.",
        replays=("peel",),
    ),
]
