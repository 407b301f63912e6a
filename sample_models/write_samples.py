"""Write the sample models and their catalogue: `python sample_models/write_samples.py [FOLDER]`."""

import json
import random
import sys
import textwrap
from collections import defaultdict
from collections.abc import Callable
from itertools import pairwise, product
from pathlib import Path


class Program:
    """A linear program to minimize, built a column at a time."""

    def __init__(self) -> None:
        self.costs: dict[str, float] = {}
        self.limits: dict[str, str] = {}
        self.terms: dict[str, dict[str, float]] = defaultdict(dict)
        self.free: list[str] = []

    def row(self, name: str, sense: str, rhs: float) -> None:
        self.limits[name] = f"{sense} {rhs:g}"

    def column(self, name: str, cost: float, entries: dict[str, float]) -> None:
        self.costs[name] = cost
        for row, value in entries.items():
            self.terms[row][name] = value

    def bounded(self, name: str, cost: float, entries: dict[str, float], most: float) -> None:
        """From 0 to `most`, as modelling tools write it: free, with a row for each bound."""
        lower, upper = (name.replace("(", f"_{end}(") for end in ("lower", "upper"))
        self.row(lower, ">=", 0)
        self.row(upper, "<=", most)
        self.column(name, cost, entries | {lower: 1, upper: 1})
        self.free.append(name)

    def text(self, name: str, notice: str) -> str:
        def line(label: str, terms: dict[str, float], end: str = "") -> str:
            words = [f"{value:+g}\0{column}" for column, value in terms.items()]
            whole = " ".join([f" {label}:", *words, end.replace(" ", "\0")])
            wrapped = textwrap.fill(whole, 100, subsequent_indent="   ", break_on_hyphens=False)
            return wrapped.replace("\0", " ")

        rows = [line(row, self.terms[row], limit) for row, limit in self.limits.items()]
        rows += ["Bounds", *(f" {column} free" for column in self.free)] if self.free else []
        head = [f"\\ Problem name: {name}", *(f"\\ {s}" for s in textwrap.wrap(notice, 98))]
        return "\n".join(
            [*head, "Minimize", line("cost", self.costs), "Subject To", *rows, "End\n"]
        )


def power_grid(rng: random.Random) -> Program:
    lp, hours, zones = Program(), range(1, 13), ["north", "east", "south", "west", "isle"]
    lines = [*pairwise(zones[:4]), ("west", "north"), ("south", "isle")]
    plants = [(kind, zone) for kind in ("gas", "wind") for zone in zones]
    for zone, hour in product(zones, hours):
        lp.row(f"balance[{zone},{hour}]", "=", rng.randint(30, 90))
        lp.column(f"shortage[{zone},{hour}]", 900, {f"balance[{zone},{hour}]": 1})
    for kind, zone in plants:
        for hour in hours:
            entries = {f"balance[{zone},{hour}]": 1.0, f"capacity[{kind},{zone},{hour}]": 1.0}
            lp.row(f"capacity[{kind},{zone},{hour}]", "<=", 0)
            if kind == "gas" and zone in zones[:2]:
                entries[f"emissions[{zone}]"] = 0.4
            lp.column(f"output[{kind},{zone},{hour}]", 40 if kind == "gas" else 1, entries)
        shares = [1 if kind == "gas" else rng.randint(1, 9) / 10 for _ in hours]
        limits = {f"capacity[{kind},{zone},{h}]": -s for h, s in zip(hours, shares, strict=True)}
        lp.column(f"build[{kind},{zone}]", rng.randint(90, 160), limits | {"budget": 1.5})
    for (a, b), hour in product(lines, hours):
        lp.row(f"line[{a},{b},{hour}]", "<=", 25)
        for start, end in ((a, b), (b, a)):
            entries = {f"balance[{start},{hour}]": -1, f"balance[{end},{hour}]": 0.97}
            lp.column(f"flow[{start},{end},{hour}]", 1, entries | {f"line[{a},{b},{hour}]": 1})
    for hour in hours[:-1]:
        entries = {f"balance[isle,{hour}]": -1, f"balance[isle,{hour + 1}]": 0.9}
        lp.column(f"battery[isle,{hour}]", 2, entries)
    for zone in zones[:2]:
        lp.row(f"emissions[{zone}]", "<=", 120)
    lp.row("budget", "<=", 1100)
    return lp


def water_supply(rng: random.Random) -> Program:
    lp, seasons = Program(), {"winter": 1.5, "spring": 1.1, "summer": 0.3, "autumn": 0.9}
    lakes = {"high_lake": "north", "long_lake": "north", "mill_pond": "south"}
    mains = {"north": ["hilltop", "market", "campus"], "south": ["market", "harbour", "farms"]}
    branches = {"hilltop": "village", "harbour": "island"}
    towns = dict.fromkeys([*mains["north"], *mains["south"], *branches.values()])
    for season, rain in seasons.items():
        for lake in lakes:
            lp.row(f"lake_balance({lake},{season})", "=", -round(rain * rng.randint(60, 90)))
        for works in mains:
            lp.row(f"works_balance({works},{season})", "=", 0)
        for town in towns:
            lp.row(f"town_balance({town},{season})", "=", round((2.2 - rain) * rng.randint(12, 24)))

    def carry(name: str, cost: float, start: str, end: str, kept: float, most: float) -> None:
        lp.bounded(name, cost, {start: -1, end: kept}, most)

    for (now, later), lake in product(pairwise(seasons), lakes):
        here, there = (f"lake_balance({lake},{season})" for season in (now, later))
        carry(f"store({lake},{now})", 0.1, here, there, 0.95, 70)
    for season in seasons:
        for lake, works in lakes.items():
            here, there = f"lake_balance({lake},{season})", f"works_balance({works},{season})"
            lp.bounded(f"spill({lake},{season})", 0, {here: -1}, 200)
            carry(f"draw({lake},{season})", 2, here, there, 0.9, 90)
        links = [("works", works, town) for works, served in mains.items() for town in served]
        for kind, start, end in [*links, *(("town", *pair) for pair in branches.items())]:
            here, there = f"{kind}_balance({start},{season})", f"town_balance({end},{season})"
            carry(f"pipe({start},{end},{season})", 1, here, there, rng.randint(85, 98) / 100, 100)
        for town in ("campus", "farms", "village", "island"):
            lp.bounded(f"well({town},{season})", 6, {f"town_balance({town},{season})": 1}, 10)
        limit = f"desalination_limit({season})"
        lp.row(limit, "<=", 0)
        lp.column(f"desalinate({season})", 9, {f"works_balance(south,{season})": 1, limit: 1})
    lp.column("build_desalination", 25, {f"desalination_limit({s})": -1 for s in seasons})
    lp.row("licence(mill_pond)", "<=", 220)
    lp.terms["licence(mill_pond)"] = {f"draw(mill_pond,{season})": 1 for season in seasons}
    return lp


def workshop(rng: random.Random) -> Program:
    lp = Program()
    uses: dict[str, dict[str, float]] = {
        "chair": {"timber": 2, "saw": 1, "paint": 1},
        "table": {"timber": 6, "saw": 2, "varnish": 2},
        "shelf": {"timber": 3, "saw": 1},
        "stool": {"timber": 1, "lathe": 2},
        "bowl": {"lathe": 1, "varnish": 1},
        "frame": {"saw": 1, "glass": 1, "paint": 1},
        "mirror": {"glass": 2},
    }
    for resource in ("timber", "saw", "lathe", "paint", "varnish", "glass"):
        lp.row(resource, "<=", rng.randint(4, 12) * 10)
    for product_name, entries in uses.items():
        lp.column(product_name, -sum(entries.values()) - rng.randint(1, 5), entries)
    return lp


def transshipment(rng: random.Random) -> Program:
    lp = Program()
    for country, size in (("fr", 10), ("pl", 7), ("no", 4)):
        plants = [f"supply[{country},{k}]" for k in range(1, size // 2 + 1)]
        depots = [f"depot[{country},{k}]" for k in range(1, size // 2 + 2)]
        shops = [f"demand[{country},{k}]" for k in range(1, 2 * size + 1)]
        for name in plants:
            lp.row(name, "<=", 150)
        for name in depots:
            lp.row(name, "=", 0)
        for name in shops:
            lp.row(name, "=", -rng.randint(5, 25))
        arcs = [*product(plants, depots), *((d, s) for s in shops for d in rng.sample(depots, 2))]
        for number, (tail, head) in enumerate(arcs, 1):
            lp.column(f"ship[{country},{number}]", rng.randint(2, 20), {tail: 1, head: -1})
    return lp


def cash_flow(rng: random.Random) -> Program:
    lp, months = Program(), range(1, 13)
    worth = {"usd": 1.0, "eur": 1.1, "gbp": 1.3, "chf": 1.15}
    for currency, month in product(worth, months):
        income = 900 if month == 1 else rng.randint(-60, 30)
        lp.row(f"cash[{currency},{month}]", "=", income)
        if month < 12:
            entries = {f"cash[{currency},{month}]": 1, f"cash[{currency},{month + 1}]": -1.003}
            if currency != "usd":
                entries[f"exposure[{month}]"] = worth[currency]
            lp.column(f"deposit[{currency},{month}]", 0, entries)
        else:
            lp.column(f"final[{currency}]", -worth[currency], {f"cash[{currency},12]": 1})
    for a, b, month in product(worth, worth, months):
        if a != b:
            rate = round(worth[a] / worth[b] * rng.uniform(0.99, 0.999), 3)
            entries = {f"cash[{a},{month}]": 1, f"cash[{b},{month}]": -rate}
            quarter = f"dealing[{(month + 2) // 3}]"
            lp.column(f"convert[{a},{b},{month}]", 0, entries | {quarter: worth[a]})
    for month in months[:-1]:
        lp.row(f"exposure[{month}]", "<=", 2600)
    for number in range(1, 5):
        lp.row(f"dealing[{number}]", "<=", 900)
    return lp


def multicommodity(rng: random.Random) -> Program:
    lp, cities, goods = Program(), range(1, 19), ["grain", "steel", "fuel", "timber", "paper"]
    roads = [(a, (a + step - 1) % 18 + 1) for a in cities for step in (1, 5)]
    for good in goods:
        source, *sinks = rng.sample(cities, 5)
        for city in cities:
            lp.row(f"balance[{good},{city}]", "=", 24 if city == source else -6 * (city in sinks))
        for a, b in roads:
            entries = {f"balance[{good},{a}]": 1.0, f"balance[{good},{b}]": -1, f"road[{a},{b}]": 1}
            lp.column(f"haul[{good},{a},{b}]", rng.randint(1, 9), entries)
    for a, b in roads:
        lp.row(f"road[{a},{b}]", "<=", 26)
    return lp


def diet(rng: random.Random) -> Program:
    lp = Program()
    names = "energy protein fat fibre calcium iron zinc iodine folate sodium potassium magnesium"
    nutrients = [*(f"need[{n}]" for n in names.split()), *(f"vitamin[{v}]" for v in "ABCDEK")]
    for nutrient in nutrients:
        lp.row(nutrient, ">=", rng.randint(40, 100))
    for food in range(1, 41):
        entries = {n: rng.randint(1, 90) / 10 for n in nutrients if rng.random() < 0.75}
        lp.column(f"food[{food}]", rng.randint(2, 12), entries)
    return lp


def crew_cover(rng: random.Random) -> Program:
    lp, flights = Program(), range(1, 61)
    for flight in flights:
        lp.row(f"flight[{flight}]", ">=", 1)
    for duty in range(120):
        later = rng.sample(range(1, 14), rng.randint(1, 4))
        entries = {f"flight[{(duty + step) % 60 + 1}]": 1.0 for step in (0, *later)}
        lp.column(f"duty[{duty + 1}]", 3 + len(entries) + rng.randint(0, 3), entries)
    return lp


SAMPLES: dict[str, tuple[Callable[[random.Random], Program], int, str, str]] = {
    "power-grid": (
        power_grid,
        1,
        "Power grid",
        "A few build[...] columns each block a dozen rows, so dropping them pays and the maximum "
        "lies inside the trajectory.",
    ),
    "water-supply": (
        water_supply,
        1,
        "Water supply (bounds as rows)",
        "Every bound is a row, as modelling tools write them. Those crowd out the lakes, works and "
        "towns, which the flow network finds.",
    ),
    "workshop": (
        workshop,
        1,
        "Workshop (tiny)",
        "Small enough to check by hand: chair, table and frame each have three nonzeros, and "
        "leaving out saw alone mends them all.",
    ),
    "transshipment": (
        transshipment,
        1,
        "Transshipment",
        "A pure network already: every column has one +1 and one -1, and each country is a "
        "component.",
    ),
    "cash-flow": (
        cash_flow,
        1,
        "Cash flow",
        "Exchange and interest rates are the gains on the arcs; the exposure and dealing limits "
        "are side rows.",
    ),
    "multicommodity": (
        multicommodity,
        1,
        "Multicommodity flow",
        "Each good is a network of its own, and the shared road[...] limits link the five.",
    ),
    "diet": (
        diet,
        1,
        "Diet",
        "Nearly every food has nearly every nutrient, so there is hardly any network to find.",
    ),
    "crew-cover": (
        crew_cover,
        3,
        "Crew cover",
        "The four heuristics all disagree here. Press Find the best to see how much they miss.",
    ),
}


def write_samples(folder: Path) -> None:
    catalogue = {}
    for name, (build, seed, title, notice) in SAMPLES.items():
        text = build(random.Random(seed)).text(name, notice)
        (folder / f"{name}.lp").write_text(text, encoding="utf-8", newline="\n")
        catalogue[name] = {"title": title, "notice": notice}
    listing = json.dumps(catalogue, indent=2) + "\n"
    (folder / "catalogue.json").write_text(listing, encoding="utf-8", newline="\n")


if __name__ == "__main__":
    write_samples(Path(sys.argv[1]) if sys.argv[1:] else Path(__file__).parent)
