// The matrix map. It moves the last frame at once, and asks Python for a sharp one.

const PATIENCE = 3000; // milliseconds before an unanswered request is sent again
const HOVER_DELAY = 30;
const MARKUP = `
  <div class="gn-plot"><canvas tabindex="0" role="img"></canvas><dl class="gn-tip" hidden></dl></div>
  <div class="gn-tools">
    <button aria-label="Zoom in" title="Zoom in (scroll, or +)">+</button>
    <button aria-label="Zoom out" title="Zoom out (scroll, or −)">−</button>
    <button aria-label="Box zoom" title="Drag a box to zoom (or hold Shift)" aria-pressed="false">Box</button>
    <button aria-label="Reset view" title="Show the whole matrix (0)"><svg viewBox="0 0 16 16"><path d="M2 8l6-6 6 6M4 7v7h8V7"/></svg></button>
    <button aria-label="Full screen" title="Full screen"><svg viewBox="0 0 16 16"><path d="M2 6V2h4M10 2h4v4M14 10v4h-4M6 14H2v-4"/></svg></button>
  </div>
  <ul class="gn-legend" aria-label="Legend"></ul>`;

const close = (ours, theirs) => ours.every((value, k) => Math.abs(value - theirs[k]) < 1e-6);

async function decoded(source) {
  const image = Object.assign(new Image(), { src: source });
  await image.decode();
  return image;
}

function element(tag, textContent, className = "") {
  return Object.assign(document.createElement(tag), { textContent, className });
}

class MatrixMap {
  port = new Viewport();
  sent = { id: 0, at: 0 };

  constructor(parent) {
    this.root = parent.appendChild(Object.assign(element("div", "", "gn-map"), { innerHTML: MARKUP }));
    [this.canvas, this.tip] = this.root.querySelector(".gn-plot").children;
    this.painter = new Painter(this.canvas, this.port);
    listenToGestures(this.canvas, this.port, this);
    const [zoomIn, zoomOut, box, reset, full] = this.root.querySelectorAll("button");
    zoomIn.onclick = () => this.moved(this.port.zoom(2));
    zoomOut.onclick = () => this.moved(this.port.zoom(0.5));
    reset.onclick = () => this.moved(this.port.reset());
    full.onclick = () => (document.fullscreenElement ? document.exitFullscreen() : this.root.requestFullscreen());
    box.onclick = () => box.setAttribute("aria-pressed", (this.boxing = !this.boxing));
    new ResizeObserver(() => this.data && this.moved(this.layOut(this.port.view))).observe(this.canvas);
    this.root.ontransitionend = () => this.paint(); // the text colour changes with the theme
  }

  async receive({ data, setStateValue, setTriggerValue }) {
    const before = this.data;
    Object.assign(this, { data, setStateValue, setTriggerValue });
    if (data.epoch !== before?.epoch) this.frame = null;
    if (data.address && before && data.address !== before.address) dispatchEvent(new CustomEvent("gnviz-moved", { detail: data.address }));
    this.showLegend(data);
    this.layOut(data.epoch === before?.epoch ? this.port.view : data.sight);
    if (data.outline.overview !== before?.outline.overview) this.overview = await decoded(data.outline.overview);
    if (data.frame && data.frameId !== this.frame?.id) {
      const picture = await decoded(data.frame.image);
      if (this.data.frameId !== data.frameId) return; // a later answer has overtaken this one
      this.frame = { ...data.frame, picture, id: data.frameId, sight: data.sight, content: data.content };
    }
    this.answered = data.answered;
    this.showTip();
    this.paint();
    this.ask();
  }

  layOut(view) {
    const { port, canvas, data: { outline } } = this;
    port.size = [Math.max(outline.columns, 1), Math.max(outline.rows, 1)];
    port.nameLengths = [outline.columnNameLength, outline.rowNameLength];
    port.strips = outline.strips;
    port.canvas = [Math.max(canvas.clientWidth, 200), Math.max(canvas.clientHeight, 200)];
    port.show(view);
  }

  get size() {
    return [...this.port.extent, Math.min(devicePixelRatio, 2)];
  }

  get sharp() {
    return this.frame?.content === this.data.content && close([...this.port.view, ...this.size], this.frame.sight);
  }

  get tipReady() {
    return Boolean(this.spot && this.data.tip && close(this.spot, this.data.tip.spot));
  }

  // One request is under way at a time, and the next always asks for the latest view.
  ask() {
    clearTimeout(this.timer);
    if (!this.root.isConnected || (this.sharp && (!this.spot || this.tipReady))) return;
    if (!(this.answered >= this.sent.id) && Date.now() < this.sent.at + PATIENCE) {
      this.timer = setTimeout(() => this.ask(), PATIENCE);
      return;
    }
    this.sent = { id: Math.max(Date.now(), this.sent.id + 1), at: Date.now() };
    const { port, size, spot, frame, data } = this;
    this.setStateValue("request", { id: this.sent.id, epoch: data.epoch, view: port.view, size, spot, has: frame?.id });
    this.timer = setTimeout(() => this.ask(), PATIENCE);
  }

  moved() {
    this.hover(null);
    this.root.dataset.sharp = this.sharp;
    this.repaint ??= requestAnimationFrame(() => this.paint());
    this.ask();
  }

  hover(pixel) {
    this.pointer = pixel;
    this.spot = pixel && this.port.spot(pixel, 1);
    this.showTip();
    clearTimeout(this.hoverTimer);
    if (pixel) this.hoverTimer = setTimeout(() => this.ask(), HOVER_DELAY);
  }

  pick(pixel, axis) {
    if (this.data.pickable) this.setTriggerValue("pick", { spot: this.port.spot(pixel, axis ? 0 : 3), axis });
  }

  paint() {
    const { port, root, data } = this;
    this.repaint = null;
    if (!data) return;
    this.painter.paint({ outline: data.outline, overview: this.overview, frame: this.frame, picked: data.picked, box: this.box });
    Object.assign(root.dataset, { sharp: this.sharp, view: port.view, plot: [...port.origin, ...port.extent] });
    const [left, right, top, bottom] = port.view.map(Math.round);
    this.canvas.ariaLabel = `The matrix: rows ${top} to ${bottom}, columns ${left} to ${right}`;
  }

  showLegend({ outline }) {
    const entries = outline.legend.map(([label, colour, style]) => {
      const [entry, swatch] = [element("li", label), element("i", "", style)];
      swatch.style.color = colour ?? "";
      entry.prepend(swatch);
      return entry;
    });
    this.root.querySelector(".gn-legend").replaceChildren(...entries);
  }

  showTip() {
    const { tip, pointer, port } = this;
    tip.hidden = !(this.tipReady && this.data.tip.lines.length);
    if (tip.hidden) return;
    tip.replaceChildren(...this.data.tip.lines.flatMap(([term, text]) => [element("dt", term), element("dd", text)]));
    const place = (axis, size) => Math.max(0, pointer[axis] + (pointer[axis] + size + 16 < port.canvas[axis] ? 14 : -size - 14));
    Object.assign(tip.style, { left: `${place(0, tip.offsetWidth)}px`, top: `${place(1, tip.offsetHeight)}px` });
  }
}

export default function (component) {
  (component.parentElement.gnvizMap ??= new MatrixMap(component.parentElement)).receive(component);
}
