"""A survey as CSV, Markdown or HTML."""

from html import escape
from pathlib import Path

from gnviz.exports.page import page_html, paragraph, table_html
from gnviz.exports.roles import spreadsheet_csv
from gnviz.study.measure import Record
from gnviz.study.tables import survey_tables
from gnviz.support.errors import InputError
from gnviz.support.wording import markdown_literal

KINDS = ("csv", "md", "html")
_TITLE = "Embedded generalized networks: a survey"


def kind_of(target: Path) -> str:
    kind = target.suffix.lower().removeprefix(".")
    if kind not in KINDS:
        raise InputError(f"cannot tell what to write to {target.name!r}; use .csv, .md or .html")
    return kind


def render(records: list[Record], kind: str) -> bytes:
    if kind == "csv":
        return _csv(records)
    return (_markdown(records) if kind == "md" else _html(records)).encode()


def _csv(records: list[Record]) -> bytes:
    """One line of raw figures for each model."""
    keys = [key for key in max(records, key=len, default={"model": ""}) if key != "thumbnail"]
    return spreadsheet_csv([keys, *([record.get(key) for key in keys] for record in records)])


def _markdown(records: list[Record]) -> str:
    lines = [f"# {_TITLE}"]
    for title, rows, note in survey_tables(records):
        lines += ["", f"## {title}", "", f"| {' | '.join(rows[0])} |"]
        lines.append("|---|" + "---:|" * (len(rows[0]) - 1))
        for row in rows:
            texts = (markdown_literal(v) if k in ("Model", "Error") else v for k, v in row.items())
            lines.append(f"| {' | '.join(texts)} |")
        lines += ["", note] if note else []
    return "\n".join([*lines, ""])


def _html(records: list[Record]) -> str:
    body = [
        f"<h2>{escape(title)}</h2>{table_html(rows)}{paragraph(note)}"
        for title, rows, note in survey_tables(records)
    ]
    gallery = [
        f'<figure><img src="{escape(record["thumbnail"])}" alt="">'
        f"<figcaption>{escape(record['model'])}</figcaption></figure>"
        for record in records
        if not record["error"]
    ]
    return page_html(_TITLE, [*body, "<h2>Gallery</h2>", *gallery])


def is_survey(file: Path) -> bool:
    """Whether a file is an earlier survey's CSV, which is then no model to be surveyed."""
    try:
        with file.open(encoding="utf-8-sig", errors="replace") as stream:
            return stream.read(100).startswith(("model,rows,columns,nonzeros,", "model,error"))
    except OSError:
        return False
