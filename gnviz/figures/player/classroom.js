// The modes, and the place in them. The kit and the Learn page each say how an address is written.
import { button, el, spoken } from "./dom.js";
import { exerciseMode } from "./exercises.js";
import { listenForKeys } from "./keys.js";
import { glossaryMode, lessonMode } from "./lessons.js";
import { queryOf } from "./place.js";
import { practiceMode } from "./practice.js";
import { replayMode } from "./replay.js";
/** @import { Course, Place, Room, View } from "./types.js" */

/** @typedef {{title: string, view: (room: Room) => View}} Mode */

/** @type {Record<string, Mode>} */
const MODES = {
  replay: { title: "Replay", view: replayMode },
  practice: { title: "Try it yourself", view: practiceMode },
  lessons: { title: "Lessons", view: lessonMode },
  exercises: { title: "Exercises", view: exerciseMode },
  glossary: { title: "Glossary", view: glossaryMode },
};
const OF_ALL_MODES = ["matrix", "code", "seed", "count"];
const WITH_OWN_MATRICES = ["lessons", "exercises"];
const WITHIN_A_VIEW = ["step", "rows", "drop"]; // changes that add nothing to the history

/** @param {Place} place @param {(key: string) => boolean} test */
const only = (place, test) =>
  Object.fromEntries(Object.entries(place).filter(([key, value]) => value && test(key)));

/** @implements {Room} */
export class Classroom {
  /** @type {Place} */
  place = {};
  /** @type {Record<string, Place>} Where each mode was left. */
  left = {};
  /** @type {View | undefined} */
  view;
  herald = spoken("gn-unseen");
  built = "";
  retry = 0;

  /**
   * @param {Course} course
   * @param {(query: string) => string | null} address Null while the address is another page's.
   * @param {{modes?: Record<string, Mode>, actions?: Element[], notice?: Element}} extras
   */
  constructor(course, address, { modes = {}, actions = [], notice } = {}) {
    this.course = course;
    this.address = address;
    this.modes = { ...MODES, ...modes };
    this.tabs = Object.entries(this.modes).map(([mode, { title }]) =>
      button(title, () => this.enter(mode), { value: mode }),
    );
    this.body = el("div", { class: "gn-body" });
    const top = el(
      "div",
      { class: "gn-top" },
      el("nav", { "aria-label": "Modes" }, ...this.tabs),
      ...actions,
    );
    this.element = el(
      "div",
      { class: "gn-classroom" },
      el("h1", { class: "gn-unseen" }, "Finding the network in a matrix"),
      top,
      notice,
      this.body,
      this.herald,
    );
    for (const [name, colour] of Object.entries(course.palette))
      this.element.style.setProperty(`--gn-${name}`, colour);
    listenForKeys(() => (this.element.isConnected ? this.view?.move : undefined));
    this.prepareForPrinting();
  }

  get mode() {
    const { mode } = this.place;
    return Object.hasOwn(this.modes, mode) && (mode !== "exercises" || this.course.exercises.length)
      ? mode
      : "replay";
  }

  /** @param {string} mode */
  enter(mode) {
    if (mode === this.mode) return;
    this.view?.leave?.();
    this.go({ mode });
  }

  /** @param {Place} changes */
  go = (changes) => {
    const { mode = this.mode } = changes;
    this.visit({ ...(mode === this.mode ? this.place : this.resumed(mode)), ...changes }, true);
  };

  /** A mode as it was left, but on the matrix that is chosen now. @param {string} mode */
  resumed(mode) {
    const [before, now] = [this.left[mode] ?? {}, this.place];
    const sameMatrix = before.matrix === now.matrix && before.code === now.code;
    const stale = sameMatrix || WITH_OWN_MATRICES.includes(mode) ? [] : WITHIN_A_VIEW;
    return {
      ...only(before, (key) => !OF_ALL_MODES.includes(key) && !stale.includes(key)),
      ...only(now, (key) => OF_ALL_MODES.includes(key)),
    };
  }

  /**
   * @param {Place} place
   * @param {boolean} adds Whether another view is a new entry of the history.
   */
  visit(place, adds = false) {
    this.place = place;
    const { mode } = this;
    this.place = this.left[mode] = { mode, ...only(place, (key) => key !== "mode") };
    const lasting = only(this.place, (key) => !WITHIN_A_VIEW.includes(key));
    const identity = JSON.stringify(Object.entries(lasting).sort());
    const changed = identity !== this.built;
    this.built = identity;
    this.write(adds && changed);
    if (changed) this.build(adds);
    else this.view?.show?.();
  }

  /** @param {boolean} adds */
  write(adds) {
    clearTimeout(this.retry);
    const address = this.address(queryOf(this.place));
    if (address === null) return;
    try {
      history[adds ? "pushState" : "replaceState"](history.state, "", address);
    } catch {
      this.retry = window.setTimeout(() => this.write(adds), 2000); // Safari limits the rate
    }
  }

  build(fromTheTop = false) {
    const focused =
      this.body.contains(document.activeElement) && document.activeElement?.getAttribute("name");
    this.view = this.modes[this.mode].view(this);
    this.view.show?.();
    this.body.replaceChildren(this.view.element);
    this.herald.textContent = this.view.title ?? "";
    for (const tab of this.tabs) {
      tab.setAttribute("aria-current", tab.value === this.mode ? "page" : "false");
      tab.hidden = tab.value === "exercises" && !this.course.exercises.length;
    }
    if (focused) {
      const again = this.body.querySelector(`[name="${CSS.escape(focused)}"]`);
      const tab = this.tabs.find(({ value }) => value === this.mode);
      (again instanceof HTMLElement ? again : tab)?.focus({ preventScroll: true });
    }
    if (fromTheTop && this.body.getBoundingClientRect().top < 0) this.element.scrollIntoView();
  }

  prepareForPrinting() {
    /** @type {HTMLElement | undefined} */
    let paper;
    addEventListener("beforeprint", () => {
      paper?.remove();
      paper = this.element.isConnected ? this.view?.paper?.() : undefined;
      paper?.classList.add("gn-for-print");
      if (paper) document.body.append(paper);
    });
    addEventListener("afterprint", () => paper?.remove());
  }
}
