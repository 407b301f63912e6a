"""Block forms in words and in tables."""

from collections.abc import Sequence

import numpy as np

from gnviz.decomposition.results import AXES, BlockForm
from gnviz.families import Axis, Renames
from gnviz.support.wording import counted, percent, printable, shorten

_NAMED = 4  # families, or rows or columns, in a sentence
_CLEARLY_WHITER = 0.01


def evidence(form: BlockForm, renames: Renames = ()) -> list[str]:
    """Sentences on what links, how even the blocks are, and which are networks."""
    links = [_what_links(form, axis, renames) for axis in AXES if len(form.linking(axis))]
    blocks = [_evenness(form), _networks(form)] if form.blocks else []
    return [*links, *blocks, *form.notes]


def table_row(form: BlockForm, title: str) -> dict[str, str]:
    return {
        "Form": title,
        "From": form.source,
        "Blocks": f"{form.blocks:,}",
        "Linking rows": f"{len(form.linking_rows):,}",
        "Linking columns": f"{len(form.linking_columns):,}",
        "Border": percent(form.border, 1, 1),
        "White": percent(form.white, 1, 1),
        "Largest block": percent(form.largest, 1),
        "Networks": f"{np.count_nonzero(form.networks):,}",
    }


def judgement(own: BlockForm, found: Sequence[BlockForm]) -> str:
    """One sentence on a user's own form, against those found. They are numbered from 1."""
    text = (
        f"Yours has {counted(own.blocks, 'block')} and {own.border_in_words()}, "
        f"and is {percent(own.white, 1)} white"
    )
    for number, form in enumerate(found, 1):
        if form.border <= own.border and form.white >= own.white + _CLEARLY_WHITER:
            return f"{text}; form {number} is {percent(form.white, 1)} with no wider a border."
    return (
        f"{text}; no form listed is clearly whiter without a wider border." if found else f"{text}."
    )


def _what_links(form: BlockForm, axis: Axis, renames: Renames) -> str:
    count, families = len(form.linking(axis)), form.linking_families(axis, renames)
    opening = f"{counted(count, axis)} {'links' if count == 1 else 'link'}"
    names = _listed([_shown(name) for name in form.linking_names(axis, _NAMED)], count)
    if all(family.size == 1 for family in families):
        return f"{opening}: {names}."
    shares = [
        f"{_shown(name)} ({'all' if linking == size else f'{linking:,} of'} {size:,})"
        for name, linking, size in families[:_NAMED]
    ]
    kind = "family" if len(families) == 1 else "families"
    few = f" ({names})" if count <= _NAMED else ""
    return f"{opening}{few}, of the {kind} {_listed(shares, len(families))}."


def _evenness(form: BlockForm) -> str:
    """Slivers would swamp the sizes, so they are counted apart unless they are the bulk."""
    slivers = 0 if form.shredded else int(np.count_nonzero(form.slivers))
    sizes = form.sizes[~form.slivers] if slivers else form.sizes
    shapes = [f"{r:,} × {c:,}" for r, c in sizes[[0, len(sizes) // 2, -1]].tolist()]
    totals, main = sizes.sum(axis=1), "main " * bool(slivers)
    subject = f"The {len(sizes):,} main blocks" if slivers else "The blocks"
    if len(sizes) == 1:
        text = f"The one {main}block is {shapes[0]} (rows × columns)."
    elif (sizes == sizes[0]).all():
        text = f"{subject} are even: each is {shapes[0]} (rows × columns)."
    else:
        fair = totals[0] <= 2 * np.median(totals) and len(sizes) > 2
        word = (
            "nearly even" if totals[0] <= 1.25 * totals[-1] else "fairly even" if fair else "uneven"
        )
        if fair and 4 * totals[-1] < np.median(totals):
            word += ", but for small ones"
        median = f", the median {shapes[1]}" if len(sizes) > 2 else ""
        text = (
            f"{subject} are {word}: the largest is {shapes[0]} (rows × columns; "
            f"{percent(form.largest, 1)} of all){median} and the smallest {shapes[2]}."
        )
    if slivers:
        verb = "is" if slivers == 1 else "are"
        text += f" There {verb} also {counted(slivers, 'sliver')} of one row or one column."
    elif form.shredded and form.blocks > 1:
        text += " Most of their rows are in slivers of one row or one column."
    if bare := int(np.count_nonzero(form.sizes[:, 1] == 0)):
        text += f" SCIP would move {counted(bare, 'block')} with no column to the border."
    return text


def _networks(form: BlockForm) -> str:
    numbers = np.flatnonzero(form.networks & (form.sizes[:, 0] > 2) & ~form.slivers) + 1
    small = int(np.count_nonzero(form.networks)) - len(numbers)
    if form.networks.all():
        excuse = "" if len(numbers) else ", if only by being so small"
        return f"Every block is a generalized network{excuse}."
    if len(numbers) == 0:
        if small:
            verb = "is a generalized network" if small == 1 else "are generalized networks"
            return f"Only {counted(small, 'block')}, too small to be anything else, {verb}."
        return "No block is a generalized network."
    trivial = f", as {'is' if small == 1 else 'are'} {counted(small, 'tiny one')}" if small else ""
    listed = _listed([str(number) for number in numbers[: 2 * _NAMED]], len(numbers))
    if len(numbers) == 1:
        return f"Block {listed} is a generalized network{trivial}."
    return f"Blocks {listed} are generalized networks{trivial}."


def _shown(name: str) -> str:
    return printable(shorten(name, 40))


def _listed(first: list[str], count: int) -> str:
    *head, last = first + [f"{count - len(first):,} more"] * (count > len(first))
    return f"{', '.join(head)} and {last}" if head else last
