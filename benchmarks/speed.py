"""gnviz against its peers on the large models: `python -m benchmarks.speed [MODEL...]`.

Flags choose tables: --cplex, --highs. The default is both. --cpu counts processor time.
"""

import sys
from pathlib import Path
from typing import Any

import matspy

import gnviz
from benchmarks.common import best_times, heading, highs_read, large_files, row
from benchmarks.memory import peak_megabytes
from gnviz.figures.raster import picture
from gnviz.figures.scene import main_scene

_PIXELS = 1000


def as_lp(mps: Path) -> Path:
    """Written by HiGHS. Names that begin with a digit are replaced, as it could not read them."""
    highs = highs_read(mps)
    lp = highs.getLp()
    if any(name[0].isdigit() for name in (*lp.row_names_, *lp.col_names_)):
        lp.row_names_, lp.col_names_ = [], []
        highs.passModel(lp)
    highs.writeModel(str(mps.with_suffix(".lp")))
    return mps.with_suffix(".lp")


def cplex_read(path: Path) -> Any:
    """Its free edition solves only small models, but reads any."""
    try:
        import cplex
    except ImportError:
        raise SystemExit("this table needs `pip install cplex`; --highs gives the other") from None

    reader = cplex.Cplex()
    for silence in (reader.set_results_stream, reader.set_warning_stream, reader.set_log_stream):
        silence(None)
    reader.read(str(path))
    return reader


def against_cplex(mps: Path) -> list[float]:
    peer, read, whole = best_times(
        lambda: cplex_read(mps), lambda: gnviz.read(mps), lambda: gnviz.analyze(mps), rounds=5
    )
    return [peer, read / peer, whole / peer]


def against_highs(mps: Path) -> list[float]:
    model = gnviz.read(mps)
    peer, read, whole, advice = best_times(
        lambda: highs_read(mps),
        lambda: gnviz.read(mps),
        lambda: gnviz.analyze(mps),
        lambda: gnviz.advise(mps, time_limit=0),
    )
    lp = as_lp(mps)
    lp_peer, lp_read = best_times(lambda: highs_read(lp), lambda: gnviz.read(lp))
    scene = main_scene(gnviz.analyze(model))
    spy, raster = best_times(
        lambda: matspy.to_spy_heatmap(model.matrix, buckets=_PIXELS),
        lambda: picture(scene, scene.whole, _PIXELS, _PIXELS),
        rounds=7,
    )
    memory = peak_megabytes("gnviz", mps) / peak_megabytes("highspy", mps)
    return [
        model.matrix.nnz,
        peer,
        read / peer,
        whole / peer,
        lp_read / lp_peer,
        memory,
        raster / spy,
        advice / peer,
    ]


if __name__ == "__main__":
    if "--highs" not in sys.argv:
        heading("Model", "CPLEX's read (s)", "Read MPS", "Read + analyse")
        row("*Target*", "", 0.8, 1.5)
        for file in large_files():
            row(file.stem, *against_cplex(file))
    if "--cplex" not in sys.argv:
        times = "highspy's read (s)", "Read MPS", "Read + analyse", "Read LP"
        heading("Model", "Nonzeros", *times, "Memory", "Raster", "Read + advise")
        row("*Target*", "", "", 0.5, 1, 1, 1.5, 1, 5)
        for file in large_files():
            row(file.stem, *against_highs(file))
