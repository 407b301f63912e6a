"""The Strategy page: how the model should be factorized, solved or decomposed."""

from gnviz.ui.strategy.page import strategy_page

__all__ = ["strategy_page"]
