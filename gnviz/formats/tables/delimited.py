"""Read CSV, TSV and their relatives: cells between commas, semicolons, tabs, bars or blanks."""

import csv
import io
import re

from gnviz.formats.tables.cells import Row
from gnviz.formats.tables.table import read_table
from gnviz.formats.text import Text
from gnviz.models.model import Model
from gnviz.support.errors import ReadError

_SAMPLE_LINES = 60
_TRIMMED = " \t\u00a0\u200b\ufeff"


def read_delimited(text: Text) -> Model:
    content = _unbracketed(text.data.decode().replace("\r\n", "\n"))
    if hint := re.match(r'(?i)"?sep=(.)"?\n', content):  # Excel's way to name the delimiter
        delimiter, content = hint[1], content[hint.end() - 1 :]
    else:
        delimiter = _delimiter(content)
    return read_table(_split(content, delimiter), delimiter=delimiter, warnings=text.warnings)


def _unbracketed(content: str) -> str:
    """A matrix pasted from MATLAB or NumPy, as plain lines."""
    literal = re.fullmatch(
        r"\s*+(?:\w++\s*+=\s*+)?(?:[\w.]++\()?(\[[-+−\d\s.,;/eE\[\]]*+)\)?;?\s*+", content
    )
    if literal is None:
        return content
    rows = literal[1]
    if re.match(r"\[\s*+\[", rows):  # NumPy wraps a long row within its brackets
        rows = re.sub(r"\[[^\[\]]*+\]", lambda row: row[0].replace("\n", " "), rows)
    return re.sub(r"[\[,]", " ", re.sub(r"\] *+,? *+\n?|; *+\n?", "\n", rows))


def _delimiter(content: str) -> str:
    """The first that divides most lines. Commas come late, since they may be decimal marks."""
    lines = [re.sub(r'"[^"]*+"', "q", line[:10_000]) for line in content.split("\n", 1000)[:1000]]
    lines = [line for line in lines if line.strip() and not line.startswith("#")][-_SAMPLE_LINES:]
    for delimiter in "\t;|,":
        divided = [line for line in lines if delimiter in line]
        if len(divided) * 2 > len(lines) or (divided and divided[-2:] == lines[-2:]):
            if delimiter == "\t" and all(re.search(r",\s*\t|\t,|,.*\t$", s) for s in divided):
                continue
            return delimiter
    return " " if any(" " in line.strip() for line in lines[-2:]) else ","


def _split(content: str, delimiter: str) -> list[Row]:
    if delimiter == "|":  # Markdown's rule under the header
        content = re.sub(r"(?m)^[ |:]*+--[-|: ]*+$", "", content)
    if delimiter == " ":
        content = re.sub(r"(?m)^[ \t]*+# ", "#", content)  # a comment, not a column headed #
        content = "\n".join(line.strip() for line in content.replace("\t", " ").split("\n"))
    try:
        reader = csv.reader(io.StringIO(content), delimiter=delimiter, skipinitialspace=True)
    except (TypeError, ValueError) as error:
        raise ReadError(f"{delimiter!r} cannot separate cells", line=1) from error
    rows, line, unbalanced = [], 1, content.count('"') % 2 == 1
    try:
        for cells in reader:
            row = Row(line, [cell.strip(_TRIMMED) for cell in cells])
            if unbalanced and any("\n" in cell for cell in cells):
                raise row.error("a quotation mark on this line is never closed")
            rows.append(row)
            line = reader.line_num + 1
    except csv.Error as error:
        raise ReadError(f"this is not a table ({error})", line=line) from error
    return rows
