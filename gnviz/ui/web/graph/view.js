// The graph on the Explore page. It holds a whole component, so moving asks nothing of Python.

import { Camera } from "./camera.js";
import { steer } from "./gestures.js";
import { GraphPainter } from "./painter.js";

/** @import { Graph, Mark, Message, Point } from "./types.js" */
/** @typedef {(name: string, value: unknown) => void} Trigger */

const MARKUP = `
  <div class="gn-net-bar">
    <span class="gn-net-choice">
      <button aria-label="Previous component" title="The next larger component">‹</button>
      <label>Component <input type="number" min="1" /></label>
      <button aria-label="Next component" title="The next smaller component">›</button>
    </span>
    <span class="gn-net-size"></span>
    <button class="gn-net-go" hidden></button>
    <button aria-label="Zoom in" title="Zoom in (scroll, or +)">+</button>
    <button aria-label="Zoom out" title="Zoom out (scroll, or −)">−</button>
    <button aria-label="Reset view" title="Show the whole graph (0)"><svg viewBox="0 0 16 16"><path d="M2 8l6-6 6 6M4 7v7h8V7"/></svg></button>
    <button aria-label="Full screen" title="Full screen"><svg viewBox="0 0 16 16"><path d="M2 6V2h4M10 2h4v4M14 10v4h-4M6 14H2v-4"/></svg></button>
  </div>
  <div class="gn-net-plot">
    <canvas tabindex="0" role="img"></canvas>
    <div class="gn-net-tip" hidden></div>
  </div>
  <div class="gn-net-foot">
    <ul aria-label="Key"></ul>
    <details><summary>How to read it</summary><p></p></details>
  </div>
  <p class="gn-net-note" role="note"></p>`;
const USAGE = "Scroll to zoom and drag to move. Click a node or an arc to inspect it, and double-click to see it in the matrix.";

/** The last graph outlives its canvas, so that a visit to the matrix does not lose the place. */
const last = { id: "", camera: /** @type {Camera | null} */ (null), picked: "" };

/** @type {(tag: string, textContent: string, className?: string) => HTMLElement} */
const withText = (tag, textContent, className = "") => Object.assign(document.createElement(tag), { textContent, className });

export class GraphView {
  /** @type {Mark | null} */
  hovered = null;
  /** @type {Mark | null} */
  picked = null;
  /** @type {Trigger | undefined} */
  trigger;
  clickedMark = false;
  frame = 0;

  /** @param {HTMLElement} parent @param {Message} message */
  constructor(parent, message) {
    this.root = parent.appendChild(Object.assign(withText("div", "", "gn-net"), { innerHTML: MARKUP }));
    this.canvas = /** @type {HTMLCanvasElement} */ (this.part("canvas"));
    this.number = /** @type {HTMLInputElement} */ (this.part("input"));
    this.message = message;
    this.painter = this.load(message);
    steer(this.canvas, this);
    const [previous, next, go, zoomIn, zoomOut, reset, fullScreen] = this.root.querySelectorAll("button");
    previous.onclick = () => this.choose(this.message.component - 1);
    next.onclick = () => this.choose(this.message.component + 1);
    this.number.onchange = () => this.choose(Math.round(this.number.valueAsNumber));
    zoomIn.onclick = () => this.move((camera) => camera.zoomBy(2));
    zoomOut.onclick = () => this.move((camera) => camera.zoomBy(0.5));
    reset.onclick = () => this.move((camera) => camera.reset());
    fullScreen.onclick = () => (document.fullscreenElement ? document.exitFullscreen() : this.root.requestFullscreen());
    fullScreen.hidden = !document.fullscreenEnabled;
    go.onclick = () => this.trigger?.("matrix", this.message.picked);
    new ResizeObserver(() => this.repaint()).observe(this.canvas);
    this.root.ontransitionend = () => this.repaint(); // the text colour changes with the theme
    document.fonts.ready.then(() => this.repaint());
  }

  /** @type {(selector: string) => HTMLElement} */
  part(selector) {
    return /** @type {HTMLElement} */ (this.root.querySelector(selector));
  }

  get camera() {
    return this.painter.camera;
  }

  /** @param {Message} message */
  load({ id, graph }) {
    if (last.id !== id || !last.camera) Object.assign(last, { id, camera: new Camera(JSON.parse(graph)), picked: "" });
    return new GraphPainter(this.canvas, /** @type {Camera} */ (last.camera));
  }

  /** @type {(message: Message, trigger: Trigger) => void} */
  receive(message, trigger) {
    const chosen = this.root.dataset.choosing === String(message.component);
    if (message.id !== this.message.id) {
      this.hover(null);
      this.painter = this.load(message);
    }
    Object.assign(this, { message, trigger });
    const { nodes, strokes } = this.camera.graph;
    const node = nodes.row.indexOf(message.pickedRow ?? -1);
    const stroke = message.picked?.axis === "column" ? strokes.column.indexOf(message.picked.at) : -1;
    this.picked = stroke >= 0 ? { kind: "stroke", at: stroke } : node >= 0 ? { kind: "node", at: node } : null;
    this.describe(this.camera.graph);
    const picked = JSON.stringify(message.picked);
    if (picked !== last.picked && node >= 0 && !chosen) {
      this.painter.prepare();
      this.camera.visit(node);
    }
    last.picked = picked;
    if (chosen) delete this.root.dataset.choosing;
    this.repaint();
  }

  /** @param {Graph} graph */
  describe(graph) {
    const { component, components, note, picked } = this.message;
    Object.assign(this.number, { value: component, max: components });
    this.number.style.width = `${String(components).length + 2}ch`;
    this.part(".gn-net-choice").hidden = components === 1;
    const [previous, next] = this.root.querySelectorAll("button");
    [previous.disabled, next.disabled] = [component === 1, component === components];
    const which = components === 1 ? "The network" : `of ${components.toLocaleString("en")}`;
    this.part(".gn-net-size").textContent = `${which}: ${graph.size}`;
    this.part(".gn-net-note").textContent = [note, ...graph.omissions].join(" ").trim();
    this.part("details p").textContent = `Nodes are rows, and arcs are columns. ${graph.convention} ${USAGE}`;
    Object.assign(this.part(".gn-net-go"), { hidden: !this.picked, textContent: `Show this ${picked?.axis} in the matrix` });
    const entries = graph.key.map(({ shape, colour, label }) => {
      const [entry, swatch] = [withText("li", label, `gn-net-${shape}`), withText("i", "")];
      swatch.style.color = colour;
      entry.prepend(swatch);
      return entry;
    });
    this.part("ul").replaceChildren(...entries);
    this.canvas.ariaLabel = `The network as a graph: ${graph.size}. Plus and minus zoom, arrow keys move, and Enter picks the middle node.`;
  }

  /** @param {number} component */
  choose(component) {
    if (!(component >= 1 && component <= this.message.components)) return this.describe(this.camera.graph);
    this.root.dataset.choosing = String(component);
    this.trigger?.("component", component);
  }

  /** @param {(camera: Camera) => void} change */
  move(change) {
    change(this.camera);
    this.hover(null);
    this.repaint();
  }

  /** @param {Mark | null} mark */
  pick(mark) {
    this.clickedMark = Boolean(mark);
    if (!mark) return;
    const { nodes, strokes, stubs } = this.camera.graph;
    const node = mark.kind === "stub" ? stubs.node[mark.at] : mark.at;
    const item = mark.kind === "stroke" ? { axis: "column", at: strokes.column[mark.at] } : { axis: "row", at: nodes.row[node] };
    last.picked = JSON.stringify(item); // it is in sight already
    this.trigger?.("pick", item);
  }

  toMatrix() {
    if (this.clickedMark) this.trigger?.("matrix", JSON.parse(last.picked));
  }

  /** @param {Point | null} pixel */
  hover(pixel) {
    const [mark, tip] = [pixel && this.camera.markAt(pixel), this.part(".gn-net-tip")];
    if (mark?.kind !== this.hovered?.kind || mark?.at !== this.hovered?.at) this.repaint();
    this.hovered = mark;
    this.canvas.style.cursor = mark ? "pointer" : "";
    tip.hidden = !mark;
    if (!mark || !pixel) return;
    const [title, ...lines] = this.facts(mark).filter(Boolean);
    tip.replaceChildren(withText("b", title), ...lines.map((line) => withText("div", line)));
    /** @type {(at: number, size: number, room: number) => string} */
    const place = (at, size, room) => `${Math.max(0, at + (at + size + 16 < room ? 14 : -size - 14))}px`;
    tip.style.left = place(pixel[0], tip.offsetWidth, this.camera.width);
    tip.style.top = place(pixel[1], tip.offsetHeight, this.camera.height);
  }

  /** @type {(mark: Mark) => string[]} */
  facts({ kind, at }) {
    const { nodes, strokes, stubs, families } = this.camera.graph;
    if (kind === "stub") return [stubs.title[at], `at ${nodes.name[stubs.node[at]]}`];
    if (kind === "stroke") {
      const words = strokes.directed[at] ? ["from", "to"] : ["between", "and"];
      return [strokes.title[at], `${words[0]} ${nodes.name[strokes.tail[at]]}`, `${words[1]} ${nodes.name[strokes.head[at]]}`];
    }
    const arcs = this.painter.incident[at].reduce((sum, stroke) => sum + strokes.arcs[stroke], 0);
    return [
      nodes.name[at],
      [families[nodes.family[at]], nodes.sense[at]].filter(Boolean).join(" · "),
      `${arcs} ${arcs === 1 ? "arc" : "arcs"}${nodes.cut[at] ? `, and ${nodes.cut[at]} more beyond this part` : ""}`,
      ...stubs.title.filter((_, stub) => stubs.node[stub] === at),
    ];
  }

  repaint() {
    this.root.dataset.drawn = "false";
    this.frame ||= requestAnimationFrame(() => {
      this.frame = 0;
      if (!this.canvas.clientWidth) return;
      this.painter.paint([this.picked, this.hovered].filter((mark) => mark !== null), this.picked);
      Object.assign(this.root.dataset, { drawn: true, zoom: this.camera.zoom, detailed: this.camera.detailed });
    });
  }
}

/** @param {{ parentElement: HTMLElement & { gnvizGraph?: GraphView }, data: Message, setTriggerValue: Trigger }} component */
export default function ({ parentElement, data, setTriggerValue }) {
  (parentElement.gnvizGraph ??= new GraphView(parentElement, data)).receive(data, setTriggerValue);
}
