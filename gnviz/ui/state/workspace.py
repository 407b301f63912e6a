"""One loaded model with all that has been worked out from it, so that no view repeats the work."""

from dataclasses import dataclass, replace
from functools import cached_property

from gnviz.advice import Advice
from gnviz.advice.compare import compare_strategies
from gnviz.analysis import Findings
from gnviz.analysis.methods import DEFAULT_METHOD, TITLES, Settings, run_analysis, tightened
from gnviz.analysis.problem import Problem
from gnviz.analysis.steering import Steering
from gnviz.core.heuristics import HEURISTICS
from gnviz.figures import colourings, orders
from gnviz.figures.scene import Scene, basis_scene, strategy_scene
from gnviz.insight.families import Families
from gnviz.insight.matches import Matches
from gnviz.insight.selection import Selection
from gnviz.models.model import Model
from gnviz.support import progress
from gnviz.ui.state.jobs import Job
from gnviz.ui.state.recent import Recent

ORDERS = ("Trajectory", "Components", "Original")
COLOURINGS = ("Region", "Component", "Sign", "Family")


@dataclass(frozen=True)
class View:
    """`point` is a step of the trajectory, or None for the best GN_R,C submatrix."""

    method: str = DEFAULT_METHOD
    steering: Steering = Steering()  # noqa: RUF009 (immutable)
    point: int | None = 0
    order: str = ORDERS[0]
    colouring: str = COLOURINGS[0]
    rival: str | None = None  # a method to compare with, in place of the colouring


class Workspace:
    def __init__(self, model: Model) -> None:
        self.model = model
        self.search: Job | None = None
        self.advising: Job | None = None
        self.advice: Advice | None = None
        self.revision = 0  # rises when a job has changed a result
        self._solved: dict[Steering, dict[str, Findings]] = {}
        self._problems, self._analyses = Recent(2), Recent(6)
        self._selections, self._orders, self._scenes = Recent(3), Recent(3), Recent(3)
        self._matches = Recent(1)
        self.drawn = Recent(12)  # charts, tables and frames

    @cached_property
    def row_families(self) -> Families:
        progress.report("Grouping the rows by name")
        return Families.of(self.model.row_names)

    @cached_property
    def column_families(self) -> Families:
        progress.report("Grouping the columns by name")
        return Families.of(self.model.column_names)

    def matches(self, query: str) -> Matches:
        return self._matches.get(query, lambda: Matches.of(self.model, query))

    def problem(self, steering: Steering) -> Problem:
        return self._problems.get(steering, lambda: Problem(self.model, steering))

    def solved(self, steering: Steering) -> dict[str, Findings]:
        """The results of `search` and `exact`, and under a heuristic's name the LP bounds."""
        return self._solved.get(steering, {})

    def methods(self, steering: Steering) -> list[str]:
        """Those whose results are at hand."""
        return [name for name in TITLES if name in HEURISTICS or name in self.solved(steering)]

    def analysis(self, method: str, steering: Steering) -> Findings:
        """Under the least bounds that any job has proved."""
        revision, solved = self.revision, self.solved(steering)

        def run() -> Findings:
            return run_analysis(self.problem(steering), Settings(method=method))

        def tighten() -> Findings:
            own = solved.get(method) or self._analyses.get((method, steering), run)
            return tightened(own, *solved.values())

        return self._analyses.get((method, steering, revision), tighten)

    def start_search(self, method: str, steering: Steering, seconds: float) -> None:
        """For a heuristic, solve the LP bounds. A repeated search never loses a better result."""
        problem, lp_bounds, seed = self.problem(steering), method in HEURISTICS, self.revision

        def work(job: Job) -> None:
            settings = Settings(method=method, time_limit=seconds, seed=seed, lp_bounds=lp_bounds)
            found = run_analysis(problem, replace(settings, stop=job.stop, on_progress=job.record))
            tries = [found, self.solved(steering).get(method, found)]
            best = max(tries, key=lambda one: one.gn_rows.size)
            best = replace(best, gnrc=max((one.gnrc for one in tries), key=lambda part: part.size))
            results = self.solved(steering) | {method: tightened(best, *tries)}
            self._solved = {key: self._solved[key] for key in list(self._solved)[-2:]}
            self._solved[steering] = results
            self.revision += 1

        title = "Solving the LP bounds" if lp_bounds else "Finding the best"
        self.search = Job(title, seconds, work)

    def start_advice(self, seconds: float) -> None:
        problem = self.problem(Steering())

        def work(job: Job) -> None:
            self.advice = compare_strategies(problem, seconds, job.stop)
            self.revision += 1

        self.advising = Job("Comparing the structures", seconds, work)

    def stop_jobs(self) -> None:
        for job in filter(None, [self.search, self.advising]):
            job.stop.set()

    def selection(self, view: View) -> Selection:
        def select() -> Selection:
            analysis = self.analysis(view.method, view.steering)
            return (
                Selection.best(analysis)
                if view.point is None
                else Selection.at(analysis, view.point)
            )

        return self._selections.get((view.method, view.steering, view.point, self.revision), select)

    def scene(self, view: View) -> Scene:
        def compose() -> Scene:
            analysis, selection = self.analysis(view.method, view.steering), self.selection(view)
            colouring = self._colouring(view, analysis, selection)
            return Scene(selection, self._order(view, analysis, selection), colouring, analysis)

        return self._scenes.get((view, self.revision), compose)

    def structure_scene(self, title: str, *, at_basis: bool) -> Scene:
        def compose() -> Scene:
            assert self.advice is not None
            strategy = self.advice.by_title()[title]
            if at_basis:
                return basis_scene(self.advice, strategy)
            return strategy_scene(self.advice, self.problem(Steering()).pattern, strategy)

        return self._scenes.get((title, at_basis, self.revision), compose)

    def _order(self, view: View, analysis: Findings, selection: Selection) -> orders.Order:
        def arrange() -> orders.Order:
            if view.order == "Components":
                return orders.component_order(selection)
            if view.order == "Trajectory":
                return orders.trajectory_order(analysis)
            return orders.original_order(analysis.pattern)

        point = view.point if view.order == "Components" else 0
        key = (view.order, view.method, view.steering, point, self.revision)
        return self._orders.get(key, arrange)

    def _colouring(
        self, view: View, analysis: Findings, selection: Selection
    ) -> colourings.Colouring:
        first, n = analysis.trajectory.rows_at(0), analysis.pattern.n
        if view.rival is not None:
            second = self.analysis(view.rival, view.steering).trajectory.rows_at(0)
            names = TITLES[view.method], TITLES[view.rival]
            return colourings.by_comparison(first, second, names, n)
        match view.colouring:
            case "Component":
                return colourings.by_component(selection)
            case "Sign":
                return colourings.by_sign(selection)
            case "Family":
                return colourings.by_family(self.row_families, n)
        return colourings.by_region(selection, None if selection.point is None else first)
