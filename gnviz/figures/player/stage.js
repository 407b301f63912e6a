// A sentence, the board and its graph: the one picture of replays, lessons and practice.
import { createBoard } from "./board.js";
import { el, spoken } from "./dom.js";
import { drawGraph } from "./graph.js";
/** @import { Handlers } from "./board.js" */
/** @import { Frame, Matrix, Palette, Reading } from "./types.js" */

const TALL = 12; // rows, above which the board needs the whole height

/**
 * @param {Matrix} matrix
 * @param {Reading} reading
 * @param {Palette} palette
 * @param {{on?: Handlers, notes?: HTMLElement, chart?: HTMLElement, twin?: string}} extras `twin` names one of two.
 */
export function createStage(matrix, reading, palette, { on, notes, chart, twin } = {}) {
  const board = createBoard(matrix, reading, on);
  const why = spoken("gn-why");
  const graph = el("div", { class: "gn-drawing" });
  const shapes = [
    matrix.rows.length > TALL && "tall",
    matrix.columns.length > 16 && "broad",
    chart && "charted",
  ];
  const element = el(
    "div",
    { class: "gn-stage", "data-shape": shapes.filter(Boolean).join(" ") },
    why,
    board.element,
    notes,
    chart,
    graph,
  );

  /** @param {Frame} frame */
  function show(frame) {
    const speaker = twin ? `${twin}. ` : "";
    // A screen reader would say an unchanged sentence again.
    if (why.textContent !== speaker + frame.why) {
      why.replaceChildren(el("b", {}, speaker), ...withWholeTerms(frame.why));
    }
    board.show(frame);
    graph.replaceChildren(drawGraph(matrix, frame, palette, !!twin));
  }

  return { element, show };
}

/** A line may break within a sum, but not within a term such as (3 − 2). @param {string} text */
function withWholeTerms(text) {
  const parts = text.split(/(\(\d+ [−+] \d\))/);
  return parts.map((part, k) => (k % 2 ? el("span", { class: "gn-term" }, part) : part));
}
