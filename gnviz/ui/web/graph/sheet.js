// Room for labels on the canvas. A label never covers another, nor a node, nor the edge.

/** @import { Point } from "./types.js" */

const CELL = 3; // pixels
const [INKED, TAKEN] = [1, 2];
const SIDES = [[0, 1], [0, -1], [1, 0], [-1, 0], [1, 1], [-1, 1], [1, -1], [-1, -1]];

/**
 * Centres for a label next to a point, those in the direction of an angle first.
 * @type {(point: Point, gap: number, half: Point, angle: number) => Point[]}
 */
export function beside([x, y], gap, [across, down], angle) {
  /** @param {number[]} side */
  const cost = ([dx, dy]) => Math.abs(dx * dy) * 0.3 - Math.cos(Math.atan2(dy, dx) - angle);
  return SIDES.toSorted((a, b) => cost(a) - cost(b)).map(([dx, dy]) => [x + dx * (gap + across), y + dy * (gap + down)]);
}

export class Sheet {
  /** @param {number} width @param {number} height */
  constructor(width, height) {
    this.columns = Math.floor(width / CELL);
    this.rows = Math.floor(height / CELL);
    this.cells = new Uint8Array(this.columns * this.rows);
  }

  /** @type {(centre: Point, half: Point) => number[]} left, right, top and bottom cell */
  span([x, y], [across, down]) {
    return [x - across, x + across, y - down, y + down].map((at) => Math.floor(at / CELL));
  }

  /** @type {(centre: Point, half: Point) => void} */
  reserve(centre, half) {
    const [left, right, top, bottom] = this.span(centre, half);
    for (let row = Math.max(top, 0); row <= Math.min(bottom, this.rows - 1); row++) {
      const start = row * this.columns;
      this.cells.fill(TAKEN, start + Math.max(left, 0), start + Math.max(Math.min(right + 1, this.columns), 0));
    }
  }

  /** A point of a line, which a label avoids if it can. @param {Point} point */
  ink([x, y]) {
    const [column, row] = [Math.floor(x / CELL), Math.floor(y / CELL)];
    if (column >= 0 && column < this.columns && row >= 0 && row < this.rows) this.cells[row * this.columns + column] ||= INKED;
  }

  /** How much ink a label would cover; infinite if it may not go there. @type {(centre: Point, half: Point) => number} */
  cost(centre, half) {
    const [left, right, top, bottom] = this.span(centre, half);
    if (left < 0 || top < 0 || right >= this.columns || bottom >= this.rows) return Infinity;
    let inked = 0;
    for (let row = top; row <= bottom; row++) {
      for (let at = row * this.columns + left; at <= row * this.columns + right; at++) {
        if (this.cells[at] === TAKEN) return Infinity;
        inked += this.cells[at];
      }
    }
    return inked;
  }

  /**
   * Take the clearest of the centres, the earlier the better, with `room` pixels all round.
   * @type {(centres: Point[], half: Point, room: number) => Point | null}
   */
  claim(centres, half, room) {
    const costs = centres.map((centre, rank) => this.cost(centre, half) + rank);
    const least = Math.min(...costs);
    if (least === Infinity) return null;
    const centre = centres[costs.indexOf(least)];
    this.reserve(centre, [half[0] + room, half[1] + room]);
    return centre;
  }
}
