"""Models whose true families are known, written in the orders that different tools use."""

import random
from collections import Counter
from dataclasses import replace
from itertools import product
from math import log

import numpy as np

from gnviz.models.model import build_model, matrix_of
from gnviz.models.names import PackedNames

STYLES = {
    "ampl": lambda stem, index: f"{stem}[{','.join(map(repr, index))}]" if index else stem,
    "jump": lambda stem, index: f"{stem}[{','.join(map(str, index))}]" if index else stem,
    "gams": lambda stem, index: f"{stem}({','.join(map(str, index))})" if index else stem,
    "pulp": lambda stem, index: "_".join(map(str, (stem, *index))),
    "pulp tuples": lambda stem, index: f"{stem}_{index!r}".replace(" ", "_") if index else stem,
    "zimpl": lambda stem, index: stem + "".join(f"{'$#'[isinstance(i, int)]}{i}" for i in index),
    "linopy": lambda stem, index: f"{stem}({','.join(map(str, index))})#{len(str(index))}",
    "pyomo": lambda stem, index: f"c_e_{stem}({'_'.join(map(str, index))})_",
    "pyomo blocks": lambda stem, index: (
        f"c_u_part({index[0]})_{stem}({'_'.join(map(str, index[1:]))})_" if index else stem
    ),
    "dotted blocks": lambda stem, index: (
        f"part[{index[0]}].{stem}{list(index[1:]) or ''}" if index else stem
    ),
}
CITIES = ["Lyon", "Paris", "Nice", "Lille", "New_York", "Metz", "Le_Havre", "Brest"]


class Draft:
    """Rows and columns are keys: a family, then an index."""

    def __init__(self):
        self.rows, self.columns = [], {}

    def variables(self, stem, *sets, **facts):
        self.columns.update({(stem, *index): facts for index in product(*sets)})

    def row(self, key, sense, terms, side=0):
        self.rows.append((key, sense, {k: v for k, v in terms.items() if k in self.columns}, side))

    def model(self, order="declared", style=None):
        """With the true families. `order` is declared, loops, blocks, used or shuffled."""
        rows, columns = list(self.rows), list(self.columns)
        if order != "loops":
            stems = list(dict.fromkeys(row[0][0] for row in rows))
            rows.sort(key=lambda row: stems.index(row[0][0]))
        if order == "blocks":
            rows.sort(key=lambda row: _block(row[0]))
            columns.sort(key=_block)
        if order == "used":
            costly = [key for key in columns if self.columns[key].get("cost")]
            columns = list(dict.fromkeys([*costly, *(k for row in rows for k in row[2]), *columns]))
        if order == "shuffled":
            random.Random(0).shuffle(rows)
            random.Random(1).shuffle(columns)
        place = {key: j for j, key in enumerate(columns)}
        entries = [(i, place[k], v) for i, row in enumerate(rows) for k, v in row[2].items()]
        name = STYLES[style] if style else None

        def facts(fact, default):
            return [self.columns[key].get(fact, default) for key in columns]

        model = build_model(
            matrix_of(*zip(*entries, strict=True), (len(rows), len(columns))),
            row_names=name and [name(row[0][0], row[0][1:]) for row in rows],
            column_names=name and [name(key[0], key[1:]) for key in columns],
            row_lower=[-np.inf if sense == "<" else side for _, sense, _, side in rows],
            row_upper=[np.inf if sense == ">" else side for _, sense, _, side in rows],
            column_lower=facts("lower", 0),
            column_upper=facts("upper", np.inf),
            objective=facts("cost", 0),
            integer=facts("integer", False),
        )
        return model, [row[0][0] for row in rows], [key[0] for key in columns]


def _block(key):
    return CITIES.index(key[1]) if key[1:] and key[1] in CITIES else -1


BINARY = {"integer": True, "upper": 1}


def storage(periods=24):
    d, times = Draft(), range(periods)
    d.variables("output", CITIES, times, cost=3)
    for stem in ("charge", "discharge", "level"):
        d.variables(stem, CITIES[:3], times)
    d.variables("capacity", CITIES, cost=50)
    for t in times:
        terms = {("output", c, t): 1 for c in CITIES} | {("discharge", c, t): 1 for c in CITIES}
        d.row(("demand", t), "=", terms | {("charge", c, t): -1 for c in CITIES}, 10 + t)
    for c, t in product(CITIES, times):
        d.row(("max_output", c, t), "<", {("output", c, t): 1, ("capacity", c): -0.3 - t % 5 / 9})
    for c, t in product(CITIES[:3], times):
        terms = {("level", c, t): 1, ("level", c, t - 1): -1, ("charge", c, t): -0.9}
        d.row(("state", c, t), "=", terms | {("discharge", c, t): 1.1})
        d.row(("max_level", c, t), "<", {("level", c, t): 1, ("capacity", c): -4})
    return d


def commitment(periods=24):
    d, times = Draft(), range(periods)
    d.variables("power", CITIES, times, cost=20)
    d.variables("on", CITIES, times, cost=5, **BINARY)
    d.variables("start_up", CITIES, times, cost=90, **BINARY)
    d.variables("shut_down", CITIES, times, **BINARY)
    for t in times:
        d.row(("load", t), ">", {("power", c, t): 1 for c in CITIES}, 100)
    for (k, c), t in product(enumerate(CITIES), times):
        power, on = ("power", c, t), ("on", c, t)
        d.row(("power_max", c, t), "<", {power: 1, on: -50 - k})
        d.row(("power_min", c, t), ">", {power: 1, on: -10 - k})
        switches = {("start_up", c, t): -1, ("shut_down", c, t): 1}
        d.row(("logic", c, t), "=", {on: 1, ("on", c, t - 1): -1} | switches)
        d.row(("min_up", c, t), "<", {("start_up", c, t - s): 1 for s in range(2 + k)} | {on: -1})
        if t:
            d.row(("ramp", c, t), "<", {power: 1, ("power", c, t - 1): -1}, 20)
    return d


def location(customers=30):
    d, served = Draft(), range(customers)
    d.variables("open", CITIES, cost=100, **BINARY)
    d.variables("serve", CITIES, served, cost=2)
    for j in served:
        d.row(("assign", j), "=", {("serve", c, j): 1 for c in CITIES}, 1)
    for c in CITIES:
        d.row(("room", c), "<", {("serve", c, j): 2 + j % 7 for j in served} | {("open", c): -60})
        for j in served:
            d.row(("link", c, j), "<", {("serve", c, j): 1, ("open", c): -1})
    d.row(("budget",), "<", {("open", c): 7 for c in CITIES}, 30)
    return d


def commodities(nodes=25):
    d, chance = Draft(), random.Random(0)
    arcs = sorted({tuple(chance.sample(range(nodes), 2)) for _ in range(4 * nodes)})
    d.variables("flow", CITIES, range(len(arcs)), cost=1)
    d.variables("build", range(len(arcs)), cost=9, **BINARY)
    for c, node in product(CITIES, range(nodes)):
        ends = {
            ("flow", c, a): 1 - 2 * arc.index(node) for a, arc in enumerate(arcs) if node in arc
        }
        d.row(("conserve", c, node), "=", ends)
    for a in range(len(arcs)):
        d.row(("bundle", a), "<", {("flow", c, a): 1 for c in CITIES} | {("build", a): -30})
    return d


def lots(periods=12):
    d, times = Draft(), range(periods)
    d.variables("make", CITIES, times, cost=1)
    d.variables("stock", CITIES, times, cost=0.2)
    d.variables("set_up", CITIES, times, cost=40, **BINARY)
    d.variables("overtime", times, cost=9)
    for t in times:
        for c in CITIES:
            terms = {("stock", c, t - 1): 1, ("make", c, t): 1, ("stock", c, t): -1}
            d.row(("stock_balance", c, t), "=", terms, 5)
            d.row(("big_m", c, t), "<", {("make", c, t): 1, ("set_up", c, t): -1e7})
        d.row(("hours", t), "<", {("make", c, t): 2 for c in CITIES} | {("overtime", t): -1}, 99)
    return d


def assignment(size=8):
    d = Draft()
    d.variables("x", CITIES, range(size), cost=1)
    for c in CITIES:
        d.row(("supply", c), "=", {("x", c, j): 1 for j in range(size)}, 1)
    for j in range(size):
        d.row(("demand", j), "=", {("x", c, j): 1 for c in CITIES}, 1)
    return d


DRAFTS = (storage, commitment, location, commodities, lots, assignment)


def v_measure(truth, found):
    """Rosenberg and Hirschberg (2007): 1 if the two divisions are the same."""

    def entropy(labels):
        return -sum(n / len(truth) * log(n / len(truth)) for n in Counter(labels).values())

    apart = entropy(truth) + entropy(found)
    return 2 * (apart - entropy(zip(truth, found, strict=True))) / apart if apart else 1.0


def with_names(model, rows, columns):
    return replace(model, row_names=PackedNames.of(rows), column_names=PackedNames.of(columns))
