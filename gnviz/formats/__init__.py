"""Files to models. The content decides the format; a file's name is only a hint."""

from gnviz.formats.limits import Limits
from gnviz.formats.reader import list_sheets, read

__all__ = ["Limits", "list_sheets", "read"]
