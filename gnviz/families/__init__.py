"""What a model is made of: families of rows and of columns, and the blocks where they meet."""

from gnviz.families.finding import families_of, inherit_families, members_called
from gnviz.families.results import AXES, Axis, Families, ModelFamilies, Renames

__all__ = [
    "AXES",
    "Axis",
    "Families",
    "ModelFamilies",
    "Renames",
    "families_of",
    "inherit_families",
    "members_called",
]
