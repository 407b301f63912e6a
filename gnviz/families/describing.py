"""Families in words that a modeller can recognise."""

from gnviz.families.grouping import Grouping
from gnviz.models.model import Model
from gnviz.support.wording import counted


def describe_rows(model: Model, rows: Grouping, columns: Grouping) -> list[str]:
    return [counted(int(size), "row") for size in rows.sizes]


def describe_columns(model: Model, rows: Grouping, columns: Grouping) -> list[str]:
    return [counted(int(size), "column") for size in columns.sizes]
