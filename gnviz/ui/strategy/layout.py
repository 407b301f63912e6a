"""What the answers share: a verdict over its evidence on the left, and a picture on the right."""

from collections.abc import Callable, Iterable, Mapping
from html import escape

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from gnviz.ui import markup


def evidence_and_picture() -> tuple[DeltaGenerator, DeltaGenerator]:
    """The picture has room for one row of controls above a map."""
    left, right = st.columns([47, 53], gap="medium")
    return left.container(gap="xsmall"), right.container(gap="xsmall", key="strategy-map")


def verdict(sentence: str, reasons: Iterable[str] = ()) -> None:
    paragraphs = "".join(f"<p>{escape(reason)}</p>" for reason in reasons)
    st.html(f'<div class="gn-notice info gn-verdict"><b>{escape(sentence)}</b>{paragraphs}</div>')


def figures_table(
    rows: Mapping[str, Mapping[str, str]],
    key: str,
    chosen: str = "",
    on_pick: Callable[[str], object] | None = None,
) -> None:
    """Text and then figures. With `on_pick`, a click on a row hands it that row's name."""
    head = "".join(f"<th>{escape(heading)}</th>" for heading in next(iter(rows.values())))
    body = ""
    for name, row in rows.items():
        pick = f' data-pick="{escape(name)}" tabindex="0"' * (on_pick is not None)
        cells = "".join(f"<td>{escape(cell)}</td>" for cell in row.values())
        body += f'<tr class="{"chosen" * (name == chosen)}"{pick}>{cells}</tr>'
    table = f'<table class="gn-table figures"><tr>{head}</tr>{body}</table>'
    markup.pickable(f'<div class="wide">{table}</div>', key, on_pick)
