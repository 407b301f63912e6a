// Reading a place. Anything may stand in an address, so what is unknown falls back to the default.
import { chooser } from "./dom.js";
/** @import { Place, Room } from "./types.js" */

// Whatever else stands in an address, such as a server's key, must not get into a shared link.
const PLACE_KEYS =
  "mode matrix algorithm versus step goal rows drop lesson exercise seed count code".split(" ");

/** @param {string} query @returns {Place} */
export function placeOf(query) {
  const given = [...new URLSearchParams(query.replace(/^[?#]/, ""))];
  return Object.fromEntries(given.filter(([key]) => PLACE_KEYS.includes(key)));
}

/** @param {Place} place */
export function queryOf(place) {
  return String(new URLSearchParams(place));
}

/** @param {string | undefined} text @param {number} most */
export function wholeNumber(text, most) {
  return /^\d+$/.test(text ?? "") ? Math.min(Number(text), most) : 0;
}

/**
 * Indices are written as 0.2.5, and none at all as a dash.
 * @param {string | undefined} text
 * @param {unknown[]} names
 */
export function indicesIn(text, names) {
  const given = (text ?? "").split(".");
  return [...names.keys()].filter((index) => given.includes(String(index)));
}

/** @param {number[]} indices @param {number} index */
export function toggled(indices, index) {
  const others = indices.filter((other) => other !== index);
  return (
    (others.length < indices.length ? others : [...others, index].sort((a, b) => a - b)).join(
      ".",
    ) || "-"
  );
}

/** @param {Room} room */
export function chosenKey({ course, place }) {
  return Object.hasOwn(course.studies, place.matrix)
    ? place.matrix
    : Object.keys(course.studies)[0];
}

/** @param {Room} room */
export function chosenStudy(room) {
  return room.course.studies[chosenKey(room)];
}

/** @param {Room} room */
export function matrixChooser(room) {
  /** @type {[string, string][]} */
  const titles = Object.entries(room.course.studies).map(([key, { title }]) => [key, title]);
  return chooser("Matrix", titles, chosenKey(room), (matrix) =>
    room.go({ matrix, step: "", rows: "", drop: "" }),
  );
}
