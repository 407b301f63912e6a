"""Everything that the paper's tables say about one model, as a flat record."""

import threading
import time
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any

from gnviz.analysis.methods import Settings, find_rows, find_submatrix, run_analysis
from gnviz.analysis.problem import Problem
from gnviz.core.bounds import ubr, ubrc
from gnviz.core.gnrc import walk_trajectory
from gnviz.core.heuristics import HEURISTICS, run_heuristic
from gnviz.figures.raster import data_uri
from gnviz.figures.scene import main_scene
from gnviz.figures.thumbnail import thumbnail
from gnviz.formats import Limits, read
from gnviz.optimize.highs import lp_bound
from gnviz.support import jit

Record = dict[str, Any]


def measure(
    path: Path, time_limit: float, stop: threading.Event, limits: Limits | None = None
) -> Record:
    """`time_limit` is for the proofs and the LP bound together; GN_R gets at most half of it."""
    with jit.compiling():  # so that the times of small and large models can be compared
        problem = Problem(read(path, limits=limits))
        record = _quick_figures(problem)
        settings = Settings(method="exact", time_limit=time_limit, stop=stop)
        control, n = settings.control(), problem.pattern.n
        rows = find_rows(problem, settings, control.share(0.5))
        lp = lp_bound(problem.submatrix_packing, control.share(0.5))
        best = find_submatrix(problem, settings, replace(control, seconds=time_limit / 2))
    return record | {
        "gn_rows_optimum": rows.size
        if rows.size in (rows.upper_bound, problem.quick_gn_rows)
        else None,
        "lp_gnrc": None if lp is None else n + lp,
        "gnrc_optimum": best.size if best.size in (best.upper_bound, problem.quick_gnrc) else None,
    }


def _quick_figures(problem: Problem) -> Record:
    analysis, pattern = run_analysis(problem, Settings()), problem.pattern
    record: Record = {"rows": pattern.m, "columns": pattern.n, "nonzeros": pattern.nonzeros}
    for name in HEURISTICS:
        run, key = problem.run(name), name.replace("-", "_")
        record[key] = run.size
        if HEURISTICS[name].deletes_first:
            record[f"{key}_added_back"] = run.added_back
        record[f"{key}_seconds"] = _seconds(run_heuristic, pattern, name)
    parts = analysis.components
    largest, smallest = parts.sizes[[0, -1]].tolist() if parts.count else ([0, 0], [0, 0])
    return record | {
        "ubr": problem.ubr,
        "ubr_seconds": _seconds(ubr, pattern),
        "dobson_bound": problem.dobson_bound,
        "components": parts.count,
        "largest_rows": largest[0],
        "largest_columns": largest[1],
        "smallest_rows": smallest[0],
        "smallest_columns": smallest[1],
        "null_columns": parts.null_columns,
        "singleton_columns": parts.singleton_columns,
        "gn_columns": len(analysis.gn_columns),
        "gnrc": analysis.gnrc.size,
        "gnrc_seconds": _seconds(walk_trajectory, pattern, analysis.trajectory.rows_at(0)),
        "ubrc": problem.ubrc,
        "ubrc_seconds": _seconds(ubrc, pattern),
        "warnings": " ".join(problem.model.warnings),
        "thumbnail": data_uri(thumbnail(main_scene(analysis))),
    }


def _seconds(algorithm: Callable[..., object], *arguments: object) -> float:
    """This thread's processor time, which other models running beside it do not inflate."""
    started = time.thread_time()
    algorithm(*arguments)
    return round(time.thread_time() - started, 6)
