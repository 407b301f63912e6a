// Draws the part of the graph that the camera sees, with as many names as fit.

import { between, pointOn } from "./camera.js";
import { Sheet, beside } from "./sheet.js";

/** @import { Camera, Curve } from "./camera.js" */
/** @import { Mark, Point } from "./types.js" */

const ALONG = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82];
const BATCH = 200; // lines to a path: a long path that crosses itself is slow to draw
const MOST_LIT_NAMES = 16;

export class GraphPainter {
  /** @type {{ text: string, font: string, centre: Point, half: Point }[]} what the last painting wrote */
  labels = [];
  /** @type {Map<number, Curve>} the strokes in sight */
  curves = new Map();
  font = 12;
  typeface = "sans-serif";
  ink = "black";
  paper = "white";
  sheet = new Sheet(0, 0);

  /** @param {HTMLCanvasElement} canvas @param {Camera} camera */
  constructor(canvas, camera) {
    this.canvas = canvas;
    this.camera = camera;
    this.graph = camera.graph;
    this.pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
    const { nodes, strokes } = this.graph;
    /** @type {number[][]} the strokes at each node */
    this.incident = nodes.x.map(() => []);
    strokes.tail.forEach((tail, stroke) => [tail, strokes.head[stroke]].forEach((end) => this.incident[end].push(stroke)));
    this.busiest = nodes.x.map((_, node) => node).sort((a, b) => this.incident[b].length - this.incident[a].length);
  }

  /** `lit` marks stand out, with their arcs; a picked node has a ring. @type {(lit: Mark[], picked: Mark | null) => void} */
  paint(lit, picked) {
    const { camera, graph } = this;
    this.prepare();
    this.curves.clear();
    graph.strokes.tail.forEach((_, stroke) => {
      const curve = camera.curve(stroke);
      if (curve) this.curves.set(stroke, curve);
    });
    const nodes = this.busiest.filter((node) => camera.sees(camera.node(node)));
    const stubs = camera.detailed ? [...graph.stubs.node.keys()].filter((stub) => camera.sees(camera.stub(stub)[0])) : [];
    const litNodes = lit.flatMap(({ kind, at }) => (kind === "node" ? [at] : []));
    const litStrokes = lit.flatMap(({ kind, at }) => (kind === "node" ? this.incident[at] : kind === "stroke" ? [at] : []));

    const width = between(camera.radius / 5, 0.7, 1.6) * Math.min(1, (400 / this.curves.size) ** 0.2);
    this.drawStrokes([...this.curves.keys()], graph.arcColour, width);
    this.drawStubs(stubs, graph.arcColour, width);
    this.drawStrokes(litStrokes, this.ink, litStrokes.length > 100 ? width : width + 0.5);
    this.drawNodes(nodes);
    if (picked?.kind === "node") this.ring(picked.at);
    if (picked?.kind === "stroke") this.drawStrokes([picked.at], graph.markColour, 3);

    this.clearSheet(nodes, stubs);
    const few = nodes.length <= graph.mostNamed;
    const near = litStrokes.length <= MOST_LIT_NAMES ? litStrokes : [];
    const first = new Set([...litNodes, ...near.flatMap((stroke) => [graph.strokes.tail[stroke], graph.strokes.head[stroke]])]);
    // In a small graph, names stay where they are as the pointer moves.
    if (few) first.clear();
    if (picked?.kind === "node") first.add(picked.at);
    first.forEach((node) => this.nameNode(node, 0));
    const room = few ? 0 : between(nodes.length / 25, 3, 22);
    nodes.forEach((node) => first.has(node) || this.nameNode(node, room));
    const crowd = this.curves.size > 10 * graph.mostNamed;
    const inside = [...this.curves].flatMap(([stroke, curve]) => (crowd || camera.inSight(curve) ? [stroke] : []));
    const everyStroke = this.nameAll(inside);
    if (!everyStroke) new Set(near).forEach((stroke) => this.nameStroke(stroke));
    const everyStub = everyStroke && inside.length + stubs.length <= graph.mostNamed;
    stubs.forEach((stub) => (everyStub || litNodes.includes(graph.stubs.node[stub])) && this.nameStub(stub));
    Object.assign(this.pen, { strokeStyle: this.paper, fillStyle: this.ink, lineWidth: 5 });
    for (const { text, font, centre } of this.labels) {
      if (this.pen.font !== font) this.pen.font = font;
      this.pen.strokeText(text, ...centre);
      this.pen.fillText(text, ...centre);
    }
  }

  /** Names the strokes and returns true, unless that would crowd the picture. @param {number[]} strokes */
  nameAll(strokes) {
    if (strokes.length > this.graph.mostNamed) return false;
    const [before, cells] = [this.labels.length, this.sheet.cells.slice()];
    strokes.forEach((stroke) => this.nameStroke(stroke));
    if (strokes.length <= this.graph.alwaysNamed || this.labels.length - before >= 0.9 * strokes.length) return true;
    [this.labels.length, this.sheet.cells] = [before, cells];
    return false;
  }

  prepare() {
    const { canvas, camera, pen } = this;
    const [style, width, height] = [getComputedStyle(canvas), canvas.clientWidth, canvas.clientHeight];
    [this.ink, this.typeface] = [style.color, style.fontFamily];
    this.paper = style.getPropertyValue("--st-background-color") || "white";
    const { label } = this.graph.nodes;
    this.font = label.length <= 12 ? 15 : camera.small && height > 550 ? 14 : 12;
    const size = { width: Math.round(width * devicePixelRatio), height: Math.round(height * devicePixelRatio) };
    if (canvas.width !== size.width || canvas.height !== size.height) Object.assign(canvas, size);
    pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    pen.clearRect(0, 0, width, height);
    Object.assign(pen, { textAlign: "center", textBaseline: "middle", lineJoin: "round" });
    camera.resize(width, height, camera.small ? Math.max(...label.map((text) => 2 * this.measure(text, true)[0])) : 0);
  }

  /** @type {(strokes: number[], colour: string, width: number) => void} */
  drawStrokes(strokes, colour, width) {
    const { pen } = this;
    const { arcs, directed, faint, lane } = this.graph.strokes;
    const plain = colour === this.graph.arcColour;
    pen.strokeStyle = pen.fillStyle = colour;
    /** @type {number[][]} */
    const looks = Array.from({ length: 8 }, () => []);
    strokes.forEach((k) => this.curves.has(k) && looks[(arcs[k] > 1 ? 4 : 0) + (directed[k] ? 0 : 2) + faint[k]].push(k));
    looks.forEach((alike, look) => {
      pen.lineWidth = width * (look & 4 ? 2.5 : 1);
      pen.setLineDash(look & 2 ? [6, 4] : []);
      pen.globalAlpha = look & 1 && plain ? 0.35 : 1;
      for (let start = 0; start < alike.length; start += BATCH) {
        const heads = new Path2D();
        pen.beginPath();
        for (const k of alike.slice(start, start + BATCH)) {
          const [x0, y0, x1, y1, x2, y2] = /** @type {Curve} */ (this.curves.get(k));
          const arrow = directed[k] && Math.hypot(x2 - x0, y2 - y0) > 11;
          const [x, y] = arrow ? this.arrowhead(heads, [x1, y1], [x2, y2]) : [x2, y2];
          pen.moveTo(x0, y0);
          if (lane[k]) pen.quadraticCurveTo(x1, y1, x, y);
          else pen.lineTo(x, y);
        }
        pen.stroke();
        pen.fill(heads);
      }
    });
    pen.setLineDash([]);
    pen.globalAlpha = 1;
  }

  /** Adds a triangle to the path, and returns the middle of its base. @type {(path: Path2D, from: Point, tip: Point) => Point} */
  arrowhead(path, [x0, y0], [x, y]) {
    const share = between(this.camera.radius * 1.25, 3.5, 9) / (Math.hypot(x - x0, y - y0) || 1);
    const [dx, dy] = [(x - x0) * share, (y - y0) * share];
    path.moveTo(x, y);
    path.lineTo(x - dx - 0.38 * dy, y - dy + 0.38 * dx);
    path.lineTo(x - dx + 0.38 * dy, y - dy - 0.38 * dx);
    return [x - dx, y - dy];
  }

  /** @type {(stubs: number[], colour: string, width: number) => void} */
  drawStubs(stubs, colour, width) {
    const [{ pen }, heads] = [this, new Path2D()];
    Object.assign(pen, { strokeStyle: colour, fillStyle: colour, lineWidth: width }).beginPath();
    for (const stub of stubs) {
      const [inner, outer] = this.camera.stub(stub);
      const [from, tip] = this.graph.stubs.enters[stub] ? [outer, inner] : [inner, outer];
      pen.moveTo(...from);
      pen.lineTo(...this.arrowhead(heads, from, tip));
    }
    pen.stroke();
    pen.fill(heads);
  }

  /** @param {number[]} nodes */
  drawNodes(nodes) {
    const [{ pen, camera }, { colour, cut }] = [this, this.graph.nodes];
    pen.lineWidth = Math.max(camera.radius / 3, 0.7);
    for (const node of nodes.toReversed()) {
      pen.strokeStyle = pen.fillStyle = colour[node];
      pen.beginPath();
      pen.arc(...camera.node(node), camera.radius, 0, 2 * Math.PI);
      if (cut[node]) pen.stroke();
      else pen.fill();
    }
  }

  /** @param {number} node */
  ring(node) {
    const { pen, camera } = this;
    Object.assign(pen, { strokeStyle: this.graph.markColour, lineWidth: 3 }).beginPath();
    pen.arc(...camera.node(node), camera.radius + 4, 0, 2 * Math.PI);
    pen.stroke();
  }

  /** @type {(nodes: number[], stubs: number[]) => void} */
  clearSheet(nodes, stubs) {
    const { camera } = this;
    const sheet = (this.sheet = new Sheet(camera.width, camera.height));
    this.labels = [];
    nodes.forEach((node) => sheet.reserve(camera.node(node), [camera.radius, camera.radius]));
    stubs.forEach((stub) => sheet.reserve(camera.stub(stub)[1], [2, 2]));
    for (const curve of this.curves.values()) {
      const steps = Math.min(Math.hypot(curve[4] - curve[0], curve[5] - curve[1]) / 3, 1e5 / this.curves.size);
      for (let step = 0; step < steps; step++) sheet.ink(pointOn(curve, step / steps));
    }
  }

  /** Sets the font, and returns half the size of the text. @type {(text: string, ofNode: boolean) => Point} */
  measure(text, ofNode) {
    const size = this.font - (ofNode ? 0 : 1);
    const font = `${ofNode ? 600 : 400} ${size}px ${this.typeface}`;
    if (this.pen.font !== font) this.pen.font = font;
    return [this.pen.measureText(text).width / 2 + 1, size / 2];
  }

  /** @type {(text: string, half: Point, centres: Point[], room?: number) => boolean} */
  write(text, half, centres, room = 0) {
    const centre = this.sheet.claim(centres, half, room);
    if (centre) this.labels.push({ text, font: this.pen.font, centre, half });
    return Boolean(centre);
  }

  /** @type {(node: number, room: number) => void} */
  nameNode(node, room) {
    const [{ camera }, text] = [this, this.graph.nodes.label[node]];
    const [half, place] = [this.measure(text, true), camera.node(node)];
    const outwards = Math.atan2(place[1] - camera.height / 2 + 1, place[0] - camera.width / 2);
    this.write(text, half, beside(place, camera.radius + 4, half, outwards), room);
  }

  /** A name lies on its own stroke or, failing that, beside it. @param {number} stroke */
  nameStroke(stroke) {
    const [curve, text] = [this.curves.get(stroke), this.graph.strokes.label[stroke]];
    const seen = curve && this.camera.inSight(curve);
    if (!seen) return;
    const [half, on] = [this.measure(text, false), ALONG.map((share) => pointOn(curve, seen[0] + share * (seen[1] - seen[0])))];
    const angle = Math.atan2(curve[5] - curve[1], curve[4] - curve[0]);
    const [across, down] = [Math.sin(angle), -Math.cos(angle)].map((part) => part * (Math.cos(angle) < 0 ? -1 : 1));
    const aside = Math.abs(across) * half[0] + Math.abs(down) * half[1] + 4;
    /** @type {Point[]} */
    const near = [aside, -aside].flatMap((far) => on.slice(0, 3).map(([x, y]) => /** @type {Point} */ ([x + far * across, y + far * down])));
    const lone = this.curves.size <= 4 && this.graph.strokes.lanes[stroke] === 1;
    if (!this.write(text, half, lone ? near : on)) this.write(text, half, lone ? on : near);
  }

  /** @param {number} stub */
  nameStub(stub) {
    const { label, angle } = this.graph.stubs;
    const half = this.measure(label[stub], false);
    this.write(label[stub], half, beside(this.camera.stub(stub)[1], 6, half, angle[stub]));
  }
}
