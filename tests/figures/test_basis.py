from dataclasses import replace

import numpy as np
import pytest

import gnviz
from gnviz.figures.basis import basis_scene
from gnviz.figures.overlay import legend, overlay
from gnviz.figures.pointing import describe
from gnviz.figures.scene import Window


@pytest.fixture(scope="module")
def advice():
    return gnviz.advise(gnviz.sample("power-grid"), time_limit=100)


@pytest.mark.parametrize("key", ["lu", "gub", "gn-rows", "gnrc"])
def test_the_basis_is_triangular_but_for_the_nucleus_which_holds_the_network(advice, key):
    for at in advice.measured:
        scene = basis_scene(advice, at, key)
        drawn = at.basis.matrix(advice.model).toarray()[scene.order.rows][:, scene.order.columns]
        squares = {name: slice(box.top, box.bottom) for box, name in scene.regions}
        nucleus, network = (squares.get(name, slice(0, 0)) for name in ("nucleus", "network"))
        assert len(drawn[nucleus]) == at["lu"].size == len(drawn[network]) + at[key].size
        assert (drawn[network, network] != 0).sum(axis=0).max(initial=0) <= 2
        assert np.linalg.det(drawn[network, network]) != 0
        drawn[nucleus, nucleus] = np.eye(at["lu"].size)
        assert not np.triu(drawn, 1).any() and drawn.diagonal().all()


def test_the_legend_and_the_pointer_name_the_parts(advice):
    at = advice.factorizations
    scene, nucleus = basis_scene(advice, at, "gn-rows"), at["lu"].size
    for pixels in (500, 5):
        labels = [
            entry.label for entry in legend(scene, overlay(scene, scene.whole, *[pixels] * 2))
        ]
        assert {f"Kernel ({at['gn-rows'].size})", f"Nucleus: {nucleus} × {nucleus}"} <= set(labels)
    box, name = scene.regions[-1]
    lines = dict(describe(scene, Window(box.left, box.left + 1, box.top, box.top + 1)))
    assert lines["Region"] == name == "kernel" and lines["Row"].endswith("(kernel)")


def test_a_kernel_too_dense_to_form_is_still_drawn(advice):
    at = advice.factorizations
    unformed = replace(at, structures=at.structures | {"gnrc": None})
    assert basis_scene(advice, unformed, "gnrc").regions == basis_scene(advice, at, "gnrc").regions
    assert advice.table(unformed)["gnrc"]["Kernel"] == "too dense"
