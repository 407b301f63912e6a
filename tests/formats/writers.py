"""Random models, written in each format by code that shares nothing with the readers."""

import bz2
import csv
import gzip
import io
import lzma
import random
import re
import zipfile
from dataclasses import dataclass

import numpy as np
import openpyxl
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.formula import ArrayFormula
from scipy import sparse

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


def solver_book(cells, names, saved=None, sheets=None):
    """A workbook with Solver's names on its sheet Plan. `saved` holds formulas' results."""
    book, stream = openpyxl.Workbook(), io.BytesIO()
    book.active.title = "Plan"
    for title, (own_cells, own_names) in {"Plan": (cells, names), **(sheets or {})}.items():
        sheet = book[title] if title in book else book.create_sheet(title)
        for address, value in own_cells.items():
            sheet[address] = value
        for name, formula in own_names.items():
            sheet.defined_names[name] = DefinedName(name, attr_text=str(formula), hidden=True)
    book.save(stream)

    def with_values(part):
        for address, value in (saved or {}).items():
            cell = rf'(<c r="{address}"[^>]*><f[^>]*>[^<]*</f>)<v ?(/>|></v>)'
            part = re.sub(cell.encode(), rb"\1<v>%r</v>" % value, part)
        return part

    return with_parts(stream.getvalue(), {"xl/worksheets/sheet1.xml": with_values})


def with_parts(content, changes):
    """A zip archive, with a function applied to some of its members."""
    stream, source = io.BytesIO(), zipfile.ZipFile(io.BytesIO(content))
    with zipfile.ZipFile(stream, "w") as archive:
        for name in source.namelist():
            archive.writestr(name, changes.get(name, bytes)(source.read(name)))
    return stream.getvalue()


def solver_parts(p):
    """Variables in row 2, the objective in row 3, constraints from row 5, each in its own style."""
    rng = random.Random(repr(p.rhs))
    letters = "BCDEFGH"[: len(p.columns)]
    x, last = f"$B$2:${letters[-1]}$2", letters[-1]

    def formula(row):
        a = f"B{row}:{last}{row}"
        return rng.choice(
            [
                f"=SUMPRODUCT({x},{a})",
                f"=SUMPRODUCT({a}*Amounts)",
                "=" + "+".join(f"{c}{row}*{c}$2" for c in letters),
                "=-(" + "".join(f"-Plan!${c}$2*{c}{row}" for c in letters) + ")*200%/2",
                f"=SUM(B2*B{row},SUMPRODUCT(C2:{last}2,C{row}:{last}{row}))",
                ArrayFormula(f"J{row}", f"=MMULT({a},TRANSPOSE({x}))"),
            ]
        )

    cells = {"A2": "Plan", "A3": "Goal", "J3": formula(3)}
    for j, c in enumerate(letters):
        cells |= {f"{c}1": p.columns[j], f"{c}2": rng.choice([None, 0, 7]), f"{c}3": p.cost[j]}
        cells |= {f"{c}{5 + i}": float(value) or None for i, value in enumerate(p.a[:, j])}
    constraints = []
    for row, (name, sense, b) in enumerate(zip(p.rows, p.senses, p.rhs, strict=True), 5):
        cells |= {f"A{row}": name, f"J{row}": formula(row), f"K{row}": sense, f"L{row}": b}
        right = rng.choice([f"Plan!$L${row}", repr(b), f"2*$L${row}/2"])
        constraints.append((f"$J${row}", ["<=", "=", ">="].index(sense) + 1, right))
    for c, (lower, upper), whole in zip(letters, p.bounds, p.integer, strict=True):
        limits = [(3, lower)] * (lower > -INF) + [(1, upper)] * (upper < INF)
        constraints += [(f"Plan!${c}$2", *limit) for limit in limits + [(4, "integer")] * whole]
    names = solver_names(f"Plan!{x}", *constraints, opt="Plan!$J$3", typ=2 - p.maximize, neg=2)
    return cells, names | {"Amounts": f"Plan!{x}"}


def solver_names(variables, *constraints, **settings):
    names = {"adj": variables, "num": len(constraints), "neg": 1, **settings}
    for k, constraint in enumerate(constraints, 1):
        names |= dict(zip([f"lhs{k}", f"rel{k}", f"rhs{k}"], constraint, strict=True))
    return {f"solver_{name}": formula for name, formula in names.items()}


def solver(p):
    return solver_book(*solver_parts(p))


def npz(p):
    stream = io.BytesIO()
    layout = ["csr", "csc", "coo", "dia", "bsr"][len(p.rows) % 5]
    sparse.save_npz(stream, sparse.csr_array(p.a).asformat(layout))
    return stream.getvalue()


def _zipped(content):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("model", content)
    return stream.getvalue()


WHOLE_MODELS = [mps, cplex, lp_solve, lindo]
TEXTS = [*WHOLE_MODELS, matrix_market, commas, tabs, decimal_commas]
PACKERS = [bytes, gzip.compress, bz2.compress, lzma.compress, _zipped]


_FORMULA_TEXT = (
    "( ) , : ^ * / - & % < { } ; ! \" ' [ ] 0 1E999 #REF! B2 J5 J6 A:A 2:2 XFD1048576 Amounts "
    "solver_lhs1 TRUE Plan:Plan!B2 {1,2;3,4} SUM( SUMIF( SUMIFS( IF( IFERROR( INDEX( OFFSET( "
    "INDIRECT( VLOOKUP( MATCH( MMULT( CHOOSE( NPV( ROUND( PRODUCT( MAX( LOG( _xlfn.SINGLE("
)
_FORMULA_PIECES = _FORMULA_TEXT.split()


def damaged_solver(p, rng):
    """A sound workbook with unsound formulas and names, which damage to a zip file never gives."""
    cells, names = solver_parts(p)
    values = [piece for piece in _FORMULA_PIECES if piece[-1].isalnum()] + ['"a"', "B5:C6", ""]
    calls = [piece for piece in _FORMULA_PIECES if piece.endswith("(")]

    def expression(depth):
        if not depth or rng.random() < 0.3:
            return rng.choice(values)
        parts = [expression(depth - 1) for _ in range(rng.randint(1, 4))]
        return rng.choice(calls) + rng.choice([",", ",", *"+*/^&:="]).join(parts) + ")"

    for _ in range(rng.randint(1, 2)):
        owner = rng.choice([cells, cells, names])
        key = rng.choice([key for key in owner if owner is names or key[0] in "JL"])
        text = str(getattr(owner[key], "text", owner[key])).removeprefix("=")
        cut, piece = rng.randint(0, len(text)), rng.choice(_FORMULA_PIECES)
        text = rng.choice([expression(3), text[:cut] + piece + text[cut + rng.randint(0, 3) :]])
        owner[key] = "=" * (owner is cells) + text
    return solver_book(cells, names)


def damaged_inside(content, rng):
    """One member of a zip archive is damaged, and the archive is sound."""
    names = zipfile.ZipFile(io.BytesIO(content)).namelist()
    name = rng.choice([n for n in names if re.search(r"npy$|sheet1|workbook\.xml$", n)])
    return with_parts(content, {name: lambda part: damaged(part, rng)})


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
