// The rows and columns that a student has picked: their loads, and what to say of them.
import { counted, listed, where } from "./wording.js";
/** @import { Frame, Matrix, Standings } from "./types.js" */

export class Attempt {
  /**
   * @param {Matrix} matrix
   * @param {string} goal "rows", "trade" or "flow"
   * @param {number[]} rows
   * @param {number[]} dropped
   * @param {number[]} weights For the flow goal.
   */
  constructor(matrix, goal, rows, dropped, weights = []) {
    this.matrix = matrix;
    this.goal = goal;
    this.rows = rows;
    this.dropped = goal === "trade" ? dropped : [];
    this.weights = weights;
    this.loads = matrix.columns.map((_, j) => rows.filter((i) => matrix.cells[i][j]).length);
    const kept = where(matrix.columns, (_, j) => !this.dropped.includes(j));
    this.overfull = kept.filter((j) => this.loads[j] > 2);
    this.fitting = where(
      matrix.cells,
      (cells, i) => !rows.includes(i) && kept.every((j) => !cells[j] || this.loads[j] < 2),
    );
    this.needless = this.dropped.filter((j) => this.loads[j] <= 2);
    this.value = rows.length;
    this.size = counted(rows.length, "row");
    if (goal === "trade") {
      this.value += kept.length;
      this.size += ` + ${counted(kept.length, "column")} = ${this.value}`;
    } else if (goal === "flow") {
      this.value = rows.reduce((sum, i) => sum + weights[i], 0);
      this.size += ` and weight ${this.value}`;
    }
  }

  /** @param {string} why @returns {Frame} */
  frame(why) {
    const { rows, loads, dropped, weights: scores } = this;
    return { why, line: null, rows, loads, dropped, scores, chosen_rows: [], chosen_column: null };
  }

  /** Why this is no network. */
  conflict() {
    const { matrix, overfull } = this;
    const [column] = overfull;
    const crowd = listed(
      matrix.rows,
      this.rows.filter((i) => matrix.cells[i][column]),
    );
    const state = `${listed(matrix.columns, overfull)} ${overfull.length > 1 ? "are" : "is"} overfull`;
    const cure =
      this.goal === "trade" ? "Keep 2 of them, or drop the column." : "At most 2 of them can stay.";
    return `${state}. ${overfull.length > 1 ? matrix.columns[column] : "It"} is in ${crowd}. ${cure}`;
  }

  /** What would add to this network at no cost, if anything. */
  slack() {
    if (this.needless.length)
      return `${listed(this.matrix.columns, this.needless)} need not be dropped.`;
    return this.fitting.length ? "There is room for another row." : "";
  }

  /** @param {Standings} standings */
  comment({ bound }) {
    if (!this.rows.length && !this.dropped.length) {
      return this.goal === "trade"
        ? "Pick rows, and drop a column by its name. No column that you keep may have a load above 2."
        : "Pick rows, so that no column has a load above 2.";
    }
    if (this.overfull.length)
      return `${counted(this.rows.length, "row")}, but no network: ${this.conflict()}`;
    if (this.value === bound) return `A network of ${this.size}. That is the optimum!`;
    return `A network of ${this.size}. ${this.slack() || "It is maximal: no other row fits."}`;
  }
}
