"""One model with all that has been worked out from it, so that no view repeats the work."""

from collections.abc import Callable
from dataclasses import replace
from functools import cached_property
from typing import Any

from gnviz.analysis import Findings
from gnviz.analysis.methods import DEFAULT_METHOD, TITLES, Settings, run_analysis, tightened
from gnviz.analysis.problem import Problem
from gnviz.analysis.steering import Steering
from gnviz.core.heuristics import HEURISTICS
from gnviz.families import ModelFamilies, families_of
from gnviz.figures import colourings, orders
from gnviz.figures.scene import Scene, Window
from gnviz.insight.matches import Matches
from gnviz.insight.selection import Selection
from gnviz.models.model import Model
from gnviz.support.errors import InputError
from gnviz.views.address import fingerprint
from gnviz.views.caption import caption
from gnviz.views.jobs import Job, Ration
from gnviz.views.recent import Recent
from gnviz.views.view import STEERING, View

SEARCH = "search"
_STEERINGS_SOLVED = 3  # whose searches are remembered


class Workspace:
    """`jobs` holds the latest background job of each name, with its result."""

    def __init__(self, subject: Model | Findings, ration: Ration | None = None) -> None:
        self.ration = ration
        self.given = subject if isinstance(subject, Findings) else None
        self.model = subject.model if isinstance(subject, Findings) else subject
        self.jobs: dict[str, Job] = {}
        self.revision = 0  # rises when a search has changed a result
        self._solved: dict[Steering, dict[str, Findings]] = {}
        self._steerings, self._problems, self._analyses = Recent(6), Recent(2), Recent(6)
        self._selections, self._orders, self._scenes = Recent(3), Recent(3), Recent(3)
        self._families, self._matches = Recent(2), Recent(1)
        self.drawn = Recent(16)  # charts, tables, frames and other pages' scenes

    @cached_property
    def fingerprint(self) -> str:
        return fingerprint(self.model)

    def families(self, view: View) -> ModelFamilies:
        return self._families.get(
            view.renames, lambda: families_of(self.model).renamed(view.renames)
        )

    def matches(self, query: str) -> Matches:
        return self._matches.get(query, lambda: Matches.of(self.model, query))

    def steering(self, view: View) -> Steering:
        """Raises an InputError if the view steers by a name that is not here."""

        def resolve() -> Steering:
            base = self.given.steering if view.given and self.given else Steering()
            steering = Steering.of(
                self.model,
                (*base.forced_in, *view.force_in),
                (*base.forced_out, *view.force_out),
                (*base.dropped_columns, *view.drop_columns),
                view.weights,
                view.renames,
            )
            own = view.weights is None and base.weights != "flow"
            return replace(steering, weights=base.weights) if own else steering

        return self._steerings.get(tuple(getattr(view, name) for name in STEERING), resolve)

    def problem(self, view: View | None = None) -> Problem:
        steering = self.steering(view or View())
        if self.given and self.given.steering == steering:
            return self.given._problem
        return self._problems.get(steering, lambda: Problem(self.model, steering))

    def solved(self, view: View) -> dict[str, Findings]:
        """The results of `search` and `exact`, and under a heuristic's name the LP bounds."""
        steering, given = self.steering(view), self.given
        handed = {given.method: given} if given and given.steering == steering else {}
        return handed | self._solved.get(steering, {})

    def methods(self, view: View) -> list[str]:
        """Those whose results are at hand."""
        return [name for name in TITLES if name in HEURISTICS or name in self.solved(view)]

    def analysis(self, view: View) -> Findings:
        """Under the least bounds that any job has proved."""
        revision, solved = self.revision, self.solved(view)
        key = view.method, self.steering(view)

        def run() -> Findings:
            return run_analysis(self.problem(view), Settings(method=view.method))

        def tighten() -> Findings:
            own = solved.get(view.method) or self._analyses.get(key, run)
            return tightened(own, *solved.values())

        return self._analyses.get((*key, revision), tighten)

    def fitted(self, view: View) -> View:
        """The nearest view that can be drawn now: a heuristic stands in for a search under way."""
        ready = self.methods(view)
        view = view if view.method in ready else replace(view, method=DEFAULT_METHOD)
        (m, n), last = self.model.matrix.shape, len(self.analysis(view).trajectory.points) - 1
        window = view.window
        if window is not None:
            top, bottom, left, right = window
            window = (top, min(bottom, m), left, min(right, n)) if top < m and left < n else None
        return replace(
            view,
            step=view.step if view.step == "best" else min(view.step, last),
            rival=view.rival if view.rival in ready and view.rival != view.method else None,
            window=window,
            picked=tuple(i for i in view.picked if i.at < (m if i.axis == "row" else n)),
        )

    def check(self, view: View) -> None:
        """Refuse a step or a window that lies outside the picture."""
        fitted, (m, n) = self.fitted(view), self.model.matrix.shape
        if fitted.step != view.step:
            raise InputError(f"there is no step {view.step}: the trajectory ends at {fitted.step}")
        if view.window and not fitted.window:
            raise InputError(f"the window {view.window} lies outside {m:,} rows × {n:,} columns")

    def start(self, name: str, title: str, seconds: float, work: Callable[[Job], Any]) -> Job:
        self.jobs[name] = job = Job(title, seconds, work, self.ration)
        return job

    def start_search(self, view: View, seconds: float) -> Job:
        """For a heuristic, solve the LP bounds. A repeated search never loses a better result."""
        method, problem, seed = view.method, self.problem(view), self.revision
        seconds = min(seconds, self.ration.seconds) if self.ration else seconds
        lp_bounds = method in HEURISTICS

        def work(job: Job) -> None:
            settings = Settings(method=method, time_limit=seconds, seed=seed, lp_bounds=lp_bounds)
            found = run_analysis(problem, replace(settings, stop=job.stop, on_progress=job.record))
            tries = [found, self.solved(view).get(method, found)]
            best = max(tries, key=lambda one: one.gn_rows.weight)
            best = replace(best, gnrc=max((one.gnrc for one in tries), key=lambda part: part.size))
            results = self.solved(view) | {method: tightened(best, *tries)}
            others = [pair for pair in self._solved.items() if pair[0] != problem.steering]
            self._solved = dict([*others, (problem.steering, results)][-_STEERINGS_SOLVED:])
            self.revision += 1

        title = "Solving the LP bounds" if lp_bounds else "Finding the best"
        return self.start(SEARCH, title, seconds, work)

    def stop_jobs(self) -> None:
        for job in list(self.jobs.values()):
            job.stop.set()
            if isinstance(inner := getattr(job.result, "workspace", None), Workspace):
                inner.stop_jobs()

    def identity(self, view: View) -> tuple[object, ...]:
        """Equal for views of the same network, however it is drawn."""
        return view.method, self.steering(view), view.step, self.revision

    def selection(self, view: View) -> Selection:
        def select() -> Selection:
            analysis, step = self.analysis(view), view.step
            return Selection.best(analysis) if step == "best" else Selection.at(analysis, step)

        return self._selections.get(self.identity(view), select)

    def scene(self, view: View) -> Scene:
        """The whole picture, for a map to move over."""

        def compose() -> Scene:
            drawing = self.selection(view), self._order(view), self._colouring(view)
            return Scene(*drawing, self.analysis(view), self.families(view))

        return self._scenes.get((view.backdrop, self.revision), compose)

    def still(self, view: View) -> Scene:
        """The picture as it stands on the screen, with its caption."""
        view = self.fitted(view)
        scene = replace(
            self.scene(view),
            shown=view.window and Window(*view.window[2:], *view.window[:2]),
            picked=view.picked,
            matches=self.matches(view.query) if view.query else None,
            as_graph=view.picture == "graph",
        )
        return replace(scene, caption=caption(view, scene))

    def _order(self, view: View) -> orders.Order:
        def arrange() -> orders.Order:
            match view.order:
                case "components":
                    return orders.component_order(self.selection(view))
                case "families":
                    return orders.family_order(self.families(view))
                case "original":
                    return orders.original_order(self.analysis(view).pattern)
            return orders.trajectory_order(self.analysis(view))

        network = self.identity(view if view.order == "components" else replace(view, step=0))
        return self._orders.get((view.order, view.renames, network), arrange)

    def _colouring(self, view: View) -> colourings.Colouring:
        selection = self.selection(view)
        first, n = self.analysis(view).trajectory.rows_at(0), selection.pattern.n
        if view.rival is not None:
            second = self.analysis(replace(view, method=view.rival)).trajectory.rows_at(0)
            names = TITLES[view.method], TITLES[view.rival]
            return colourings.by_comparison(first, second, names, n)
        match view.colour:
            case "component":
                return colourings.by_component(selection)
            case "sign":
                return colourings.by_sign(selection)
            case "magnitude":
                return colourings.by_magnitude(selection)
            case "family":
                return colourings.by_family(self.families(view).rows, n)
        return colourings.by_region(selection, None if selection.point is None else first)


def still_of(findings: Findings, **options: Any) -> Scene:
    """The scene of findings under a view's options, as Python and the command line ask for it."""
    workspace, view = Workspace(findings), View.of(findings, **options)
    workspace.check(view)
    return workspace.still(view)
