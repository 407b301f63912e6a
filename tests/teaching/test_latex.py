import pytest

import gnviz
from gnviz.teaching.board import read_board

PLAIN = [[1, -0.5, 0], [0, 2, 3]]


@pytest.mark.parametrize(
    "text",
    [
        r"\begin{bmatrix} 1 & -0.5 & 0 \\ 0 & 2 & 3 \end{bmatrix}",
        r"$$A = \begin{pmatrix*}[r] 1 & -\frac{1}{2} & \cdot \\[2pt] & 2 & 3 \\ \end{pmatrix*}.$$",
        r"\left[\begin{array}{r@{\quad}r|r} 1 & - \tfrac12 & 0\\\hline 0&2&3\end{array}\right]",
        "\\begin{align*}\n\\begin{smallmatrix}\n\\phantom{-}1 & \\dfrac{-1}{2} & 0 \\\\ % a & b\n"
        "0 & \\mathbf{2}\n & \\textcolor{red}{3}\n\\end{smallmatrix}\\end{align*}",
        r"1 & -0{,}5 \\ 0 & 20 \times 10^{-1} & 3",
        r"\begin{bmatrix}1&-.5&0\\0&2&3\end{bmatrix}\begin{bmatrix}x\\y\\z\end{bmatrix}",
    ],
)
def test_the_usual_ways_to_write_a_matrix(text):
    model = read_board(text)
    assert model.matrix.toarray().tolist() == PLAIN
    assert any("largest was read" in one for one in model.warnings) == ("{bmatrix}x" in text)


@pytest.mark.parametrize(
    "text",
    [
        r"\bordermatrix{ & x_1 & x_{2} & \alpha \cr \text{R\&D} & 1 & -1/2 & 0 \cr b & 0 & 2 & 3 }",
        r"\begin{tabular}{l*{3}{r}} \toprule & $x_1$ & $x_2$ & $\alpha$ \\ \midrule"
        r" \textbf{R\&D} & 1 & $-0.5$ & \\ b & & 2 & 3 \\ \bottomrule \end{tabular}",
        r"\begin{blockarray}{cccc} & x_1 & x_2 & \alpha \\ \begin{block}{c(ccc)}"
        r" R\&D & 1 & -0.5 & 0 \\ b & 0 & 2 & 3 \\ \end{block} \end{blockarray}",
    ],
)
def test_names_are_kept(text):
    model = read_board(text)
    assert model.matrix.toarray().tolist() == PLAIN
    assert [*model.row_names, *model.column_names] == ["R&D", "b", "x_1", "x_2", "alpha"]


def test_one_column_one_row_and_senses():
    assert read_board(r"\begin{bmatrix} 1 \\ 2 \\ 3 \end{bmatrix}").matrix.shape == (3, 1)
    assert read_board(r"\begin{bmatrix} 1 & 2 & 3 \end{bmatrix}").matrix.shape == (1, 3)
    model = read_board(r"\begin{array}{rrcr} 1 & 2 & \le & 4 \\ 3 & 0 & \geq & 1 \end{array}")
    assert (model.matrix.shape, model.row_upper[0], model.row_lower[1]) == ((2, 2), 4, 1)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (r"\begin{bmatrix} 1 & 2 \\ 3 & 4", r"no \\end\{bmatrix\}"),
        (r"\begin{bmatrix} 1 & 2 \\ \vdots & \ddots \end{bmatrix}", "row 2 .* has dots"),
        (r"\begin{bmatrix} 1 & 2 \\ 3 & 4 \\ 5 & \sqrt{2} \end{bmatrix}", "row 3 of the LaTeX"),
        (r"\begin{bmatrix} 1 & 2 \\ 3 & 1\frac{1}{2} \end{bmatrix}", "row 2 of the LaTeX"),
        (r"\begin{bmatrix} 1 & 2 \\ 3 & 10^{3} \end{bmatrix}", "row 2 of the LaTeX"),
        (r"\begin{bmatrix}\end{bmatrix}", "empty"),
        (r"\begin{equation} x = 1 \end{equation}", "no matrix in this LaTeX"),
    ],
)
def test_what_cannot_be_read_is_named(text, cause):
    with pytest.raises(gnviz.InputError, match=cause):
        read_board(text)
