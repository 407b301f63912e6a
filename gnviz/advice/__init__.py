"""Measure what a factorized simplex method could gain over a general LU, at real bases."""

from gnviz.advice.compare import advise
from gnviz.advice.results import Advice

__all__ = ["Advice", "advise"]
