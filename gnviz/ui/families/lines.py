"""Above the picture: the answer, the model in a few lines, and the ranges of its numbers."""

from html import escape

from gnviz.families.describing import brief
from gnviz.families.makeup import Makeup
from gnviz.families.overview import Overview, Spot
from gnviz.support.wording import shorten
from gnviz.ui import markup
from gnviz.ui.explore.context import Context
from gnviz.ui.families import links

_NAME_LETTERS = 30
_LONGEST = 2


def model_lines(context: Context, makeup: Makeup) -> None:
    model = context.workspace.model
    overview = context.workspace.drawn.get("overview", lambda: Overview.of(model))
    spots: list[Spot] = []

    def link(spot: Spot, text: str) -> str:
        spots.append(spot)
        where = escape(f"{spot.place(model)}: click to see it in the map")
        return f'<a data-pick="{len(spots) - 1}" tabindex="0" title="{where}">{escape(text)}</a>'

    def line(title: str, words: str, longest: list[Spot]) -> str:
        named = (
            f"{link(spot, shorten(spot.place(model), _NAME_LETTERS))} ({spot.value:,})"
            for spot in longest[:_LONGEST]
        )
        end = f" Longest: {', '.join(named)}." if longest else ""
        return f"<p><b>{title}:</b> {words or 'none'}.{end}</p>"

    network = " ".join(f"<b>{title}:</b> {escape(names)}." for title, names in makeup.network())
    lines = (
        f'<p class="gn-made-of">{escape(makeup.answer())}</p><p>{network}</p>'
        + line("Rows", overview.rows_in_words(), overview.longest_rows)
        + line("Columns", overview.columns_in_words(), overview.longest_columns)
    )
    sizes = "".join(
        f"<tr><td>{title.capitalize()}</td>"
        + (
            "".join(f"<td>{link(s, brief(abs(s.value)))}</td>" for s in ends or ())
            or "<td>–</td>" * 2
        )
        + "</tr>"
        for title, ends in overview.sizes.items()
    )
    head = "<tr><th>Sizes</th><th>smallest</th><th>largest</th></tr>"
    markup.pickable(
        f'<div class="gn-lines"><div>{lines}</div>'
        f'<table class="gn-table figures">{head}{sizes}</table></div>',
        "model-lines",
        lambda pick: links.open_spot(context, spots[int(pick)]),
    )
