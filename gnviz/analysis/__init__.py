"""Run the algorithms on a model and hold the results."""

from gnviz.analysis.results import Findings, RowSet, Submatrix

__all__ = ["Findings", "RowSet", "Submatrix"]
