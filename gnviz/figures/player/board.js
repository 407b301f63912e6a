// A matrix as a table, with its loads below and its scores beside it.
import { el } from "./dom.js";
import { SHORT_NAME, cellKind, columnKind, keyOf, loadTitle } from "./marks.js";
import { figure } from "./wording.js";
/** @import { Frame, Matrix, Reading } from "./types.js" */

const [LEAST_FONT, TRIAL_FONT, MOST_FONT] = [12, 20, 28];
const [KEY_LINE, KEY_WIDTH] = [1.5, 28]; // ems
// Each style, the plainest first, with the type that is large enough to settle for it.
const STYLES = Object.entries({
  "": 20,
  low: 20,
  narrow: 17,
  "narrow low": 16,
  "narrow turned": 16,
  "narrow low turned": 16,
});

/**
 * @typedef {object} Handlers What can be clicked.
 * @property {(row: number) => void} [row]
 * @property {(column: number) => void} [column]
 * @property {(row: number, column: number) => void} [cell]
 * @property {boolean} [answers] A click on a row names it, and does not pick it.
 */

/** @param {Matrix} matrix @param {Reading} reading @param {Handlers} on */
export function createBoard(matrix, reading, on = {}) {
  const heads = matrix.columns.map((name, j) => {
    const click = on.column && (() => on.column?.(j));
    return heading("col", name, matrix.column_labels[j], click);
  });
  const lines = matrix.cells.map((values, i) => {
    const head = heading("row", matrix.rows[i], matrix.row_labels[i], on.row && (() => {}));
    const cells = values.map((value, j) => {
      const onclick = on.cell && (() => on.cell?.(i, j));
      return el("td", { onclick }, value !== 0 && figure(value));
    });
    const score = el("td", { class: "gn-penalty" });
    const onclick = on.row && (() => on.row?.(i));
    const tr = el("tr", { onclick }, head.cell, ...cells, !!reading.score_title && score);
    return { tr, head, cells, score };
  });
  const loads = matrix.columns.map(() => el("td"));
  const scoreHead = !!reading.score_title && el("th", { class: "gn-penalty" }, reading.score_title);
  const table = el(
    "table",
    { class: "gn-board", "data-picks": on.row ? "rows" : on.cell ? "cells" : null },
    el("thead", {}, el("tr", {}, el("td"), ...heads.map(({ cell }) => cell), scoreHead)),
    el("tbody", {}, ...lines.map(({ tr }) => tr)),
    el("tfoot", {}, el("tr", {}, el("th", { scope: "row" }, loadTitle(reading)), ...loads)),
  );
  const key = el("div", { class: "gn-marks", "aria-hidden": true });
  const easel = el(
    "div",
    { class: "gn-matrix", role: "group", "aria-label": "The matrix" },
    table,
    key,
  );
  new ResizeObserver(() => requestAnimationFrame(() => fit(easel, table))).observe(easel);

  /** @param {Frame} frame */
  function show(frame) {
    heads.forEach(({ cell, control, state }, j) => {
      const kind = columnKind(frame, reading, j);
      cell.className = loads[j].className = kind + (j === frame.chosen_column ? " chosen" : "");
      loads[j].textContent = String(frame.loads[j]);
      control?.setAttribute("aria-pressed", String(kind !== "dropped"));
      state.textContent = kind === "open" ? "" : `, ${kind}`;
    });
    lines.forEach(({ tr, head, cells, score }, i) => {
      const inside = frame.rows.includes(i);
      tr.className = (inside ? "in" : "out") + (frame.chosen_rows.includes(i) ? " chosen" : "");
      if (on.row && !on.answers) head.control?.setAttribute("aria-pressed", String(inside));
      else head.state.textContent = inside ? ", in" : ", out";
      score.textContent = String(frame.scores[i] ?? "");
      cells.forEach((cell, j) => {
        cell.className = matrix.cells[i][j] ? cellKind(frame, reading, i, j) : "";
      });
    });
    const entries = keyOf(frame, reading);
    key.replaceChildren(
      ...entries.map(([kind, text]) => el("span", {}, el("i", { class: kind }), text)),
    );
  }

  return { element: easel, show };
}

/**
 * @param {string} scope
 * @param {string} name
 * @param {string} label
 * @param {(() => void) | undefined} onclick
 */
function heading(scope, name, label, onclick) {
  const cut = label !== name;
  const text = el("bdi", { "aria-hidden": cut || null }, label);
  const parts = [text, cut && el("span", { class: "gn-unseen" }, name)];
  const control = onclick && el("button", { type: "button", onclick }, ...parts);
  const state = el("span", { class: "gn-unseen" });
  const cell = el(
    "th",
    { scope, title: cut ? name : null, "data-short": label.length <= SHORT_NAME || null },
    ...(control ? [control] : parts),
    state,
  );
  return { cell, control, state };
}

/**
 * Take the largest type at which the table fits. Below the least, it scrolls instead.
 * @param {HTMLElement} easel
 * @param {HTMLElement} table
 */
function fit(easel, table) {
  if (!easel.offsetWidth) return;
  const boxed = getComputedStyle(easel).contain.includes("size");
  const around = parseFloat(getComputedStyle(easel).fontSize);
  const key = KEY_LINE * around * (easel.offsetWidth < KEY_WIDTH * around ? 2 : 1) + 4;
  const trial = (/** @type {[string, number]} */ [style, enough]) => {
    table.dataset.style = style;
    const across = (easel.offsetWidth - 10) / table.offsetWidth;
    const down = boxed ? (easel.offsetHeight - key) / table.offsetHeight : 1.15;
    return { style, enough, font: TRIAL_FONT * Math.min(across, down) };
  };
  table.style.fontSize = `${TRIAL_FONT}px`;
  const trials = STYLES.map(trial);
  const best =
    trials.find(({ font, enough }) => font >= enough) ??
    trials.reduce((one, other) => (other.font > one.font * 1.08 ? other : one));
  const least = boxed ? LEAST_FONT : LEAST_FONT + 2;
  table.dataset.style = best.style;
  table.style.fontSize = `${Math.min(Math.max(best.font, least), MOST_FONT).toFixed(1)}px`;
  if (best.font < least) easel.tabIndex = 0;
  else easel.removeAttribute("tabindex");
}
