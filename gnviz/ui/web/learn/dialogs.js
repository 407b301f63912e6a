// Hand the page to a class: as a link, or as a kit.
import { button, download, el } from "../../../figures/player/dom.js";
import { placeOf, queryOf } from "../../../figures/player/place.js";
/** @import { LearnPage } from "./page.js" */

/** @param {LearnPage} page @param {string} title @param {(Node | false)[]} content */
function showDialog(page, title, ...content) {
  const dialog = el("dialog", { class: "gn-dialog", "aria-label": title });
  const head = el(
    "div",
    { class: "gn-bar" },
    el("h2", {}, title),
    button("Close", () => dialog.close()),
  );
  dialog.append(head, ...content.filter((part) => part !== false));
  dialog.onclose = () => dialog.remove();
  page.classroom.element.append(dialog);
  dialog.showModal();
  return dialog;
}

/** @param {LearnPage} page */
export function shareDialog(page) {
  const { code, ...place } = page.classroom.place;
  const own = place.matrix === "own" && ["replay", "practice", "edit"].includes(place.mode);
  const query = queryOf(own && code ? { ...place, code } : place);
  const field = (/** @type {string} */ label, /** @type {string} */ value) =>
    el(
      "label",
      {},
      label,
      el("input", { readonly: true, value, onfocus: (event) => event.target.select() }),
    );
  const given = el("input", { placeholder: "Paste it here and press Enter" });
  const open = (/** @type {Event} */ event) => {
    event.preventDefault();
    const text = given.value.replace(/\s/g, "").replace(/^.*[?#]|\.$/g, "");
    if (!text) return;
    dialog.close();
    page.follow(placeOf(/(^|&)(mode|code)=/.test(text) ? text : `code=${text}`), true);
  };
  const dialog = showDialog(
    page,
    "Share",
    el(
      "p",
      {},
      "A link holds the matrix and your place in it. It opens in each student's own gnviz; for a class without gnviz, make a class kit.",
    ),
    own &&
      !code &&
      el("p", { class: "gn-trouble" }, "Your matrix is too long for a link, so this one lacks it."),
    field("Link", `${location.origin}${location.pathname}?${query}`),
    field("Code, for a gnviz at another address", query),
    el("form", { onsubmit: open }, el("label", {}, "Open a code or a link", given)),
  );
}

/** @param {LearnPage} page */
export function kitDialog(page) {
  const { course, place } = page.classroom;
  const count = el("input", {
    type: "number",
    min: 0,
    required: true,
    value: course.exercises.length,
  });
  const seed = el("input", { type: "number", min: 0, required: true, value: place.seed ?? 0 });
  const problem = el("p", { class: "gn-trouble", role: "alert" });

  /** @param {string} kind @param {string} name */
  async function save(kind, name) {
    const question = { kind, count: count.value, seed: seed.value, text: course.studies.own?.text };
    problem.textContent = await page.server.ask(
      () => question,
      (reply) => download(name, reply.page, "text/html"),
    );
  }

  function preview() {
    dialog.close();
    const { code = "", matrix = "" } = place;
    page.follow({ mode: "exercises", matrix, code, seed: seed.value, count: count.value }, true);
  }

  const own = course.studies.own ? "your matrix with all its replays, " : "";
  const dialog = showDialog(
    page,
    "Class kit",
    el(
      "p",
      {},
      `One HTML file with ${own}the lessons, the glossary and exercises. It needs no gnviz and no network, and works on a phone.`,
    ),
    el(
      "div",
      { class: "gn-bar" },
      el("label", {}, "Exercises", count),
      el("label", {}, "Seed: another gives other exercises", seed),
    ),
    el(
      "div",
      { class: "gn-bar" },
      button("Download the kit", () => save("kit", "gnviz-kit.html"), { class: "gn-primary" }),
      button("Download the answers", () => save("answers", "gnviz-answers.html")),
      button("See the exercises", preview),
    ),
    problem,
  );
}
