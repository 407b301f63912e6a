import numpy as np

from gnviz.support import jit


@jit.loop
def add_rounds(totals, rounds):
    for _ in range(rounds):
        for place in range(len(totals)):
            totals[place] += 1
    return totals[0]


def main():
    with jit.compiling():
        print(add_rounds(np.zeros(5, dtype=np.int64), 30))
