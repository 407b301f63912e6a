// The rows that are in, on a ring. A column is an arc, a stub or, if overfull, a diamond.
import { shape } from "./dom.js";
import { FONT_FAMILY, Sheet, lettered } from "./lettering.js";
import { counted, figure, listed, where } from "./wording.js";
/** @import { Point } from "./lettering.js" */
/** @import { Frame, Matrix, Palette } from "./types.js" */

const [GRAPH_FONT, MINOR_FONT, RADIUS, STUB, KEY_HEIGHT] = [18, 15, 9, 30, 22];

/** @param {Point} at @param {number} angle @param {number} length */
const moved = (at, angle, length) => ({
  x: at.x + Math.cos(angle) * length,
  y: at.y + Math.sin(angle) * length,
});
/** @param {Point} from @param {Point} to */
const bearing = (from, to) => Math.atan2(to.y - from.y, to.x - from.x);
/** @param {Point} a @param {Point} b */
const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
/** @param {Point[]} points */
const spelt = (...points) => points.map(({ x, y }) => `${x.toFixed(1)},${y.toFixed(1)}`).join(" ");

/** The width and height of a matrix's graph. @param {Matrix} matrix */
export function graphSize(matrix, small = false) {
  const scale =
    Math.min(Math.max(0.88, Math.sqrt(matrix.rows.length / 10)), 1.4) * (small ? 0.78 : 1);
  return [Math.round(480 * scale), Math.round(370 * scale) + (small ? 0 : KEY_HEIGHT)];
}

/**
 * A `small` one has larger type for its size, and no key.
 * @param {Matrix} matrix
 * @param {Frame} frame
 * @param {Palette} palette
 */
export function drawGraph(matrix, frame, palette, small = false) {
  return new GraphDrawing(matrix, frame, palette, small).svg();
}

class GraphDrawing {
  /** @type {(() => Element | null)[]} Written once every mark has its place. */
  labels = [];
  /** @type {Set<string>} The kinds of mark that need a word. */
  used = new Set();

  /** @param {Matrix} matrix @param {Frame} frame @param {Palette} palette @param {boolean} small */
  constructor(matrix, frame, palette, small) {
    this.matrix = matrix;
    this.frame = frame;
    this.palette = palette;
    this.small = small;
    this.size = graphSize(matrix, small);
    const [width, height] = [this.size[0], this.size[1] - (small ? 0 : KEY_HEIGHT)];
    this.sheet = new Sheet(width, height);
    this.centre = { x: width / 2, y: height / 2 };
    this.outwards = matrix.seats.map((seat) => Math.PI * (1 + (2 * seat) / matrix.seats.length));
    this.places = this.outwards.map((angle) => ({
      x: width / 2 + Math.cos(angle) * (width / 2 - (small ? 66 : 78)),
      y: height / 2 + Math.sin(angle) * (height / 2 - (small ? 36 : 50)),
    }));
    this.ends = matrix.columns.map((_, j) =>
      frame.dropped.includes(j) ? [] : frame.rows.filter((i) => matrix.cells[i][j]),
    );
  }

  svg() {
    const { frame, ends } = this;
    const [arcs, overfull] = [where(ends, (e) => e.length === 2), where(ends, (e) => e.length > 2)];
    const nodes = [...new Set([...frame.rows, ...frame.chosen_rows])].map((row) => this.node(row));
    const hubs = overfull.map((column) => this.hub(column));
    const lines = [
      ...arcs.map((column) => this.arc(column, arcs)),
      ...frame.rows.flatMap((row) => this.stubs(row)),
    ];
    const conflict = overfull.length ? listed(this.matrix.columns, overfull) : "none";
    const sizes = `${counted(frame.rows.length, "row")} and ${counted(arcs.length, "arc")}`;
    return shape(
      "svg",
      {
        class: "gn-ring",
        viewBox: `0 0 ${this.size.join(" ")}`,
        role: "img",
        "aria-label": `A graph of ${sizes}. Overfull columns: ${conflict}.`,
        "font-family": FONT_FAMILY,
      },
      ...lines,
      ...hubs,
      ...nodes,
      ...this.labels.map((write) => write()),
      !this.small && this.key(),
      !nodes.length && lettered("The graph has no rows", this.centre, GRAPH_FONT),
    );
  }

  key() {
    const entries = [
      ["arrow", "→", "arc ×gain", this.palette.out],
      ["dashes", "- -", "arc with no direction", this.palette.out],
      ["hub", "◆", "overfull column", this.palette.overfull],
    ].filter(([kind]) => this.used.has(kind));
    const text = lettered("", { x: this.centre.x, y: this.size[1] - KEY_HEIGHT / 2 }, 14);
    entries.forEach(([, sign, meaning, fill], k) => {
      text.append(
        shape("tspan", { fill, dx: k ? 12 : 0, "font-weight": "bold" }, sign),
        ` ${meaning}`,
      );
    });
    return text;
  }

  /** @param {number} row */
  node(row) {
    const [at, inside] = [this.places[row], this.frame.rows.includes(row)];
    const rim = this.frame.chosen_rows.includes(row) ? this.palette.chosen : null;
    const label = this.matrix.row_labels[row];
    const write = (/** @type {string} */ text) =>
      this.sheet.beside(text, GRAPH_FONT, at, RADIUS + 4, this.outwards[row], true);
    this.sheet.reserve(at, RADIUS + 2);
    this.labels.push(() => write(label) ?? write(`…${label.slice(-6)}`));
    const dot = shape("circle", { cx: at.x, cy: at.y, r: RADIUS, stroke: rim, "stroke-width": 5 });
    const fill = inside ? this.palette.network : "none";
    return mark(inside ? "node" : "coming", this.matrix.rows[row], fill, dot);
  }

  /** Amid its rows, and clear of the other marks. @param {number} column */
  hub(column) {
    const ends = this.ends[column].map((row) => this.places[row]);
    const mean = (/** @type {"x" | "y"} */ axis) =>
      ends.reduce((sum, end) => sum + end[axis], 0) / ends.length;
    const spots = Array.from({ length: 50 }, (_, k) =>
      moved({ x: mean("x"), y: mean("y") }, 2.4 * k, 19 * Math.sqrt(k)),
    );
    const room = (/** @type {Point} */ spot) =>
      Math.min(56, ...this.sheet.taken.map((box) => distance(box, spot)));
    const inRing = spots.filter((spot) => distance(spot, this.centre) < this.centre.x - 100);
    const at = (inRing.length ? inRing : spots).reduce((a, b) => (room(b) > room(a) ? b : a));
    const chosen = column === this.frame.chosen_column;
    const colour = chosen ? this.palette.chosen : this.palette.overfull;
    const label = this.matrix.column_labels[column];
    this.sheet.reserve(at, RADIUS + 1);
    this.used.add("hub");
    this.labels.push(() => this.sheet.beside(label, MINOR_FONT, at, RADIUS + 2, Math.PI / 2));
    const spokes = ends.map((end) => `M${spelt(at, end)}`).join("");
    const corners = [0, 1, 2, 3].map((k) => moved(at, (k * Math.PI) / 2, RADIUS + 2));
    return mark(
      "overfull",
      `${this.matrix.columns[column]}: overfull, in ${ends.length} rows`,
      colour,
      stroke(spokes, colour, { "stroke-width": chosen ? 3.5 : 1.8, opacity: 0.8 }),
      shape("polygon", { points: spelt(...corners) }),
    );
  }

  /**
   * It leaves the row where it is positive.
   * @param {number} column
   * @param {number[]} arcs
   */
  arc(column, arcs) {
    const pair = this.ends[column];
    const parallel = arcs.filter((other) => String(this.ends[other]) === String(pair));
    const [a, b] = pair.map((row) => this.places[row]);
    const lane = parallel.indexOf(column) - (parallel.length - 1) / 2;
    const middle = { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 };
    const bend = moved(
      middle,
      bearing(a, b) + Math.PI / 2,
      lane * Math.min(52, 170 / parallel.length),
    );
    const [tail, head] = this.entry(pair[0], column) > 0 ? pair : pair.toReversed();
    const gain = -this.entry(head, column) / this.entry(tail, column);
    const [from, to] = [tail, head].map((row) =>
      moved(this.places[row], bearing(this.places[row], bend), RADIUS + 2),
    );
    const along = [0.5, 0.4, 0.6, 0.3, 0.7].map((t) => ({
      x: (1 - t) ** 2 * from.x + 2 * t * (1 - t) * bend.x + t * t * to.x,
      y: (1 - t) ** 2 * from.y + 2 * t * (1 - t) * bend.y + t * t * to.y,
    }));
    const factor = gain > 0 && gain !== 1 ? ` ×${figure(gain)}` : "";
    const label = this.matrix.column_labels[column] + factor;
    const inwards = bearing(middle, this.centre);
    this.used.add(gain > 0 ? "arrow" : "dashes");
    if (gain > 0) this.sheet.reserve(moved(to, bearing(to, bend), 7), 5);
    this.labels.push(
      () =>
        this.sheet.write(label, MINOR_FONT, along) ??
        this.sheet.beside(label, MINOR_FONT, along[0], 4, inwards),
    );
    const colour = column === this.frame.chosen_column ? this.palette.chosen : this.palette.out;
    return mark(
      "arc",
      this.matrix.columns[column] + (gain > 0 ? factor : ": no direction"),
      colour,
      stroke(
        `M${spelt(from)}Q${spelt(bend, to)}`,
        colour,
        gain > 0 ? {} : { "stroke-dasharray": "7 5" },
      ),
      gain > 0 && arrowhead(bend, to),
    );
  }

  /**
   * One for the columns that only enter a row, and one for those that only leave it.
   * @param {number} row
   */
  stubs(row) {
    return [-1, 1].flatMap((side) => {
      const own = (/** @type {number[]} */ ends, /** @type {number} */ j) =>
        ends.length === 1 && ends[0] === row && this.entry(row, j) * side > 0;
      const columns = where(this.ends, own);
      if (!columns.length) return [];
      const angle = this.outwards[row] + side * 1.15;
      const [near, far] = [0, STUB].map((length) =>
        moved(this.places[row], angle, RADIUS + 2 + length),
      );
      const label =
        columns.length > 2
          ? counted(columns.length, "column")
          : columns.map((j) => this.matrix.column_labels[j]).join(", ");
      this.sheet.reserve(moved(far, angle, -6), 5);
      this.labels.push(() => this.sheet.beside(label, MINOR_FONT, far, 3, angle));
      const chosen = columns.includes(this.frame.chosen_column ?? -1);
      const colour = chosen ? this.palette.chosen : this.palette.stub;
      const tip = side > 0 ? arrowhead(near, far) : arrowhead(far, near);
      return mark(
        "stub",
        listed(this.matrix.columns, columns),
        colour,
        stroke(`M${spelt(near, far)}`, colour),
        tip,
      );
    });
  }

  /** @param {number} row @param {number} column */
  entry(row, column) {
    return this.matrix.cells[row][column] * this.matrix.signs[row];
  }
}

/**
 * @param {string} kind
 * @param {string} title
 * @param {string} fill
 * @param {(Element | false)[]} parts
 */
function mark(kind, title, fill, ...parts) {
  return shape("g", { class: `gn-${kind}`, fill }, shape("title", {}, title), ...parts);
}

/** @param {string} d @param {string} colour */
function stroke(d, colour, attributes = {}) {
  return shape("path", { d, fill: "none", stroke: colour, "stroke-width": 2.2, ...attributes });
}

/** @param {Point} from @param {Point} tip */
function arrowhead(from, tip) {
  const back = bearing(tip, from);
  const corners = [moved(tip, back, -2), moved(tip, back + 0.45, 12), moved(tip, back - 0.45, 12)];
  return shape("polygon", { points: spelt(...corners) });
}
