import gzip
import json
from statistics import fmean

from gnviz.factor.costs import Basis
from gnviz.support import jit
from tests import corpus


def test_the_nucleus_and_the_work_match_a_separate_lu():
    """On every third basis; benchmarks/factorization.py takes them all."""
    ratios = []
    with gzip.open(corpus.path("bases.jsonl.gz"), "rt") as lines, jit.compiling():
        for known in map(json.loads, list(lines)[::3]):
            matrix = corpus.model(known["model"]).matrix[known["rows"]][:, known["columns"]]
            lu = Basis(matrix).general_lu().cost
            assert lu.size == known["nucleus"] and lu.residual < 1e-9, known["model"]
            ratios.append(lu.solve_work / known["lu_solve_work"])
    assert 0.97 <= fmean(ratios) <= 1.03
