"""Random models, written in each format by code that shares nothing with the readers."""

import bz2
import csv
import gzip
import io
import lzma
import random
import zipfile
from dataclasses import dataclass

import numpy as np
import openpyxl

INF = float("inf")


@dataclass
class Program:
    a: np.ndarray
    rows: list
    columns: list
    senses: list
    rhs: list
    bounds: list
    cost: list
    integer: list
    maximize: bool

    @property
    def row_bounds(self):
        pairs = zip(self.senses, self.rhs, strict=True)
        return [(-INF if sense == "<=" else b, INF if sense == ">=" else b) for sense, b in pairs]


def random_program(seed):
    rng = random.Random(seed)

    def number():
        scale = 10.0 ** rng.randint(-15, 12)
        return rng.choice(
            [
                1.0,
                -1.0,
                float(rng.randint(2, 99)),
                rng.randint(-999, 999) / 8 or 1.0,
                rng.uniform(-1, 1) * scale,
            ]
        )

    def name(stems, k):
        return rng.choice(["{}{}", "{}_{}", "{}[{}]", "{}({})", "{}.{}"]).format(
            rng.choice(stems), k
        )

    m, n = rng.randint(3, 7), rng.randint(4, 7)
    a = (
        np.array(
            [
                [number() * (rng.random() < 0.5 or i == j % m or j == i % n) for j in range(n)]
                for i in range(m)
            ]
        )
        + 0.0
    )
    bounds = [
        (0.0, INF),
        (-INF, INF),
        (-2.5, 7.0),
        (0.0, 3.0),
        (4.0, 4.0),
        (-INF, -1.0),
        (1.0, INF),
    ]
    return Program(
        a,
        [name(["row", "RHS", "end", "größe"], k) for k in range(m)],
        [name(["x", "flow", "bounds", "é"], k) for k in range(n)],
        [rng.choice(["<=", ">=", "="]) for _ in range(m)],
        [number() for _ in range(m)],
        [rng.choice(bounds) for _ in range(n)],
        [number() for _ in range(n)],
        [rng.random() < 0.3 for _ in range(n)],
        rng.random() < 0.5,
    )


def mps(p):
    lines = ["NAME random", *["OBJSENSE", "    MAX"] * p.maximize, "ROWS", " N goal"]
    lines += [
        f" {dict(zip(['<=', '>=', '='], 'LGE', strict=True))[s]} {r}"
        for s, r in zip(p.senses, p.rows, strict=True)
    ]
    lines.append("COLUMNS")
    for j, column in enumerate(p.columns):
        pairs = [
            f"{r} {v!r}"
            for r, v in zip(["goal", *p.rows], [p.cost[j], *p.a[:, j].tolist()], strict=True)
            if v
        ]
        body = [f" {column} {'  '.join(pairs[k : k + 2])}" for k in range(0, len(pairs), 2)]
        lines += [" m 'MARKER' 'INTORG'", *body, " m 'MARKER' 'INTEND'"] if p.integer[j] else body
    lines += ["RHS", *(f" b {r} {v!r}" for r, v in zip(p.rows, p.rhs, strict=True)), "BOUNDS"]
    for column, (lower, upper) in zip(p.columns, p.bounds, strict=True):
        lines.append(f" MI s {column}" if lower == -INF else f" LO s {column} {lower}")
        lines.append(f" PL s {column}" if upper == INF else f" UP s {column} {upper}")
    return "\n".join([*lines, "ENDATA", ""])


def _sum(values, columns):
    return " ".join(
        f"{'-' if v < 0 else '+'} {abs(float(v))!r} {c}"
        for v, c in zip(values, columns, strict=True)
        if v
    )


def _constraints(p):
    parts = zip(p.rows, p.a, p.senses, p.rhs, strict=True)
    return [f"{row}: {_sum(values, p.columns)} {sense} {b!r}" for row, values, sense, b in parts]


def cplex(p):
    lines = ["Maximize" if p.maximize else "Minimize", f"goal: {_sum(p.cost, p.columns)}"]
    lines += ["Subject To", *_constraints(p), "Bounds"]
    lines += [f"{low} <= {c} <= {high}" for c, (low, high) in zip(p.columns, p.bounds, strict=True)]
    lines += ["Generals", *(c for c, whole in zip(p.columns, p.integer, strict=True) if whole)]
    return "\n".join([*lines, "End", ""])


def lp_solve(p):
    lines = [f"{'max' if p.maximize else 'min'}: {_sum(p.cost, p.columns)}", *_constraints(p)]
    for column, (lower, upper) in zip(p.columns, p.bounds, strict=True):
        lines += [f"{column} >= {max(lower, -1e30)}", f"{column} <= {min(upper, 1e30)}"]
    lines += [f"int {c}" for c, whole in zip(p.columns, p.integer, strict=True) if whole]
    return "/* random */\n" + "".join(f"{line};\n" for line in lines)


def lindo(p):
    lines = ["! random", f"{'MAX' if p.maximize else 'MIN'} {_sum(p.cost, p.columns)}", "ST"]
    for row, values, sense, b in zip(p.rows, p.a, p.senses, p.rhs, strict=True):
        lines.append(f"{row}) {_sum(values, p.columns).upper()} {sense[0]} {b!r} ! a row")
    lines.append("END")
    for column, (lower, upper), whole in zip(p.columns, p.bounds, p.integer, strict=True):
        lines += [f"FREE {column}" if lower == -INF else f"SLB {column} {lower}"]
        lines += [f"SUB {column} {upper}"] * (upper < INF) + [f"GIN {column}"] * whole
    return "\n".join([*lines, ""])


def matrix_market(p):
    entries = [f"{i + 1} {j + 1} {float(p.a[i, j])!r}" for i, j in np.argwhere(p.a)]
    size = f"{len(p.rows)} {len(p.columns)} {len(entries)}"
    return "\n".join(["%%MatrixMarket matrix coordinate real general", size, *entries, ""])


def _cells(p):
    return [
        ["", *p.columns],
        *([row, *values] for row, values in zip(p.rows, p.a.tolist(), strict=True)),
    ]


def _delimited(cells, delimiter):
    stream = io.StringIO()
    csv.writer(stream, delimiter=delimiter, lineterminator="\n").writerows(cells)
    return stream.getvalue()


def commas(p):
    return _delimited(_cells(p), ",")


def tabs(p):
    return _delimited(_cells(p), "\t")


def decimal_commas(p):
    cells = [
        [repr(c).replace(".", ",") if isinstance(c, float) else c for c in line]
        for line in _cells(p)
    ]
    return _delimited(cells, ";")


def workbook(p):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    for line in _cells(p):
        book.active.append(line)
    book.save(stream)
    return stream.getvalue()


def _zipped(content):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("model", content)
    return stream.getvalue()


WHOLE_MODELS = [mps, cplex, lp_solve, lindo]
TEXTS = [*WHOLE_MODELS, matrix_market, commas, tabs, decimal_commas]
PACKERS = [bytes, gzip.compress, bz2.compress, lzma.compress, _zipped]


def damaged(content, rng):
    """Cut, swap, repeat, drop or overwrite some bytes or lines."""
    for _ in range(rng.randint(1, 3)):
        by_line = rng.random() < 0.5
        parts = (
            content.splitlines(keepends=True) if by_line else [bytes([byte]) for byte in content]
        )
        if not parts:
            break
        i, j = rng.randrange(len(parts)), rng.randrange(len(parts))
        match rng.randrange(6):
            case 0:
                del parts[i:]
            case 1:
                parts[i], parts[j] = parts[j], parts[i]
            case 2:
                parts[i:i] = parts[i : i + rng.randint(1, 12)]
            case 3:
                del parts[i : i + rng.randint(1, 4)]
            case 4:
                parts[i] = bytes([rng.randrange(256)])
            case 5:
                parts.insert(
                    i,
                    rng.choice(b'1e999 nan - : [ ] ; /* \\* $ " , <= inf 0 99999999999 S1'.split()),
                )
        content = b"".join(parts)
    return content
