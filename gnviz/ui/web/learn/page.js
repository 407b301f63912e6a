// The Learn page: the kit's classroom, with Python at hand to read a teacher's matrix.
import { Classroom } from "../../../figures/player/classroom.js";
import { button, el } from "../../../figures/player/dom.js";
import { placeOf } from "../../../figures/player/place.js";
import { kitDialog, shareDialog } from "./dialogs.js";
import { editorMode } from "./editor.js";
import { Server } from "./server.js";
/** @import { Course, Place, Study } from "../../../figures/player/types.js" */
/** @import { Component, Reply } from "./server.js" */

/** It outlives a visit to another page, and so do the place and any half-typed matrix. */
export class LearnPage {
  server = new Server();
  path = location.pathname;
  notice = el("div", { class: "gn-notice-bar" });
  /** @type {string | null} What stands in the editor, if it is not yet on the board. */
  draft = null;
  code = ""; // of the teacher's own matrix
  /** @type {Map<string, Study>} By code, so that Back need not wait. */
  studies = new Map();
  drawnWith = "/"; // the seed and count of the exercises
  visits = 0;

  /** @param {Course} course */
  constructor(course) {
    const address = (/** @type {string} */ query) => (this.shown ? `${this.path}?${query}` : null);
    /**
     * What is handed out includes what has just been typed.
     * @param {string} label
     * @param {(page: LearnPage) => void} open
     */
    const action = (label, open) =>
      button(label, async () => {
        if (this.classroom.mode !== "edit" || (await this.applyDraft())) open(this);
      });
    this.classroom = new Classroom(structuredClone(course), address, {
      modes: { edit: { title: "Edit the matrix", view: (room) => editorMode(room, this) } },
      actions: [action("Share", shareDialog), action("Class kit", kitDialog)],
      notice: this.notice,
    });
    addEventListener("popstate", () => this.shown && this.follow(placeOf(location.search)));
  }

  /** @returns {boolean} */
  get shown() {
    return this.classroom.element.isConnected && location.pathname === this.path;
  }

  /** @param {Component} component */
  receive(component) {
    const fresh = this.classroom.element.parentNode !== component.parentElement;
    if (fresh) component.parentElement.append(this.classroom.element);
    this.server.receive(component, fresh);
    if (!fresh) return;
    const place = placeOf(location.search);
    this.follow(place.mode || place.code ? place : this.classroom.place);
  }

  /** Go to a place, once Python has sent what it needs. @param {Place} place */
  async follow(place, adds = false) {
    const [visit, { course }] = [++this.visits, this.classroom];
    const { code, seed = "", count = "" } = place;
    this.complain("");
    if (code && !(place.mode && this.studies.has(code))) {
      // A link without a mode is from the first release, and has its place within its code.
      const take = (/** @type {Reply} */ reply) => {
        this.studies.set(code, reply.study);
        if (!place.mode) place = { ...place, ...reply.place, matrix: "own" };
      };
      if (!(await this.ask(() => ({ kind: "open", code }), take))) place = {};
    }
    if (`${seed}/${count}` !== this.drawnWith) {
      const take = (/** @type {Reply} */ reply) => {
        course.exercises = reply.exercises;
        this.drawnWith = `${seed}/${count}`;
      };
      await this.ask(() => ({ kind: "exercises", seed, count }), take);
    }
    if (visit !== this.visits) return;
    const study = this.studies.get(place.code);
    if (study) [course.studies.own, this.code] = [study, place.code];
    const [drawnSeed, drawnCount] = this.drawnWith.split("/");
    this.classroom.visit({ ...place, code: this.code, seed: drawnSeed, count: drawnCount }, adds);
  }

  /** A text that cannot be read stays in the editor, and the last good matrix on the board. */
  async applyDraft() {
    const { draft } = this;
    return draft === null || this.adopt(() => ({ kind: "write", text: draft }), draft);
  }

  /**
   * Make the matrix that Python answers with the teacher's own.
   * @param {() => object} word
   * @param {string | null} replaced The draft that it takes the place of.
   */
  adopt(word, replaced) {
    this.complain("");
    return this.ask(word, ({ study, code }) => {
      if (this.draft === replaced) this.draft = null;
      this.studies.set(code, study);
      [this.classroom.course.studies.own, this.code] = [study, code];
      this.classroom.built = ""; // a matrix too long for a code changes nothing in the place
      this.classroom.go({ matrix: "own", code, step: "", rows: "", drop: "" });
    });
  }

  /** @param {() => object} word @param {(reply: Reply) => void} take @returns {Promise<boolean>} */
  async ask(word, take = () => {}) {
    const error = await this.server.ask(word, take);
    if (error) this.complain(error);
    return !error;
  }

  /** @param {string} message */
  complain(message) {
    const parts = [
      el("p", { class: "gn-trouble", role: "alert" }, message),
      button("Dismiss", () => this.complain("")),
    ];
    this.notice.replaceChildren(...(message ? parts : []));
  }
}

/** @param {Component} component */
export default function (component) {
  const tab = /** @type {Window & {gnvizLearn?: LearnPage}} */ (window);
  (tab.gnvizLearn ??= new LearnPage(component.data.course)).receive(component);
}
