"""Tell a grid's coefficients from its senses, right-hand sides, sums and remarks."""

import re

from gnviz.formats.tables.cells import Row, is_numeric, is_word, sense_of
from gnviz.support.wording import quoted

_UNIT = r"( *[(\[].*[)\]])?"
_RHS = re.compile(rf"(?i)(r\.?h\.?s\.?|right([- _]?hand)?[- _]?side){_UNIT}")
# These could be variables too, so they count only beside a column of senses.
_LIMIT = re.compile(
    rf"(?i)(b|limits?|bounds?|capacity|(\w+ )?(available|required)|supply|demand|stock){_UNIT}"
)
_SUM = re.compile(
    rf"(?i)(l\.?h\.?s\.?|left([- _]?hand)?[- _]?side|(\w+ )?used|usage|totals?|sum|actual){_UNIT}"
)
_REMARKS = re.compile(r"(?i)(notes?|remarks?|comments?|descriptions?|units?)")
_SENSE = re.compile(r"(?i)(sense|sign|type|rel(ation)?|op(erator)?|dir(ection)?)")


def heads_no_variable(heading: str) -> bool:
    return any(kind.fullmatch(heading) for kind in (_RHS, _LIMIT, _SUM, _REMARKS, _SENSE))


def sort_columns(
    header: Row | None, body: list[Row], columns: list[int], warnings: list[str]
) -> tuple[list[int], int, int]:
    """The columns of coefficients, that of senses and that of right-hand sides; -1 for none."""
    heading = (header or Row(0, [])).cell
    sense = next((k for k in columns if _holds_senses(body, k)), -1)
    left = [k for k in columns if k != sense]
    for k in [k for k in left if _REMARKS.fullmatch(heading(k)) and _holds_text(body, k)]:
        left.remove(k)
        warnings.append(f"The column {quoted(heading(k))} holds text, and is not read.")
    rhs = next((k for k in reversed(left) if _RHS.fullmatch(heading(k))), -1)
    if sense < 0:
        return [k for k in left if k != rhs], sense, rhs

    before, after = [k for k in left if k < sense], [k for k in left if k > sense]
    if rhs < 0 and len(after) == 1:
        rhs = after[0]
    elif rhs < 0:
        likely = [k for k in after or before[-1:] if _LIMIT.fullmatch(heading(k))]
        rhs = next(iter(likely[-1:] or (after[:1] if before else after[-1:])), -1)
        warnings.append(
            f"The column {quoted(heading(rhs) or str(rhs + 1))} is taken for the right-hand side."
            if rhs >= 0
            else "No column follows the senses or is headed RHS, so each right-hand side is 0."
        )
    for k in before[1:][-1:]:
        if k != rhs and _SUM.fullmatch(heading(k)):
            left.remove(k)
            warnings.append(f"The column {quoted(heading(k))} is taken for a sum, and is not read.")
    return [k for k in left if k != rhs], sense, rhs


def _holds_senses(body: list[Row], k: int) -> bool:
    cells = [row.cell(k) for row in body[:1000] if row.cell(k)]
    return bool(cells) and sum(sense_of(cell) is not None for cell in cells) * 2 >= len(cells)


def _holds_text(body: list[Row], k: int) -> bool:
    cells = [row.cell(k) for row in body]
    return any(map(is_word, cells)) and not any(map(is_numeric, cells))
