// What each row, column and cell of a frame is, for the board on the screen and the one on paper.
/** @import { Frame, Reading } from "./types.js" */

export const SHORT_NAME = 2; // letters, which could not be read if struck through

/** @param {Frame} frame @param {Reading} reading @param {number} column */
export function columnKind(frame, reading, column) {
  if (frame.dropped.includes(column)) return reading.crosses_off ? "crossed" : "dropped";
  return frame.loads[column] > 2 ? "overfull" : frame.loads[column] === 2 ? "full" : "open";
}

/**
 * The colour of a nonzero.
 * @param {Frame} frame
 * @param {Reading} reading
 * @param {number} row
 * @param {number} column
 */
export function cellKind(frame, reading, row, column) {
  const kind = columnKind(frame, reading, column);
  if (!frame.rows.includes(row) || kind === "crossed") return "out";
  return kind === "dropped" || kind === "overfull" ? kind : "network";
}

/** @param {Reading} reading */
export function loadTitle(reading) {
  return reading.crosses_off ? "Rows left" : "Load";
}

/**
 * Each kind of mark, with its meaning.
 * @param {Frame} frame
 * @param {Reading} reading
 */
export function keyOf(frame, reading) {
  const chosen = frame.chosen_rows.length > 0;
  const entries = [
    ["network", reading.crosses_off ? "left" : "in"],
    ["out", reading.crosses_off ? "crossed off" : "out"],
    ["overfull", "overfull (over 2)"],
    ["full", reading.crosses_off ? "" : "full (2)"],
    ["dropped", frame.dropped.length && !reading.crosses_off ? "dropped" : ""],
    ["chosen", chosen ? "chosen now" : ""],
  ];
  return entries.filter(([, meaning]) => meaning);
}
