"""Feed damaged files to the readers: `python -m tests.formats.fuzz [COUNT] [SEED]`.

The loops run compiled, with bounds checks. Only a model or a ReadError may come out.
"""

import io
import os
import random
import sys
import warnings
from pathlib import Path

os.environ["NUMBA_BOUNDSCHECK"] = "1"

import numpy as np

import gnviz
from gnviz.support import jit
from tests.formats import writers

CASES = sorted(file for file in (Path(__file__).parent / "cases").rglob("*") if file.is_file())


def damaged_file(seed):
    rng = random.Random(seed)
    if (choice := rng.random()) < 0.05:
        return io.BytesIO(writers.damaged_solver(writers.random_program(seed), rng))
    if choice < 0.1:
        write = rng.choice([writers.npz, writers.npz, writers.solver])
        return io.BytesIO(writers.damaged_inside(write(writers.random_program(seed)), rng))
    if choice < 0.55:
        case = rng.choice(CASES)
        content, name = case.read_bytes()[:20_000], case.name
    else:
        content = rng.choice([*writers.TEXTS, writers.workbook])(writers.random_program(seed))
        content, name = content if isinstance(content, bytes) else content.encode(), ""
        content = rng.choice(writers.PACKERS)(content) if rng.random() < 0.2 else content
    stream = io.BytesIO(writers.damaged(content, rng))
    stream.name = name
    return stream


def fuzz(count, first_seed):
    read = 0
    for seed in range(first_seed, first_seed + count):
        stream = damaged_file(seed)
        try:
            with jit.compiling():
                model = gnviz.read(stream, limits=gnviz.Limits(max_dimension=10**6))
            assert model.matrix.shape == (len(model.row_names), len(model.column_names))
            assert len(list(model.column_names)) == len(model.objective)
            assert np.isfinite(model.matrix.data).all() and model.matrix.data.all()
            assert not np.isnan(
                [*model.row_lower, *model.row_upper, *model.column_lower, *model.column_upper]
            ).any()
            read += 1
        except gnviz.ReadError as error:
            assert str(error)
        except BaseException as error:
            error.add_note(f"seed {seed}: {stream.getvalue()[:2000]!r}")
            raise
    print(f"{read} read, {count - read} refused")


if __name__ == "__main__":
    warnings.simplefilter("error", RuntimeWarning)
    fuzz(*[*map(int, sys.argv[1:]), *[100_000, 0][len(sys.argv) - 1 :]])
