"""Numbers that are names: years, or the numbers of nodes, along a table's top or side."""

import re
from itertools import pairwise

from gnviz.formats.tables.cells import Row, is_numeric, is_word, sense_of
from gnviz.formats.tables.columns import heads_no_variable

_NUMBERED = r"(?:[ _]?(?:names?|labels?|id|index|n[or]\.?|number|#))?"
CORNER = re.compile(
    r"(?i)(rows?|constraints?|names?|id|index|labels?|nodes?|resources?|items?|n[or]\.?|#)"
    rf"{_NUMBERED}|unnamed: 0|.*\\.*|from *[/|_-]? *to"
)
# These could be variables too, so they head names only where no value under them is repeated.
_KEY = re.compile(
    r"(?i)(years?|periods?|months?|quarters?|weeks?|day|hour|time|date|stage|shift|scenario|from"
    r"|origin|source|vertex|arc|edge|bus|zone|zip|site|city|plant|depot|customer|machine|job|task"
    rf"|product|sku|code|key|equation){_NUMBERED}|\w+[ _](id|n[or]\.?|number|#)"
)
_NODES = re.compile(
    rf"(?i)(nodes?|from|to|origin|destination|tail|head|arc|year|period|month|week|id){_NUMBERED}"
)
_OBJECTIVE = re.compile(r"(?i)(min|max|obj|cost|profit|z$|c$)")
_YEARS = range(1900, 2101)


def _whole(cells: list[str]) -> list[int]:
    """Empty unless every cell is a whole number."""
    plain = all(re.fullmatch(r"[0-9]{1,9}(\.0)?", cell) for cell in cells)
    return [int(float(cell)) for cell in cells] if plain else []


def counts_up(cells: list[str]) -> bool:
    return {later - earlier for earlier, later in pairwise(_whole(cells))} == {1}


def _are_years(cells: list[str]) -> bool:
    years = _whole(cells)
    rising = {later > earlier for earlier, later in pairwise(years)}
    return len(rising) == 1 and _distinct(cells) and all(year in _YEARS for year in years)


def are_in_order(cells: list[str]) -> bool:
    return _are_years(cells) or counts_up(cells)


def heads_names(heading: str) -> bool:
    """Whether numbers under this heading in a Solver sheet are names."""
    return bool(_NODES.fullmatch(heading))


def _evenly_spaced(cells: list[str]) -> bool:
    steps = [later - earlier for earlier, later in pairwise(_whole(cells))]
    return len(set(steps)) == 1 and (len(steps) > 1 or steps[0] in (1, -1))


def _distinct(cells: list[str]) -> bool:
    return all(cells) and len(set(cells)) == len(cells)


def is_numbered_header(top: Row, rest: list[Row], first: int, warnings: list[str]) -> bool:
    """Whether a first row of numbers names the columns. A guess either way gets a warning."""
    corner, labels = top.cell(first), [row.cell(first) for row in rest]
    names = top.cells[first + 1 :]
    headed = False
    while names and (not names[-1] or heads_no_variable(names[-1])):
        headed |= bool(names.pop())
    if any(map(sense_of, names)):
        return False
    if headed and _distinct(names):
        return True
    named = all(map(is_word, labels))
    if named and (not corner or (CORNER.fullmatch(corner) and _distinct(names))):
        return True
    if not names or any(map(is_word, names)):
        return False
    if not _distinct(names):  # an empty corner is no zero where all others are spelled out
        filled = all(len(row.filled) > len(names) for row in rest) and _distinct(labels)
        sure, likely = False, not corner and filled and any("0" in row.cells for row in rest)
    elif is_numeric(corner):
        sure, likely = False, _are_years([corner, *names])
    elif named:
        sure = _are_years(names) and _evenly_spaced(names)
        likely = _are_years(names) or bool(_KEY.fullmatch(corner) and counts_up(names))
    else:
        sure, likely = _over_numbered_rows(corner, names, labels, rest, first)
    if likely and not sure:
        warnings.append(f"The numbers on line {top.line} are taken for the names of the columns.")
    return sure or likely


def _over_numbered_rows(
    corner: str, names: list[str], labels: list[str], rest: list[Row], first: int
) -> tuple[bool, bool]:
    """Whether it is sure, and whether it is likely, that both edges hold names."""
    ordered = [are_in_order(edge) for edge in (names, labels)]
    alike = len(names) > 1 and set(names) == set(labels)
    if is_word(corner):
        known = bool(CORNER.fullmatch(corner) or _KEY.fullmatch(corner))
        likely = all(labels) and not _OBJECTIVE.match(corner)
        return known or (likely and (alike or ordered[0])), likely
    # An empty corner is a zero only where other zeros are left empty too.
    cells = [row.cell(k) for row in rest for k in range(first + 1, first + 1 + len(names))]
    spelled_out = "0" in cells or "0.0" in cells
    if not all(labels) or (corner and corner in cells):
        return False, False
    if not _distinct(labels):
        return False, spelled_out and all(cells)
    sure = spelled_out or all(ordered) or _are_years(names) or (alike and all(cells))
    return sure, all(cells) or alike or (ordered[0] and len(names) > 2)


def holds_numbered_names(
    header: Row | None, body: list[Row], first: int, warnings: list[str]
) -> bool:
    """Whether a first column of numbers names the rows."""
    cells = [row.cell(first) for row in body if is_numeric(row.cell(first))]
    heading = header.cell(first) if header else ""
    if len(body[0].filled) < 2 or not cells:
        return False
    if header and is_word(heading) and is_numeric(header.cell(first + 1)):
        names = [cell for cell in header.cells[first + 1 :] if cell and not heads_no_variable(cell)]
        if all(map(is_numeric, names)):
            return True
    if counts_up(cells) and any(_OBJECTIVE.match(row.cell(first)) for row in (body[0], body[-1])):
        return True
    if _KEY.fullmatch(heading) and _distinct(cells):
        if not are_in_order(cells):
            warnings.append("The numbers in the first column are taken for the names of the rows.")
        return True
    if _are_years(cells):
        warnings.append("The years in the first column are taken for the names of the rows.")
        return True
    if counts_up(cells) and len(cells) > 3 - bool(header):
        warnings.append(
            "The first column counts upwards, but is read as coefficients. "
            "If it names the rows, put the heading 'row' above it."
        )
    elif not header and _could_be_entries(body):
        warnings.append(
            "The table is read as a matrix of three columns. If each line is one entry, put the "
            "line 'row,column,value' above them."
        )
    return False


def _could_be_entries(body: list[Row]) -> bool:
    if len(body) < 4 or any(len(row.cells) != 3 for row in body):
        return False
    rows, columns = (_whole([row.cells[k] for row in body]) for k in (0, 1))
    pairs = set(zip(rows, columns, strict=False))
    in_order = rows == sorted(rows) or columns == sorted(columns)
    return len(pairs) == len(body) and in_order and "0" not in (row.cells[2] for row in body)


def lacks_corner(top: Row, rest: list[Row]) -> bool:
    """R leaves the corner out, so that each row is one cell longer than the header."""
    longer = all(len(row.cells) == len(top.cells) + 1 and row.cells[-1] for row in rest)
    return (
        len(rest) > 1 and longer and _distinct(top.cells) and _distinct([r.cells[0] for r in rest])
    )
