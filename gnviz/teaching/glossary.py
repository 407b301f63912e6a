"""Each term that the app uses. The help texts of all pages are drawn from here."""

GLOSSARY = {
    "Arc": "A column with two nonzeros in the network's rows. It joins those two rows.",
    "Basis": "The square, nonsingular part of the matrix that the simplex method solves with at "
    "each step.",
    "Binding row": "A row whose slack is not in the basis. Only these rows need factorizing.",
    "Bound row": "A row with at most one nonzero. It only bounds a variable, so the flow network "
    "gives it no weight and sets it aside.",
    "Column set aside": "A column that you leave out of the network from the start, such as an "
    "investment that ties all periods together. Results and bounds then hold under that choice.",
    "Component": "Network rows that are joined by arcs, directly or through other rows, together "
    "with their columns. Each can be worked on alone.",
    "Cost": "In GNRC, the number of full columns of an outside row: the columns that must be "
    "dropped to let it in.",
    "Decomposition": "The components as independent blocks, tied together only by linking rows "
    "(the side rows) and linking columns (the side columns).",
    "Dobson bound": "A bound on GN_R from the worst case of Dobson's heuristic. It is weak.",
    "Exact": "The method that runs the HiGHS solver beside the local search, to prove a result "
    "optimal.",
    "Explicit kernel": "What is left of the nucleus for a general LU once graph operations have "
    "handled the network within it.",
    "Family": "Rows or columns whose names share a stem, such as balance in balance[3,7].",
    "Flow network": "The network of greatest weight, where a row weighs more the more arcs it has, "
    "and an equality twice as much. It favours balances; the most rows often favours bounds.",
    "Forced row": "A row that you keep in, or out of, the network. Results and bounds then hold "
    "under that choice.",
    "Full column": "A column with load 2. No further row with a nonzero in it fits.",
    "Gain": "The factor by which an arc multiplies what flows along it, such as a yield, a loss "
    "or an exchange rate.",
    "Gap": "How far a result is from the best bound, as a share of that bound. The optimum lies "
    "somewhere between the two.",
    "General LU": "The sparse factorization that every simplex code has. It peels off row and "
    "column singletons, then factorizes the rest by Markowitz's rule.",
    "Generalized network": "A matrix with at most two nonzeros in each column. Its rows are the "
    "nodes of a graph, and its columns are arcs with gains.",
    "Generalized transshipment": "A generalized network in which, as written, each column has at "
    "most one nonzero other than +1.",
    "GN_C": "The largest network made by keeping all rows and choosing columns: simply those with "
    "at most two nonzeros.",
    "GN_R": "A network made by keeping all columns and choosing rows, as many as possible.",
    "GN_R,C": "A network made by choosing both rows and columns, with rows + columns as large as "
    "possible.",
    "GNRC": "The paper's heuristic for GN_R,C. It starts from GN_R and keeps dropping columns to "
    "let in rows.",
    "GUB": "Generalized upper bounds: rows of which no two share a column.",
    "Heuristic": "A quick method with no guarantee of the optimum. Greedy and Toyoda add rows to "
    "an empty network; Dobson and Senju & Toyoda delete rows from the whole matrix, then put "
    "back what fits.",
    "Inferred family": "Rows or columns grouped by their likeness in the matrix, where their names "
    "say nothing.",
    "Load": "A column's number of nonzeros in the chosen rows. Above 2, the column is overfull.",
    "Local search": "The method that improves on the heuristics by swapping rows in and out at "
    "random, now and then accepting a loss (simulated annealing).",
    "LP bound": "The bound obtained by allowing fractions of rows and columns to be chosen.",
    "LP relaxation": "The model without its demands that variables be whole numbers.",
    "Maximal": "Said of a network to which no row can be added. A larger one may still exist.",
    "Nucleus": "What is left of a basis once row and column singletons are peeled off. Only it "
    "costs arithmetic to factorize.",
    "Null column": "A column with no nonzero in the network's rows.",
    "Order": "How the picture is arranged. Trajectory puts GN_R on top and shows the staircase of "
    "GNRC; Components shows diagonal blocks; Original is the order of the file.",
    "Overfull column": "A column with load above 2. It cannot be an arc, so one of its rows, or "
    "the column itself, must go.",
    "Penalty": "The score by which a heuristic ranks rows. It adds the least, or deletes the "
    "greatest; ties go to the first row.",
    "Presolve": "What a solver does first: it removes rows and columns that it can settle at "
    "sight. The presolved model is what HiGHS would go on to solve.",
    "Proved optimal": "The result equals an upper bound, so nothing larger exists.",
    "Pure network": "A network in which, once some rows are negated, each column has at most one "
    "+1, at most one −1, and nothing else.",
    "Quick bound": "gnviz's own bound, from reductions and a few passes towards the LP bound. It "
    "needs no solver and is never above the paper's.",
    "Scaled network": "A network that becomes a pure one when its rows and columns are scaled: "
    "every cycle has gain 1.",
    "Side column": "A column left out of the network so that more rows can be in it.",
    "Side row": "A row left out of the network: a side constraint.",
    "Simple bound": "A row with a single nonzero, which only bounds one variable.",
    "Singleton column": "A column with one nonzero in the network's rows: flow enters or "
    "leaves there.",
    "Trajectory": "The sequence of networks that GNRC passes through, from GN_R (all columns) to "
    "GN_C (all rows). Its maximum is the point with the most rows + columns.",
    "UBR": "The paper's bound on GN_R: of the rows of any one column, at most two can stay.",
    "UBRC": "The paper's bound on GN_R,C: of a column and three of its rows, one must go.",
    "Upper bound": "A number that provably no network in this matrix can exceed.",
}


def explain(*terms: str) -> str:
    """Help text, in Markdown."""
    return "\n\n".join(f"**{term}.** {GLOSSARY[term]}" for term in terms)
