// The lessons, and the glossary.
import { button, chooser, el } from "./dom.js";
import { practiceView } from "./practice.js";
import { replayView } from "./replay.js";
/** @import { Room, View } from "./types.js" */

/** @param {Room} room @returns {View} */
export function lessonMode(room) {
  const { lessons, studies, algorithms } = room.course;
  const number = Math.max(
    0,
    lessons.findIndex(({ key }) => key === room.place.lesson),
  );
  const lesson = lessons[number];
  const study = studies[lesson.matrix];
  const example = lesson.replays.length
    ? replayView(room, study, lesson.replays)
    : practiceView(room, study, lesson.goal, { program: lesson.shows_program });
  const fresh = { step: "", rows: "", drop: "" };
  const open = (/** @type {string} */ key) => room.go({ ...fresh, lesson: key });

  /** @param {number} by */
  function turn(by) {
    if (lessons[number + by]) open(lessons[number + by].key);
    return !!lessons[number + by];
  }

  const [algorithm = "", versus = ""] = lesson.replays.filter((name) => name in algorithms);
  const adopt = () =>
    room.go({ ...fresh, mode: "replay", matrix: lesson.matrix, algorithm, versus });
  const text = el(
    "div",
    { class: "gn-text", tabindex: 0, role: "group", "aria-label": "The lesson" },
    el("h2", {}, lesson.title),
    ...lesson.text.split("\n\n").map((paragraph) => el("p", {}, ...emphasized(paragraph))),
    el("p", { class: "gn-task" }, el("b", {}, "Try it. "), ...emphasized(lesson.task)),
  );
  const bar = el(
    "div",
    { class: "gn-bar" },
    chooser(
      "Lesson",
      lessons.map(({ key, title }, k) => [key, `${k + 1}. ${title}`]),
      lesson.key,
      open,
    ),
  );
  const onward = el(
    "div",
    { class: "gn-bar gn-onward" },
    button("Next lesson", () => turn(1), { "aria-disabled": number + 1 === lessons.length }),
    button("Open in Replay", adopt),
  );
  return {
    ...example,
    title: `Lesson ${number + 1}: ${lesson.title}`,
    element: el("div", { class: "gn-lesson" }, bar, text, example.element, onward),
    // A clicker carries on from one lesson to the next.
    move: (steps) => example.move?.(steps) || (Math.abs(steps) === 1 && turn(steps)),
  };
}

/** @param {string} text With **bold** and *italic*. */
function emphasized(text) {
  return text.split(/(\*\*.+?\*\*|\*.+?\*)/).map((part, k) => {
    if (k % 2 === 0) return part;
    return el(part.startsWith("**") ? "b" : "i", {}, part.replaceAll("*", ""));
  });
}

/** @param {Room} room @returns {View} */
export function glossaryMode({ course }) {
  const entries = Object.entries(course.glossary).map(([term, meaning]) =>
    el("div", {}, el("dt", {}, `${term}.`), " ", el("dd", {}, meaning)),
  );
  return { element: el("dl", { class: "gn-terms" }, ...entries) };
}
