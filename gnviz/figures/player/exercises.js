// Exercises that check themselves.
import { Attempt } from "./attempt.js";
import { button, chooser, el, spoken } from "./dom.js";
import { exerciseSheet } from "./paper.js";
import { indicesIn, toggled, wholeNumber } from "./place.js";
import { createStage } from "./stage.js";
/** @import { Exercise, Room, View } from "./types.js" */

/** @type {Set<string>} For a browser that keeps nothing. */
const solvedNow = new Set();

/** @param {Exercise} exercise */
const identity = ({ kind, matrix }) => `gnviz ${kind} ${matrix.cells.flat().join("")}`;

/** @param {Exercise} exercise */
function isSolved(exercise) {
  try {
    return solvedNow.has(identity(exercise)) || !!localStorage.getItem(identity(exercise));
  } catch {
    return false;
  }
}

/** @param {Exercise} exercise */
function noteSolved(exercise) {
  solvedNow.add(identity(exercise));
  try {
    localStorage.setItem(identity(exercise), "solved");
  } catch {
    // The tick then lasts until the page is closed.
  }
}

/** @param {Room} room @returns {View} */
export function exerciseMode(room) {
  const { exercises, palette } = room.course;
  const number = Math.max(1, wholeNumber(room.place.exercise, exercises.length));
  const exercise = exercises[number - 1];
  const open = (/** @type {string} */ next) => room.go({ exercise: next, rows: "", drop: "" });
  const list = chooser(
    "Exercise",
    exercises.map((_, k) => [String(k + 1), ""]),
    String(number),
    open,
  );
  const [tally, verdict] = [el("span", { class: "gn-count" }), spoken("gn-verdict")];
  const last = number === exercises.length;
  const next = button("Next exercise", () => last || open(String(number + 1)), {
    "aria-disabled": last,
  });

  function tick() {
    exercises.forEach(
      (one, k) => (list.options[k].text = `${k + 1}. ${one.title}${isSolved(one) ? " ✓" : ""}`),
    );
    tally.textContent = `${exercises.filter(isSolved).length} of ${exercises.length} solved`;
  }

  /** @type {Judge} */
  function judge(sentence, right = false) {
    verdict.textContent = sentence;
    verdict.dataset.right = String(right);
    next.classList.toggle("gn-primary", right && !last);
    if (right) noteSolved(exercise);
    if (sentence) verdict.scrollIntoView({ block: "nearest" });
    tick();
  }

  const buttons = el("div", { class: "gn-bar" }, next);
  const notes = el("div", { class: "gn-notes" }, buttons, verdict);
  const task = (exercise.kind === "predict" ? prediction : search)(room, exercise, judge, notes);
  buttons.prepend(...task.buttons);
  tick();
  const print = el(
    "div",
    { class: "gn-takeaway" },
    button("Print all", () => window.print()),
  );
  return {
    element: el(
      "div",
      { class: "gn-view gn-exercise" },
      el("div", { class: "gn-bar" }, list, tally, print),
      el("div", { class: "gn-panels" }, task.element),
    ),
    title: `Exercise ${number}: ${exercise.title}`,
    show: task.show,
    paper: () => exerciseSheet("Exercises", exercises, palette),
  };
}

/** @typedef {(sentence: string, right?: boolean) => void} Judge */

/** @param {Room} room @param {Exercise} exercise @param {Judge} judge @param {HTMLElement} notes */
function prediction(room, { matrix, start, target, replies }, judge, notes) {
  const frame = { ...start, why: `${start.why} Pick the row.` };
  const row = (/** @type {number} */ guess) => {
    stage.show({ ...frame, chosen_rows: [guess] });
    judge(replies[guess], guess === target);
  };
  const stage = createStage(matrix, { score_title: "" }, room.course.palette, {
    on: { row, answers: true },
    notes,
  });
  return { element: stage.element, show: () => stage.show(frame), buttons: [] };
}

/** @param {Room} room @param {Exercise} exercise @param {Judge} judge @param {HTMLElement} notes */
function search(room, { kind, matrix, start, target }, judge, notes) {
  const rows = () => (room.place.rows ? indicesIn(room.place.rows, matrix.rows) : start.rows);
  const dropped = () => indicesIn(room.place.drop, matrix.columns);
  const attempt = () => new Attempt(matrix, kind, rows(), dropped());
  const on = {
    row: (/** @type {number} */ row) => room.go({ rows: toggled(rows(), row) }),
    column:
      kind === "trade"
        ? (/** @type {number} */ column) => room.go({ drop: toggled(dropped(), column) })
        : undefined,
  };
  const stage = createStage(matrix, { score_title: "" }, room.course.palette, { on, notes });
  const how =
    kind === "trade"
      ? "Pick rows, and drop a column by its name."
      : "Pick a row to put it in or out.";
  const hint =
    kind === "trade"
      ? "A dropped column pays only if it lets in more than one row. You may also give up rows."
      : "No other row fits, so give up a row that fills columns which other rows need.";

  function check() {
    const tried = attempt();
    if (tried.overfull.length) judge(`Not a network: ${tried.conflict()}`);
    else if (tried.value >= target) judge(`Right: ${tried.size}, and that is the optimum.`, true);
    else
      judge(
        `Not yet: a network of ${tried.size}, and you need ${target}. ${tried.slack() || hint}`,
      );
  }

  function show() {
    stage.show(attempt().frame(`${start.why} ${how}`));
    judge("");
  }

  const again = button("Start again", () => room.go({ rows: "", drop: "" }));
  return {
    element: stage.element,
    show,
    buttons: [button("Check", check, { class: "gn-primary" }), again],
  };
}
