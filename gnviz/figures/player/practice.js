// Try it yourself: pick rows, and see what overflows.
import { Attempt } from "./attempt.js";
import { button, chooser, el } from "./dom.js";
import { chosenStudy, indicesIn, matrixChooser, toggled } from "./place.js";
import { createStage } from "./stage.js";
import { where } from "./wording.js";
/** @import { Room, Standings, Study, View } from "./types.js" */

/** @type {[string, string][]} */
const GOALS = [
  ["rows", "Most rows"],
  ["trade", "Most rows + columns"],
];

/** @param {Room} room @returns {View} */
export function practiceMode(room) {
  const goal = room.place.goal === "trade" ? "trade" : "rows";
  const goals = chooser("Goal", GOALS, goal, (chosen) => room.go({ goal: chosen, drop: "" }));
  return practiceView(room, chosenStudy(room), goal, { choosers: [matrixChooser(room), goals] });
}

/**
 * @param {Room} room
 * @param {Study} study
 * @param {string} goal
 * @param {{choosers?: Element[], program?: boolean}} options
 * @returns {View}
 */
export function practiceView(room, study, goal, { choosers = [], program = false }) {
  const { matrix } = study;
  const rows = () => indicesIn(room.place.rows, matrix.rows);
  const dropped = () => indicesIn(room.place.drop, matrix.columns);
  const notes = el("div", { class: "gn-notes" });
  const on = {
    row: (/** @type {number} */ row) => room.go({ rows: toggled(rows(), row) }),
    column:
      goal === "trade"
        ? (/** @type {number} */ column) => room.go({ drop: toggled(dropped(), column) })
        : undefined,
  };
  const reading = { score_title: goal === "flow" ? "Weight" : "" };
  const stage = createStage(matrix, reading, room.course.palette, { on, notes });
  const rivals = el("p", { class: "gn-rivals", role: "status" });
  const compare = button("Compare with the heuristics", () => {
    rivals.textContent = rivals.textContent ? "" : inWords(study.standings[goal]);
    compare.setAttribute("aria-expanded", String(!!rivals.textContent));
  });
  compare.setAttribute("aria-expanded", "false");
  const constraints = el("div", { class: "gn-program" });
  notes.append(constraints, rivals);
  const bar = el(
    "div",
    { class: "gn-bar" },
    ...choosers,
    button("Pick all", () => room.go({ rows: [...matrix.rows.keys()].join(".") })),
    button("Clear", () => room.go({ rows: "", drop: "" })),
    compare,
  );

  function show() {
    const attempt = new Attempt(
      matrix,
      goal,
      rows(),
      dropped(),
      goal === "flow" ? study.weights : [],
    );
    stage.show(attempt.frame(attempt.comment(study.standings[goal])));
    if (program) constraints.replaceChildren(...integerProgram(attempt));
  }

  return {
    element: el("div", { class: "gn-view" }, bar, el("div", { class: "gn-panels" }, stage.element)),
    show,
  };
}

/** @param {Standings} standings */
function inWords({ heuristics, best, bound }) {
  const results = Object.entries(heuristics).map(([title, value]) => `${title} ${value}`);
  const top =
    best === bound
      ? `The optimum is ${best}, proved by a bound.`
      : `The best found is ${best}, and none is above ${bound}.`;
  return `${results.join(", ")}. ${top}`;
}

/** @param {Attempt} attempt */
function integerProgram({ matrix, loads, value }) {
  const constraints = matrix.columns.map((name, j) => {
    const sum = where(matrix.cells, (cells) => cells[j])
      .map((i) => matrix.rows[i])
      .join(" + ");
    const state = loads[j] > 2 ? `is ${loads[j]}: broken` : `is ${loads[j]}`;
    return el(
      "p",
      { class: loads[j] > 2 ? "gn-broken" : null },
      el("span", {}, `${name}:`),
      el("span", {}, `${sum} ≤ 2`),
      el("span", {}, state),
    );
  });
  const objective = el(
    "p",
    {},
    el("span", {}, "max"),
    el("span", {}, matrix.rows.join(" + ")),
    el("span", {}, `is ${value}`),
  );
  return [objective, ...constraints];
}
