// Step through one replay, or two side by side.
import { button, chooser, el, shape } from "./dom.js";
import { handout, saveStep } from "./paper.js";
import { chosenStudy, matrixChooser, wholeNumber } from "./place.js";
import { createStage } from "./stage.js";
import { drawTrajectory } from "./trajectory.js";
/** @import { Palette, Replay, Room, Study, View } from "./types.js" */

const USUAL_ALGORITHM = "senju-toyoda";
const PLAY_INTERVAL = 2500; // milliseconds
const ICONS = {
  Start: "M5 4v12M15 4l-6 6 6 6",
  Back: "M13 4l-6 6 6 6",
  End: "M15 4v12M5 4l6 6-6 6",
};

/** @param {Room} room @returns {View} */
export function replayMode(room) {
  const { course, place, go } = room;
  const known = (/** @type {string} */ name) =>
    Object.hasOwn(course.algorithms, name) ? name : "";
  const [first, second] = [known(place.algorithm) || USUAL_ALGORITHM, known(place.versus)];
  const algorithms = Object.entries(course.algorithms);
  /** @type {[string, string][]} */
  const rivals = algorithms.map(([key, title]) => [key, `beside ${title}`]);
  return replayView(room, chosenStudy(room), [first, second].filter(Boolean), [
    matrixChooser(room),
    chooser("Algorithm", algorithms, first, (algorithm) => go({ algorithm, step: "" })),
    chooser("Side by side", [["", "on its own"], ...rivals], second, (versus) =>
      go({ versus, step: "" }),
    ),
  ]);
}

/**
 * @param {Room} room
 * @param {Study} study
 * @param {string[]} names
 * @param {Element[]} choosers
 * @returns {View}
 */
export function replayView(room, study, names, choosers = []) {
  const { palette } = room.course;
  const replays = names.map((name) => study.replays[name]);
  const panels = replays.map((replay) => replayPanel(study, replay, palette, replays.length > 1));
  const last = Math.max(...replays.map(({ frames }) => frames.length - 1));
  const step = () => wholeNumber(room.place.step, last);
  let timer = 0;

  /** @param {number} target */
  function goTo(target, playing = false) {
    const [from, to] = [step(), Math.min(Math.max(target, 0), last)];
    clearTimeout(timer);
    const next = () => (element.isConnected ? goTo(step() + 1, true) : (timer = 0));
    timer = playing && to < last ? window.setTimeout(next, PLAY_INTERVAL) : 0;
    room.go({ step: to ? String(to) : "" });
    return to !== from;
  }

  /** @param {keyof typeof ICONS} name @param {() => void} onclick */
  const iconButton = (name, onclick) =>
    el(
      "button",
      { type: "button", class: "gn-icon", "aria-label": name, title: name, onclick },
      shape(
        "svg",
        { viewBox: "0 0 20 20", "aria-hidden": true },
        shape("path", { d: ICONS[name] }),
      ),
    );
  const backwards = [
    iconButton("Start", () => goTo(0)),
    iconButton("Back", () => goTo(step() - 1)),
  ];
  const forwards = [
    button("Forward", () => goTo(step() + 1), {
      class: "gn-primary",
      title: "Or press →, Space or Page Down",
    }),
    iconButton("End", () => goTo(last)),
  ];
  const toggle = () => (timer ? goTo(step()) : goTo(step() < last ? step() + 1 : 0, true));
  const play = button("Play", toggle, { class: "gn-play" });
  const slider = el("input", { type: "range", max: last, "aria-label": "Step" });
  slider.oninput = () => goTo(Number(slider.value));
  const count = el("span", { class: "gn-count" });
  const element = el(
    "div",
    { class: "gn-view" },
    el(
      "div",
      { class: "gn-bar" },
      ...choosers,
      el("div", { class: "gn-steps" }, ...backwards, ...forwards, play, slider, count),
      el(
        "div",
        { class: "gn-takeaway" },
        button("SVG", () => saveStep(study, replays, step(), palette), {
          title: "Save this step as SVG",
        }),
        button("Handout", () => window.print(), { title: "Print every step" }),
      ),
    ),
    el(
      "div",
      { class: panels.length > 1 ? "gn-panels gn-twins" : "gn-panels" },
      ...panels.map((one) => one.element),
    ),
  );

  function show() {
    // A button that is `disabled` would lose the focus.
    for (const control of backwards) control.setAttribute("aria-disabled", String(step() === 0));
    for (const control of forwards) control.setAttribute("aria-disabled", String(step() === last));
    play.textContent = timer ? "Pause" : "Play";
    slider.value = String(step());
    count.textContent = `Step ${step()} of ${last}`;
    for (const panel of panels) panel.show(step());
  }

  return {
    element,
    show,
    move: (steps) => goTo(step() + steps),
    paper: () => handout(study, replays, palette),
  };
}

/** @param {Study} study @param {Replay} replay @param {Palette} palette @param {boolean} named */
function replayPanel(study, replay, palette, named) {
  const lines = replay.listing.map((line) => el("li", {}, line));
  const notes = el("ol", { class: "gn-notes", "aria-label": replay.title }, ...lines);
  const chart = replay.trajectory.length ? el("div", { class: "gn-chart" }) : undefined;
  const stage = createStage(study.matrix, replay, palette, {
    notes,
    chart,
    twin: named ? replay.title : "",
  });

  /** The shorter of two replays waits at its end. @param {number} step */
  function show(step) {
    const at = Math.min(step, replay.frames.length - 1);
    const frame = replay.frames[at];
    stage.show(frame);
    lines.forEach((line, k) =>
      line.setAttribute("aria-current", k === frame.line ? "step" : "false"),
    );
    chart?.replaceChildren(drawTrajectory(replay, at, palette));
  }

  return { element: stage.element, show };
}
