// What leaves the screen: a step as SVG, a replay as a handout, and exercises on paper.
import { download, el } from "./dom.js";
import { boardPicture, captioned, framed, joined, stepPicture } from "./picture.js";
/** @import { Exercise, Palette, Replay, Study } from "./types.js" */

/** @param {Replay} replay @param {number} step */
function stepTitle(replay, step) {
  return step ? `Step ${step} of ${replay.frames.length - 1}` : "Start";
}

/** @param {Study} study @param {Replay[]} replays @param {number} step @param {Palette} palette */
export function saveStep(study, replays, step, palette) {
  const parts = replays.map((replay) => {
    const at = Math.min(step, replay.frames.length - 1);
    const picture = stepPicture(study.matrix, replay, at, palette);
    return captioned(`${replay.title} · ${stepTitle(replay, at)}`, replay.frames[at].why, picture);
  });
  const name = [study.title, ...replays.map(({ title }) => title), "step", step].join(" ");
  const svg = new XMLSerializer().serializeToString(framed(joined(parts, "y"), name));
  const wellFormed = svg.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, "\ufffd");
  download(
    `${name.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "-")}.svg`,
    wellFormed,
    "image/svg+xml",
  );
}

/** @param {Study} study @param {Replay[]} replays @param {Palette} palette */
export function handout(study, replays, palette) {
  const articles = replays.map((replay) =>
    el(
      "article",
      {},
      el("h1", {}, `${replay.title}: ${study.title}`),
      el("ol", {}, ...replay.listing.map((line) => el("li", {}, line))),
      ...replay.frames.map((frame, step) =>
        el(
          "section",
          {},
          el("p", {}, el("b", {}, `${stepTitle(replay, step)}. `), frame.why),
          framed(stepPicture(study.matrix, replay, step, palette), stepTitle(replay, step)),
        ),
      ),
    ),
  );
  return el("div", { class: "gn-paper" }, ...articles);
}

/**
 * With the solutions, where the exercises carry them.
 * @param {string} title
 * @param {Exercise[]} exercises
 * @param {Palette} palette
 */
export function exerciseSheet(title, exercises, palette) {
  const sections = exercises.map(({ title: kind, matrix, start, solution, trap }, k) => {
    const reading = { score_title: start.line === null ? "" : "Penalty" };
    const boards = [start, ...(solution ? [solution] : [])].map((frame, solved) => {
      const caption = solved ? "Answer" : "Given";
      const svg = framed(
        boardPicture(matrix, frame, reading, palette),
        `${caption}, exercise ${k + 1}`,
      );
      return el("figure", {}, solution && el("figcaption", {}, caption), svg);
    });
    const words = el(
      "div",
      {},
      el("h2", {}, `${k + 1}. ${kind}`),
      el("p", {}, start.why),
      solution && el("p", {}, el("b", {}, "Answer. "), solution.why),
      trap && el("p", {}, trap),
    );
    return el("section", { class: "gn-question" }, words, ...boards);
  });
  return el("div", { class: "gn-paper" }, el("h1", {}, title), ...sections);
}
