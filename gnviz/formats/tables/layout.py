"""Work out which rows and columns of a table are titles, names, senses and coefficients."""

import re
from dataclasses import dataclass

from gnviz.formats.foreign import FORMATS
from gnviz.formats.tables.cells import Row, is_numeric, is_word, sense_of
from gnviz.formats.tables.columns import sort_columns
from gnviz.formats.tables.numbered import (
    CORNER,
    counts_up,
    holds_numbered_names,
    is_numbered_header,
    lacks_corner,
)
from gnviz.support.errors import ReadError
from gnviz.support.wording import counted, quoted

_HEADING = re.compile(r"(?i)(subject to|such that|s\.t\.|constraints):?")
_TITLE_ROWS = 12


@dataclass(frozen=True)
class Layout:
    header: Row | None
    body: list[Row]
    label: int  # the column of row names, or -1
    coefficients: list[int]
    sense: int  # or -1
    rhs: int  # or -1
    warnings: list[str]


def find_layout(rows: list[Row], delimiter: str) -> Layout:
    """The rows must be without their notes."""
    warnings: list[str] = []
    header: Row | None
    # Among commas, a row with a cell too many is more likely to hold a decimal comma.
    if delimiter not in ("", ",") and lacks_corner(rows[0], rows[1:]):
        header, body = Row(rows[0].line, ["", *rows[0].cells]), rows[1:]
    else:
        header, body = _split_header(rows, warnings)
    if header is not None:
        header = _aligned(header, body)
        rows = [header, *body]
    first = min(row.first_filled for row in rows)
    named = _holds_names(header, body, first) or holds_numbered_names(header, body, first, warnings)
    label = first if named else -1
    if delimiter:
        _refuse_ragged(header, body, label)

    used = {k for row in rows for k, cell in enumerate(row.cells) if cell}
    columns = [k for k in range(first, max(used) + 1) if k != label and (k in used or not header)]
    coefficients, sense, rhs = sort_columns(header, body, columns, warnings)
    if not any(is_numeric(row.cell(k)) for row in body for k in coefficients):
        if not any(is_word(row.cell(k)) for row in body[:1] for k in coefficients):
            raise no_numbers()
    elif len(coefficients) == 1 and label >= 0 > sense and len(body) > 2:
        warnings.append("The table is one column of numbers, which may be no model at all.")
    if header is not None:
        for k in (k for k in coefficients if not header.cell(k)):
            row = next(row for row in body if row.cell(k))
            raise row.error(
                f"{quoted(row.cell(k))} is in a column that has no name in the header",
                "Name the column. If a decimal comma split a number, use a decimal point.",
            )
    elif len(coefficients) > 2 and counts_up([body[0].cell(k) for k in coefficients]):
        warnings.append(
            f"Line {body[0].line} counts upwards, but is read as a row. "
            "If it is a header, give the rows names and leave its first cell empty."
        )
    return Layout(header, body, label, coefficients, sense, rhs, warnings)


def no_numbers() -> ReadError:
    return ReadError("no model and no table of numbers was found", remedy=FORMATS)


def without_notes(rows: list[Row], warnings: list[str]) -> list[Row]:
    """Drop blank rows, comments, and the titles above the table."""
    rows = [row for row in rows if row.filled and not _is_comment(row)]
    if not any(is_numeric(cell) for row in rows for cell in row.cells):
        raise no_numbers()
    widths = [len(row.filled) for row in rows[: _TITLE_ROWS + 20]]
    headers = [
        k
        for k, row in enumerate(rows[:_TITLE_ROWS])
        if _all_words(row)
        and widths[k] >= max(2, max(widths) - 3)
        and max(widths[:k], default=0) < widths[k]
    ]
    titles = (
        headers[-1] if headers and all(is_word(r.filled[0]) for r in rows[: headers[-1]]) else 0
    )
    if not headers:
        while _is_title(rows[titles], rows[titles + 1 :][:_TITLE_ROWS]):
            titles += 1
    for row in rows[:titles]:
        if any(map(is_numeric, row.filled)):
            warnings.append(f"Line {row.line}, above the header, is taken for a title.")
    return rows[titles:]


def _is_comment(row: Row) -> bool:
    first, alone = row.filled[0], len(row.filled) == 1
    if alone and _HEADING.fullmatch(first):
        return True
    marked = first.startswith(("#", "%", "//", "```")) and not any(map(is_numeric, row.cells))
    return marked and not (first == "#" and not alone)


def _all_words(row: Row) -> bool:
    return all(map(is_word, row.filled))


def _is_title(row: Row, following: list[Row]) -> bool:
    """A lone phrase in the first filled column, above a table that is wider."""
    if len(row.filled) > 1 or not is_word(row.filled[0]) or not following:
        return False
    widest = max(following, key=lambda other: len(other.filled))
    leads = row.first_filled <= widest.first_filled
    return len(widest.filled) > 1 and (leads or len(widest.filled) > 2)


def _split_header(rows: list[Row], warnings: list[str]) -> tuple[Row | None, list[Row]]:
    top, rest = rows[0], rows[1:]
    if not rest:
        return None, rows
    first = min(row.first_filled for row in rows)
    names = [cell for cell in top.cells[first + 1 :] if cell and not sense_of(cell)]
    words = sum(map(is_word, names))
    if (names and words > len(names) / 2) or (_all_words(top) and not _all_words(rest[0])):
        lone_label = len(top.filled) == 1 and top.cell(first) and is_word(rest[0].cell(first))
        return (None, rows) if lone_label else (top, rest)
    return (top, rest) if is_numbered_header(top, rest, first, warnings) else (None, rows)


def _aligned(header: Row, body: list[Row]) -> Row:
    """R, and anyone who separates by blanks, leaves the corner out altogether."""
    short_by_one = all(len(row.cells) == len(header.cells) + 1 for row in body[:1])
    if short_by_one and header.cells[0] and is_word(body[0].cells[0]) and body[0].cells[-1]:
        return Row(header.line, ["", *header.cells])
    return header


def _holds_names(header: Row | None, body: list[Row], first: int) -> bool:
    if header is not None and (not header.cell(first) or CORNER.fullmatch(header.cell(first))):
        return True
    cells = [row.cell(first) for row in body if row.cell(first)]
    return sum(map(is_word, cells)) * 2 > len(cells)


def _refuse_ragged(header: Row | None, body: list[Row], label: int) -> None:
    """Only trailing empty cells may differ, or the sense and right-hand side of the objective."""
    model = header or body[0]
    needed = max(k for k, cell in enumerate(model.cells) if cell) + 1
    if header is None:
        longest = max(body[:2], key=lambda row: len(row.cells))
        model = longest if any(map(sense_of, longest.cells[1:])) else model
    has_senses = any(sense_of(cell) for row in body[:3] for cell in row.cells[label + 1 :])
    for row in body:
        short_objective = has_senses and not any(map(sense_of, row.cells[label + 1 :]))
        too_long = any(row.cells[len(model.cells) :])
        if too_long or len(row.cells) < needed - 2 * short_objective:
            raise row.error(
                f"this line has {counted(len(row.cells), 'cell')}, but line {model.line} has "
                f"{len(model.cells):,}",
                "If a decimal comma split a number, use a decimal point."
                if too_long
                else "Give every row a cell for each column; an empty cell is zero.",
            )
