// Type or paste a matrix, or click its cells.
import { createBoard } from "../../../figures/player/board.js";
import { button, el } from "../../../figures/player/dom.js";
import { chosenStudy, matrixChooser } from "../../../figures/player/place.js";
/** @import { Room, View } from "../../../figures/player/types.js" */
/** @import { LearnPage } from "./page.js" */

/** @param {Room} room @param {LearnPage} page @returns {View} */
export function editorMode(room, page) {
  const [study, apply] = [chosenStudy(room), () => page.applyDraft()];
  const text = el("textarea", {
    name: "Matrix text",
    spellcheck: false,
    wrap: "off",
    "aria-label": "Type or paste a matrix",
  });
  text.value = page.draft ?? study.text ?? "";
  text.oninput = () => (page.draft = text.value === study.text ? null : text.value);
  text.onkeydown = ({ key, ctrlKey, metaKey }) =>
    void (key === "Enter" && (ctrlKey || metaKey) && apply());

  /** @param {number} row @param {number} column */
  function cell(row, column) {
    if (page.draft?.trim())
      page.complain("Apply or clear the text in the editor first: a click would overwrite it.");
    else
      page.adopt(
        () => ({ kind: "write", text: chosenStudy(room).text, cell: [row, column] }),
        page.draft,
      );
  }

  const board = createBoard(study.matrix, { score_title: "" }, { cell });
  board.show(study.replays.greedy.frames[0]);
  const explore = () => page.ask(() => ({ kind: "explore", text: chosenStudy(room).text }));
  const bar = el(
    "div",
    { class: "gn-bar" },
    matrixChooser(room),
    button("Apply", apply, { class: "gn-primary", title: "Or press Ctrl + Enter" }),
    button("Replay it", async () => (await apply()) && room.go({ mode: "replay", step: "" })),
    el(
      "div",
      { class: "gn-takeaway" },
      button("Take from Explore", () => page.adopt(() => ({ kind: "take" }), page.draft)),
      button("Open in Explore", async () => (await apply()) && explore()),
    ),
  );
  const help =
    "Type or paste a table, with or without names, or a matrix from LaTeX, MATLAB or NumPy. Or click a cell to switch it. Up to 30 rows × 40 columns.";
  const warnings = (study.warnings ?? []).map((warning) =>
    el("p", { class: "gn-trouble" }, warning),
  );
  const desk = el("div", { class: "gn-desk" }, el("p", {}, help), text, ...warnings);
  const element = el(
    "div",
    { class: "gn-view" },
    bar,
    el("div", { class: "gn-editor" }, desk, board.element),
  );
  return { element, leave: apply };
}
