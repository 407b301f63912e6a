"""The paper's Tables 1 to 4, with averages that say over which models they are taken."""

from collections.abc import Callable
from statistics import fmean
from typing import NamedTuple

from gnviz.analysis.methods import TITLES
from gnviz.core.heuristics import HEURISTICS
from gnviz.study.measure import Record
from gnviz.support.wording import counted

_MISSING = "–"


class Table(NamedTuple):
    title: str
    rows: list[dict[str, str]]
    note: str


class _Share(NamedTuple):
    """A column of percentages. A model without a `whole` has none and is not averaged."""

    part: Callable[[Record], int | None]
    whole: Callable[[Record], int | None]

    def of(self, record: Record) -> float | None:
        part, whole = self.part(record), self.whole(record)
        return 100 * part / whole if whole and part is not None else None


Column = Callable[[Record], str] | _Share


def _count(key: str) -> Callable[[Record], str]:
    return lambda record: _MISSING if record[key] is None else f"{record[key]:,}"


def _sum(first: str, second: str) -> Callable[[Record], int]:
    return lambda record: int(record[first] + record[second])


def _pair(prefix: str) -> Callable[[Record], str]:
    return lambda record: f"{record[f'{prefix}_rows']:,} + {record[f'{prefix}_columns']:,}"


def _milliseconds(key: str) -> Callable[[Record], str]:
    return lambda record: f"{1000 * record[f'{key}_seconds']:,.1f}"


def _share(part: str, whole: str) -> _Share:
    return _Share(lambda record: record[part], lambda record: record[whole])


def _a_b(key: str) -> Callable[[Record], str]:
    def text(record: Record) -> str:
        back = record.get(f"{key}_added_back")
        return f"{record[key]:,}:{back:,}" if back else f"{record[key]:,}"

    return text


def _heuristic_columns() -> dict[str, Column]:
    columns: dict[str, Column] = {}
    for name in reversed(HEURISTICS):
        key, short = name.replace("-", "_"), TITLES[name].replace("Senju & Toyoda", "S&T")
        columns[short] = _a_b(key)
        columns[f"{short} % opt"] = _share(key, "gn_rows_optimum")
        columns[f"{short} ms"] = _milliseconds(key)
    return columns


_LAYOUTS: list[tuple[str, dict[str, Column], str]] = [
    (
        "Table 1. The models",
        {"Rows": _count("rows"), "Columns": _count("columns"), "Nonzeros": _count("nonzeros")},
        "",
    ),
    (
        "Table 2. GN_R by the four heuristics",
        {
            "Optimum": _count("gn_rows_optimum"),
            "% of rows": _share("gn_rows_optimum", "rows"),
            **_heuristic_columns(),
        },
        "S&T is Senju & Toyoda. In a:b, the network has a rows, of which b were put back. An "
        "optimum is shown only where it was proved within the time limit.",
    ),
    (
        "Table 3. Bounds and components of GN_R",
        {
            "Optimum": _count("gn_rows_optimum"),
            "UBR": _count("ubr"),
            "UBR % opt": _share("ubr", "gn_rows_optimum"),
            "UBR ms": _milliseconds("ubr"),
            "Dobson bound": _count("dobson_bound"),
            "Dobson % opt": _share("dobson_bound", "gn_rows_optimum"),
            "Components": _count("components"),
            "Largest": _pair("largest"),
            "Smallest": _pair("smallest"),
            "Null": _count("null_columns"),
            "Singleton": _count("singleton_columns"),
        },
        "Components are those of the Senju & Toyoda set, as rows + columns.",
    ),
    (
        "Table 4. GN_R,C by GNRC",
        {
            "GNRC": _count("gnrc"),
            "GNRC ms": _milliseconds("gnrc"),
            "% of m + n": _Share(lambda record: record["gnrc"], _sum("rows", "columns")),
            "% of LP bound": _share("gnrc", "lp_gnrc"),
            "% of UBRC": _share("gnrc", "ubrc"),
            "UBRC ms": _milliseconds("ubrc"),
            "GN_R + n": lambda record: f"{record['senju_toyoda'] + record['columns']:,}",
            "GN_C + m": lambda record: f"{record['gn_columns'] + record['rows']:,}",
            "Optimum": _count("gnrc_optimum"),
            "% opt": _share("gnrc", "gnrc_optimum"),
        },
        "Sizes are rows + columns; the model has m rows and n columns.",
    ),
]


def survey_tables(records: list[Record]) -> list[Table]:
    sound = [record for record in records if not record["error"]]
    tables = [_table(title, columns, note, sound) for title, columns, note in _LAYOUTS]
    sizes = {row["Model"]: row for row in tables[0].rows}
    unread = dict.fromkeys(("Rows", "Columns", "Nonzeros"), _MISSING)
    first = [
        {"Model": r["model"], **sizes.get(r["model"], unread), "Error": r["error"]} for r in records
    ]
    if len(sound) < len(records):
        tables[0] = tables[0]._replace(rows=first, note="Unread models are in no other table.")
    return [table for table in tables if table.rows]


def _table(title: str, columns: dict[str, Column], note: str, records: list[Record]) -> Table:
    rows = [{"Model": record["model"]} for record in records]
    average, over = {"Model": "Average"}, dict[int, list[str]]()
    for heading, column in columns.items():
        average[heading] = ""
        if isinstance(column, _Share):
            shares = [column.of(record) for record in records]
            cells = [_MISSING if share is None else f"{share:.1f}" for share in shares]
            if known := [share for share in shares if share is not None]:
                average[heading] = f"{fmean(known):.2f}"
                over.setdefault(len(known), []).append(heading)
        else:
            cells = list(map(column, records))
        for row, cell in zip(rows, cells, strict=True):
            row[heading] = cell
    scopes = [
        f"{', '.join(headings)} over "
        + (
            f"all {counted(count, 'model')}"
            if count == len(records)
            else f"the {count} of {len(records)} models with a figure in that column"
        )
        for count, headings in over.items()
    ]
    if scopes:
        rows.append(average)
        note += f" Averages weigh models equally: {'; '.join(scopes)}."
    return Table(title, rows, note)
