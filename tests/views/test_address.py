"""The view's form in an address is a stored format."""

import gzip

import pytest
from hypothesis import given
from hypothesis import strategies as st

import gnviz
from gnviz.insight.explain import Item
from gnviz.views.address import Address, fingerprint
from gnviz.views.view import COLOURS, ORDERS, PICTURES, View

words = st.text(st.characters(codec="utf-8"), min_size=1, max_size=6)
terms = st.lists(words, max_size=2).map(tuple)
axes = st.sampled_from(["row", "column"])
spans = st.lists(st.integers(0, 10**7), min_size=2, max_size=2, unique=True).map(sorted)
views = st.builds(
    View,
    presolved=st.booleans(),
    method=st.sampled_from(["greedy", "senju-toyoda", "exact"]),
    weights=st.sampled_from([None, "flow"]),
    force_in=terms,
    force_out=terms,
    drop_columns=terms,
    given=st.booleans(),
    renames=st.lists(st.tuples(axes, words, words), max_size=2).map(tuple),
    step=st.integers(0, 10**6) | st.just("best"),
    picture=st.sampled_from(PICTURES),
    order=st.sampled_from(ORDERS),
    colour=st.sampled_from(COLOURS),
    rival=st.sampled_from([None, "dobson"]),
    window=st.none() | st.builds(lambda rows, columns: (*rows, *columns), spans, spans),
    picked=st.lists(st.builds(Item, axes, st.integers(0, 999)), max_size=2).map(tuple),
    query=words | st.just(""),
)


@given(views, words, st.dictionaries(words, words, max_size=2))
def test_any_view_comes_back_from_its_address(view, file, place):
    address = Address("", file, "0123456789ab", view, place)
    assert Address.parse(address.query()) == address


def test_an_address_of_version_1_keeps_its_meaning():
    stored = (
        "?v=1&model=a+b.lp&id=0123456789ab&presolved=1&method=dobson&weights=flow&picture=graph"
        "&order=families&colour=magnitude&versus=greedy&find=x%5B*&in=bal*&out=cap&out=a%26b"
        "&drop=build&rename=%5B%22row%22,%22R1%22,%22flow%22%5D&step=best&window=1,5,2,9"
        "&pick=c7,r3&at.panel=Steer&added-later=1"
    )
    view = View(
        presolved=True,
        method="dobson",
        weights="flow",
        force_in=("bal*",),
        force_out=("cap", "a&b"),
        drop_columns=("build",),
        renames=(("row", "R1", "flow"),),
        step="best",
        picture="graph",
        order="families",
        colour="magnitude",
        rival="greedy",
        window=(1, 5, 2, 9),
        picked=(Item("column", 7), Item("row", 3)),
        query="x[*",
    )
    assert Address.parse(stored) == Address("", "a b.lp", "0123456789ab", view, {"panel": "Steer"})
    assert Address("diet").query() == "v=1&sample=diet"


@pytest.mark.parametrize(
    ("query", "cause"),
    [
        ("v=2&sample=diet", "newer gnviz"),
        ("v=1&order=sideways", "unknown order 'sideways'"),
        ("v=1&step=-3", "whole number"),
        ("v=1&window=5,1,0,2", "a window is four"),
        ("v=1&window=a", "damaged"),
        ("v=1&pick=z9", "damaged"),
        ("v=1&rename=" + "[" * 5000, "damaged"),
    ],
)
def test_a_damaged_address_says_so(query, cause):
    with pytest.raises(gnviz.InputError, match=cause):
        Address.parse(query)


def test_the_fingerprint_is_of_the_model_and_not_of_its_file(tmp_path):
    text = "Minimize\n x + y\nSubject To\n a: x + 2 y >= 1\nEnd\n"

    def of(name, content):
        (tmp_path / name).write_bytes(content)
        return fingerprint(gnviz.read(tmp_path / name))

    first = of("a.lp", text.encode())
    assert first == "0ad53210097c"  # bookmarks hold it
    assert of("b.lp.gz", gzip.compress(b"\\ a remark\n" + text.encode())) == first
    edits = [("2 y", "3 y"), (">= 1", ">= 2"), ("a:", "b:"), ("Minimize", "Maximize")]
    assert first not in {of("a.lp", text.replace(*edit).encode()) for edit in edits}
