from itertools import combinations

import networkx as nx
from playwright.sync_api import expect

_VIEW = "document.querySelector('.gn-net').parentElement.gnvizGraph"


def labels(app):
    return app.page.evaluate(f"{_VIEW}.painter.labels")


def node_pixel(app, name):
    place = f"{_VIEW}.camera.node({_VIEW}.camera.graph.nodes.name.indexOf(name))"
    x, y = app.page.evaluate(f"name => {place}", name)
    box = app.page.locator(".gn-net canvas").bounding_box()
    return box["x"] + x, box["y"] + y


def picked_name(app):
    return app.page.evaluate(f"{_VIEW}.camera.graph.nodes.name[{_VIEW}.picked.at]")


def assert_apart(written):
    for one, other in combinations(written, 2):
        axes = zip(one["centre"], other["centre"], one["half"], other["half"], strict=True)
        assert any(abs(a - b) >= r + s for a, b, r, s in axes), (one["text"], other["text"])


def test_from_mere_bounds_to_the_flow_network_its_graph_and_the_matrix(open_app):
    app = open_app("/?v=1&sample=water-supply")
    app.shows("They can crowd out the real network")
    app.press("Show the flow network")
    app.click_text("Graph")
    app.shows("The network: 50 rows", ".gn-net")
    app.shows("town_balance", ".gn-net ul")
    assert len(labels(app)) >= 20
    assert_apart(labels(app))

    names = app.page.evaluate(f"{_VIEW}.camera.graph.nodes.name")
    town = next(name for name in names if "town_balance" in name)
    app.page.mouse.move(*node_pixel(app, town))
    app.shows(town, ".gn-net-tip")
    app.page.mouse.click(*node_pixel(app, town))
    app.settle()
    app.shows(f"Row {town}")
    app.press("Show this row in the matrix")
    _, _, top, bottom = app.view
    assert bottom - top < 100
    app.press("In the graph")
    assert picked_name(app) == town

    app.press("Export")
    assert b"town_balance" in app.download("Picture (SVG)").path().read_bytes()
    graph = nx.read_graphml(app.download("Network (GraphML)").path())
    assert town in dict(graph.nodes(data="name")).values()


def test_zooming_names_the_arcs_and_other_components_are_a_click_away(open_app):
    app = open_app("/?v=1&sample=transshipment&picture=graph")
    app.shows("of 3: 31 rows and 70 arcs", ".gn-net")
    assert len(labels(app)) == 31
    app.page.mouse.move(*node_pixel(app, "supply[fr,1]"))
    for _ in range(3):
        app.page.mouse.wheel(0, -240)
    app.settle()
    assert float(app.page.locator(".gn-net").get_attribute("data-zoom")) > 4
    assert any(label["text"].startswith("ship") for label in labels(app))
    assert_apart(labels(app))

    app.press("Next component")
    expect(app.page.locator(".gn-net input")).to_have_value("2")
    assert not any("[fr," in label["text"] for label in labels(app))
    name = picked_name(app)
    app.page.mouse.dblclick(*node_pixel(app, name))
    expect(app.page.locator(".gn-map")).to_be_visible()
    app.shows(f"Row {name}")
