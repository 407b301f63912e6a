// Which part of the graph is in sight, and so where each mark lies on the canvas.

/** @import { Graph, Mark, Point } from "./types.js" */
/** @typedef {[number, number, number, number, number, number]} Curve start, control point, end */

const LONGEST_STEP = 230; // pixels from a node to the next, so that a tiny graph is not blown up
const DETAILED_GAP = 17;
const SHARES = Array.from({ length: 33 }, (_, step) => step / 32);
const REACH = 6; // pixels by which a pointer may miss

/** @type {(value: number, low: number, high: number) => number} */
export const between = (value, low, high) => Math.min(Math.max(value, low), high);

/** @type {(curve: Curve, share: number) => Point} */
export function pointOn([x0, y0, x1, y1, x2, y2], share) {
  const [a, b, c] = [(1 - share) ** 2, 2 * share * (1 - share), share ** 2];
  return [a * x0 + b * x1 + c * x2, a * y0 + b * y1 + c * y2];
}

/** @type {(point: Point, from: Point, to: Point) => number} */
function distanceToLine([x, y], [x0, y0], [x1, y1]) {
  const [dx, dy] = [x1 - x0, y1 - y0];
  const share = between(((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy || 1), 0, 1);
  return Math.hypot(x - x0 - share * dx, y - y0 - share * dy);
}

export class Camera {
  width = 1;
  height = 1;
  zoom = 1; // times the scale at which the whole graph fits
  fitting = 1;
  tall = 1; // the graph bears some stretching, to fill the canvas

  /** @param {Graph} graph */
  constructor(graph) {
    this.graph = graph;
    const { x, y } = graph.nodes;
    this.box = [Math.min(...x), Math.max(...x), Math.min(...y), Math.max(...y)];
    /** @type {Point} */
    this.centre = this.middle;
    this.small = x.length <= graph.mostNamed;
  }

  /** @returns {Point} */
  get middle() {
    const [left, right, top, bottom] = this.box;
    return [(left + right) / 2, (top + bottom) / 2];
  }

  /** @type {(width: number, height: number, widestName: number) => void} */
  resize(width, height, widestName) {
    const [left, right, top, bottom] = this.box;
    const few = this.graph.nodes.x.length <= 12;
    const [across, down] = this.small ? [between(widestName + 24, 70, width / (few ? 5 : 8)), few ? 46 : 26] : [16, 12];
    const scales = [(width - 2 * across) / (right - left), (height - 2 * down) / (bottom - top)];
    const [wide, high] = scales.map((scale) => between(scale, 1e-6, LONGEST_STEP));
    const tall = few ? 1 : between(high / wide, 0.8, 1.25);
    Object.assign(this, { width, height, tall, fitting: Math.min(wide, high / tall) });
  }

  get scale() {
    return this.fitting * this.zoom;
  }

  get gap() {
    return this.graph.gap * this.scale * Math.sqrt(this.tall);
  }

  get radius() {
    return between(this.gap * 0.3, 1.3, this.small || this.gap > 80 ? 7.5 : 6);
  }

  /** Whether there is room for stubs. */
  get detailed() {
    return this.gap >= DETAILED_GAP;
  }

  reset() {
    Object.assign(this, { zoom: 1, centre: this.middle });
  }

  /** @type {(factor: number, fixed?: Point) => void} */
  zoomBy(factor, [x, y] = [this.width / 2, this.height / 2]) {
    const before = this.scale;
    this.zoom = between(this.zoom * factor, 1, Math.max(4, 600 / (this.graph.gap * this.fitting)));
    const growth = this.scale / before - 1;
    this.drag((this.width / 2 - x) * growth, (this.height / 2 - y) * growth);
    if (this.zoom === 1) this.reset();
  }

  /** @type {(right: number, down: number) => void} */
  drag(right, down) {
    const [[x, y], [x0, x1, y0, y1]] = [this.centre, this.box];
    this.centre = [between(x - right / this.scale, x0, x1), between(y - down / this.scale / this.tall, y0, y1)];
  }

  /** Go to a node, near enough for names. @param {number} node */
  visit(node) {
    if (this.small) return this.reset();
    this.zoom = Math.max(this.zoom, 30 / (this.graph.gap * this.fitting));
    if (this.zoom > 1) this.centre = [this.graph.nodes.x[node], this.graph.nodes.y[node]];
  }

  /** @type {(node: number) => Point} */
  node(node) {
    const [{ x, y }, { scale, tall, centre }] = [this.graph.nodes, this];
    return [(x[node] - centre[0]) * scale + this.width / 2, (y[node] - centre[1]) * scale * tall + this.height / 2];
  }

  /** @type {(point: Point) => boolean} */
  sees([x, y]) {
    return x >= 0 && x <= this.width && y >= 0 && y <= this.height;
  }

  /** From rim to rim, or null if it is out of sight. @type {(stroke: number) => Curve | null} */
  curve(stroke) {
    const { tail, head, lane, lanes } = this.graph.strokes;
    const [[x0, y0], [x2, y2]] = [this.node(tail[stroke]), this.node(head[stroke])];
    const length = Math.hypot(x2 - x0, y2 - y0) || 1;
    const bend = (lane[stroke] * Math.min(40, length * Math.min(0.25, 1.2 / lanes[stroke]))) / length;
    const [x1, y1] = [(x0 + x2) / 2 - (y2 - y0) * bend, (y0 + y2) / 2 + (x2 - x0) * bend];
    const hidden = Math.max(x0, x1, x2) < 0 || Math.min(x0, x1, x2) > this.width;
    if (hidden || Math.max(y0, y1, y2) < 0 || Math.min(y0, y1, y2) > this.height) return null;
    const rim = Math.min(this.radius + 1, length / 3) / (Math.hypot(x1 - x0, y1 - y0) || 1);
    return [x0 + (x1 - x0) * rim, y0 + (y1 - y0) * rim, x1, y1, x2 + (x1 - x2) * rim, y2 + (y1 - y2) * rim];
  }

  /** The shares of the way between which a curve is in sight. @type {(curve: Curve) => [number, number] | null} */
  inSight(curve) {
    const shares = SHARES.filter((share) => this.sees(pointOn(curve, share)));
    return shares.length > 1 ? [shares[0], shares[shares.length - 1]] : null;
  }

  /** Its end at the node, and then its free end. @type {(stub: number) => [Point, Point]} */
  stub(stub) {
    const { node, angle } = this.graph.stubs;
    const [x, y] = this.node(node[stub]);
    /** @type {(far: number) => Point} */
    const out = (far) => [x + far * Math.cos(angle[stub]), y + far * Math.sin(angle[stub])];
    return [out(this.radius + 1), out(this.radius + 1 + Math.min(22, this.gap * 0.4))];
  }

  /** @type {(pixel: Point) => [number, number]} the nearest node, and how far it is */
  nearestNode([x, y]) {
    const distances = this.graph.nodes.x.map((_, node) => {
      const [nodeX, nodeY] = this.node(node);
      return Math.hypot(nodeX - x, nodeY - y);
    });
    const least = Math.min(...distances);
    return [distances.indexOf(least), least];
  }

  /** @type {(pixel: Point) => Mark | null} */
  markAt(pixel) {
    const [node, distance] = this.nearestNode(pixel);
    if (distance <= this.radius + (this.detailed ? 2 : REACH)) return { kind: "node", at: node };
    /** @type {Mark | null} */
    let found = null;
    let least = REACH;
    /** @type {(kind: Mark["kind"], at: number, from: Point, to: Point) => void} */
    const consider = (kind, at, from, to) => {
      const far = distanceToLine(pixel, from, to);
      if (far < least) [least, found] = [far, { kind, at }];
    };
    this.graph.strokes.lane.forEach((lane, stroke) => {
      const [curve, pieces] = [this.curve(stroke), lane ? 6 : 1];
      for (let k = 0; curve && k < pieces; k++) {
        consider("stroke", stroke, pointOn(curve, k / pieces), pointOn(curve, (k + 1) / pieces));
      }
    });
    if (this.detailed) this.graph.stubs.node.forEach((_, stub) => consider("stub", stub, ...this.stub(stub)));
    return found;
  }
}
