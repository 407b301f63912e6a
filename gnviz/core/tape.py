"""A recording of an algorithm's own state, step by step, for replays."""

from typing import NamedTuple

import numpy as np

from gnviz.support.arrays import Ints
from gnviz.support.jit import helper


class Tape(NamedTuple):
    """Row s of each array is the state before step s. A tape of no steps records nothing."""

    load: Ints
    penalty: Ints

    @classmethod
    def blank(cls, steps: int, m: int, n: int) -> "Tape":
        return cls(np.zeros((steps, n), dtype=np.int32), np.zeros((steps, m), dtype=np.int32))


NO_TAPE = Tape.blank(0, 1, 1)


@helper
def recording(tape: Tape, step: int) -> bool:
    return bool(step < tape.load.shape[0])


@helper
def record(tape: Tape, step: int, load: Ints, penalty: Ints) -> None:
    if recording(tape, step):
        for column in range(len(load)):
            tape.load[step, column] = load[column]
        for row in range(len(penalty)):
            tape.penalty[step, row] = penalty[row]
