"""The role and component of each row and column, by name."""

import csv
import io
import json
from collections.abc import Iterable
from typing import Any

from gnviz.analysis import Findings
from gnviz.analysis.results import SCHEMA, describe_model
from gnviz.figures.scene import Scene

_FIELDS = ("index", "name", "role", "component", "position")


def spreadsheet_csv(rows: Iterable[Iterable[object]]) -> bytes:
    """CSV in which no text can act as a formula: such text gets a leading apostrophe."""
    stream = io.StringIO()
    csv.writer(stream).writerows(map(_as_text, row) for row in rows)
    text = stream.getvalue()
    return text.encode("ascii" if text.isascii() else "utf-8-sig")  # Excel needs the mark


def _as_text(cell: object) -> object:
    risky = isinstance(cell, str) and cell.lstrip(" ").startswith(tuple("=+-@'\t\r\n"))
    return f"'{cell}" if risky else cell


def roles_csv(scene: Scene) -> bytes:
    records = [(kind, *record) for kind, records in _records(scene).items() for record in records]
    return spreadsheet_csv([("kind", *_FIELDS), *records])


def roles_json(analysis: Findings, scene: Scene) -> bytes:
    content = {"schema": SCHEMA, "model": describe_model(analysis.model), "method": analysis.method}
    content["forced"] = analysis.steering.to_dict()
    content["caption"] = scene.caption
    for kind, records in _records(scene).items():
        content[f"{kind}s"] = [dict(zip(_FIELDS, record, strict=True)) for record in records]
    return json.dumps(content, ensure_ascii=False).encode()


def _records(scene: Scene) -> dict[str, Iterable[tuple[Any, ...]]]:
    """Components count from 1, as on the screen and in a .dec file."""
    selection, order = scene.selection, scene.order
    model, parts = selection.model, selection.components
    return {
        kind: zip(
            range(len(names)),
            names,
            selection.roles(kind),
            [part + 1 or None for part in of_item.tolist()],
            position.tolist(),
            strict=True,
        )
        for kind, names, of_item, position in (
            ("row", model.row_names, parts.of_row, order.row_position),
            ("column", model.column_names, parts.of_column, order.column_position),
        )
    }
