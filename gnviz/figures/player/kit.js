// The class kit and its answer sheet, each a page of its own.
import { Classroom } from "./classroom.js";
import { exerciseSheet } from "./paper.js";
import { placeOf } from "./place.js";

const content = JSON.parse(document.getElementById("content")?.textContent ?? "");
const main = /** @type {HTMLElement} */ (document.querySelector("main"));

if (content.studies) {
  const classroom = new Classroom(content, (query) => `#${query}`);
  main.replaceChildren(classroom.element);
  const follow = () => classroom.visit(placeOf(location.hash));
  addEventListener("popstate", follow);
  follow();
} else {
  main.replaceChildren(exerciseSheet(document.title, content.exercises, content.palette));
}
