"""Matrices saved by SciPy and NumPy."""

import io

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import sparse

import gnviz
from tests.formats import writers


def saved(save=np.savez, *arrays, **named):
    stream = io.BytesIO()
    save(stream, *arrays, **named)
    return io.BytesIO(stream.getvalue())


@given(
    seed=st.integers(0, 2**32),
    layout=st.sampled_from(["csr", "csc", "coo", "dia", "bsr"]),
    pack=st.sampled_from(writers.PACKERS),
)
def test_a_sparse_matrix_reads_back_equal(seed, layout, pack):
    a = np.kron(writers.random_program(seed).a, [[1, 0], [2, 1]])
    matrix = sparse.bsr_array(a, blocksize=(2, 2)).asformat(layout)
    model = gnviz.read(io.BytesIO(pack(saved(sparse.save_npz, matrix).getvalue())))
    assert model.matrix.toarray().tolist() == a.tolist() and model.format == "npz"


@pytest.mark.parametrize("save", [np.save, np.savez, np.savez_compressed])
@pytest.mark.parametrize("kind", ["?", ">i2", "f4"])
def test_a_dense_matrix_is_read(save, kind):
    a = np.asfortranarray([[1, 0, 1], [0, 1, 1]], dtype=kind)
    assert gnviz.read(saved(save, a)).matrix.toarray().tolist() == [[1, 0, 1], [0, 1, 1]]


PARTS = {"format": "csr", "shape": [2, 2], "data": [1, 2], "indices": [0, 1], "indptr": [0, 1, 2]}


@pytest.mark.parametrize(
    ("changed", "says"),
    [
        ({"data": np.array([1, print], dtype=object)}, "pickled"),
        ({"indices": [0, 7]}, "outside the matrix"),
        ({"indptr": [0, 10**12, 2]}, "out of order"),
        ({"data": [1j, 2]}, "not real numbers"),
        ({"data": [np.nan, 2]}, "finite"),
        ({"shape": [2, 10**11]}, "--max-dimension"),
    ],
)
def test_an_unsound_matrix_is_refused(changed, says):
    with pytest.raises(gnviz.ReadError, match=says):
        gnviz.read(saved(**PARTS | changed))


def test_the_limit_on_size_holds():
    packed = saved(np.savez_compressed, np.zeros((1000, 1000)))
    with pytest.raises(gnviz.ReadError, match="--max-unpacked-mb"):
        gnviz.read(packed, limits=gnviz.Limits(max_unpacked_mb=2))
