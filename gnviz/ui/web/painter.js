// Draws a frame from Python on the canvas, in the page's own text and background colours.

const DASHES = { solid: [], dash: [7, 5], dot: [2, 4], faint: [], halo: [] };
const LINE_OPACITY = { solid: 0.5, dash: 0.7, dot: 0.7, faint: 0.15, halo: 0.3 };
const TITLE_WIDTH = 78; // of "Columns", which stands where the first ticks would

class Painter {
  constructor(canvas, port) {
    this.canvas = canvas;
    this.port = port;
    this.pen = canvas.getContext("2d");
  }

  paint({ outline, overview, frame, picked, box }) {
    const { pen, port, canvas } = this;
    const style = getComputedStyle(canvas);
    this.ink = style.color;
    this.paper = style.getPropertyValue("--st-background-color") || "white";
    this.family = style.fontFamily;
    const [width, height] = port.canvas.map((pixels) => Math.round(pixels * devicePixelRatio));
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    pen.clearRect(0, 0, ...port.canvas);
    pen.imageSmoothingEnabled = false;

    pen.save();
    pen.beginPath();
    pen.rect(...port.origin, ...port.extent);
    pen.clip();
    if (overview && port.zoomed) this.image(overview, [0, port.size[0], 0, port.size[1]], 0.45);
    if (frame) this.content(frame, picked, outline.markColour);
    pen.restore();

    this.stroke(() => pen.rect(...port.origin.map((at) => at - 0.5), ...port.extent.map((e) => e + 1)), this.ink, 0.35);
    [0, 1].forEach((axis) => this.axis(axis, frame));
    frame?.strips.forEach((runs, axis) => runs && this.strip(axis, runs));
    if (outline.empty) this.label("This matrix has no nonzeros.", ...port.origin.map((at, k) => at + port.extent[k] / 2), "center", 14);
    pen.globalCompositeOperation = "destination-over"; // a ring at the edge reaches beyond the clip
    frame?.markers.forEach((marker) => this.marker(marker));
    pen.globalCompositeOperation = "source-over";
    if (overview && port.zoomed) this.inset(overview, outline.markColour);
    if (box) this.stroke(() => pen.rect(box[0], box[1], box[2] - box[0], box[3] - box[1]), this.ink, 1, 1.5, "dash");
  }

  // The nonzeros come last, and first clear their places, so that no line hides or darkens one.
  content(frame, picked, markColour) {
    const { pen, port } = this;
    pen.clearRect(...this.rectangle(frame.window));
    frame.boxes.forEach((box) => this.fill(this.rectangle(box.window), box.colour, box.opacity));
    for (const line of frame.lines) {
      // Far off the canvas, a dashed line would take seconds to draw.
      const pixel = (axis, at) => clamp(port.toPixel(axis, at), -20, port.canvas[axis] + 20);
      const trace = () => line.x.forEach((x, k) => pen.lineTo(pixel(0, x), pixel(1, line.y[k])));
      this.stroke(trace, line.colour ?? this.ink, LINE_OPACITY[line.style], line.style === "halo" ? 5 : 1, line.style);
    }
    this.highlight(picked, markColour);
    pen.globalCompositeOperation = "destination-out";
    [1, 2].forEach(() => this.image(frame.picture, frame.window, 1));
    pen.globalCompositeOperation = "source-over";
    const large = Math.min(port.cell(0), port.cell(1)) >= 7;
    if (large) this.grid(this.ink, 0.07);
    this.image(frame.picture, frame.window, 1);
    if (large) this.grid(this.paper, 0.25);
    frame.values?.forEach(([y, x, value]) => this.value(y, x, value));
  }

  strip(axis, runs) {
    const { port } = this;
    const [near, thick] = [port.origin[1 - axis] - STRIP, STRIP - 2];
    const pixel = (at) => clamp(port.toPixel(axis, at), port.origin[axis], port.origin[axis] + port.extent[axis]);
    runs.forEach(([first, end, name, colour], k) => {
      const [from, length] = [pixel(first), pixel(end) - pixel(first)];
      const box = axis ? [near, from, thick, length] : [from, near, length, thick];
      this.fill(box, colour ?? this.ink, colour ? 0.45 : [0.07, 0.16][k % 2]);
      const middle = [box[0] + box[2] / 2, box[1] + box[3] / 2];
      if (name && length > 12) this.label(name, ...middle, "center", 11, { angle: (axis * -Math.PI) / 2, most: length - 2 });
    });
  }

  rectangle([left, right, top, bottom], least = 0) {
    const [x, y] = [this.port.toPixel(0, left), this.port.toPixel(1, top)];
    return [x, y, Math.max(this.port.toPixel(0, right) - x, least), Math.max(this.port.toPixel(1, bottom) - y, least)];
  }

  image(picture, window, opacity) {
    this.pen.globalAlpha = opacity;
    this.pen.drawImage(picture, ...this.rectangle(window));
    this.pen.globalAlpha = 1;
  }

  fill(rectangle, colour, opacity) {
    Object.assign(this.pen, { fillStyle: colour, globalAlpha: opacity });
    this.pen.fillRect(...rectangle);
    this.pen.globalAlpha = 1;
  }

  stroke(trace, colour, opacity, lineWidth = 1, style = "solid") {
    Object.assign(this.pen, { strokeStyle: colour, globalAlpha: opacity, lineWidth });
    this.pen.setLineDash(DASHES[style]);
    this.pen.beginPath();
    trace();
    this.pen.stroke();
    this.pen.globalAlpha = 1;
  }

  label(text, x, y, textAlign, size = 11, { colour = this.ink, angle = 0, weight = 400, most } = {}) {
    const { pen } = this;
    pen.save();
    pen.translate(x, y);
    pen.rotate(angle);
    Object.assign(pen, { font: `${weight} ${size}px ${this.family}`, fillStyle: colour, textAlign, textBaseline: "middle" });
    pen.fillText(text, 0, 0, most);
    pen.restore();
  }

  grid(colour, opacity) {
    const { pen, port } = this;
    const [left, right, top, bottom] = port.view;
    const trace = () => {
      for (let x = Math.ceil(left); x < right; x++) pen.rect(Math.round(port.toPixel(0, x)) - 0.5, -1, 0, port.canvas[1]);
      for (let y = Math.ceil(top); y < bottom; y++) pen.rect(-1, Math.round(port.toPixel(1, y)) - 0.5, port.canvas[0], 0);
    };
    this.stroke(trace, colour, opacity);
  }

  value(y, x, value) {
    const [width, height] = [this.port.cell(0), this.port.cell(1)];
    const usual = clamp(Math.min(height - 2, width / 3), 10, 17);
    const fitting = (text) => Math.min(usual, (width - 2) / (0.52 * text.length));
    const spellings = (digits) => {
      const rounded = Number(value.toPrecision(digits));
      return [String(rounded), rounded.toExponential()].map((text) => text.replace("e+", "e"));
    };
    // Three digits are worth a smaller font.
    const few = [3, 2, 1].flatMap(spellings);
    const text = [6, 4].flatMap(spellings).find((one) => fitting(one) === usual) ?? few.find((one) => fitting(one) >= 10) ?? few.at(-1);
    const size = Math.max(fitting(text), 10);
    const place = [this.port.toPixel(0, x + 0.5), this.port.toPixel(1, y + 0.5) + 1];
    this.label(text.replace(/^-/, "−"), ...place, "center", size, { colour: "#0b0e14", weight: 600, most: width - 2 });
  }

  highlight({ row, column }, colour) {
    const [left, right, top, bottom] = this.port.view;
    const bands = [];
    if (row !== undefined) bands.push([left - 1, right + 1, row, row + 1]);
    if (column !== undefined) bands.push([column, column + 1, top - 1, bottom + 1]);
    bands.forEach((band) => this.stroke(() => this.pen.rect(...this.rectangle(band)), colour, 1, 2));
  }

  axis(axis, frame) {
    const { port } = this;
    const [first, end] = port.view.slice(2 * axis);
    const [x, y] = [port.origin[0] - port.bands[1], port.origin[1] - port.bands[0]];
    const put = (text, position, size) => {
      const at = port.toPixel(axis, position);
      if (at < port.origin[axis] - 1 || at > port.origin[axis] + port.extent[axis] + 1) return;
      if (axis === 0 && !port.named[0] && at < port.origin[0] + TITLE_WIDTH) return;
      if (axis === 1) this.label(text, x - 6, at, "right", size, { most: x - 10 });
      else if (port.slanted) this.label(text, at, y - 6, "left", size, { angle: SLANT });
      else this.label(text, Math.min(at, port.canvas[0] - text.length * 3.2), y - 9, "center", size);
    };
    const names = axis === 0 ? frame?.columnNames : frame?.rowNames;
    if (port.named[axis] && names) {
      const size = port.cell(axis) > 24 ? 12 : 11;
      names.forEach((name, k) => put(name, frame.window[2 * axis] + k + 0.5, size));
    } else if (!port.named[axis]) {
      const step = tickStep((end - first) / (port.extent[axis] / (axis === 0 ? 90 : 60)));
      for (let tick = Math.ceil(first / step) * step; tick <= end; tick += step) put(tick.toLocaleString("en"), tick, 11);
    }
    if (port.named[axis]) return;
    const middle = port.origin[1] + port.extent[1] / 2;
    const gutter = port.size[1].toLocaleString("en").length * LETTER_WIDTH;
    if (axis === 1) this.label("Rows", x - gutter - 18, middle, "center", 12, { weight: 600, angle: -Math.PI / 2 });
    else this.label("Columns", port.origin[0], y - 9, "left", 12, { weight: 600 });
  }

  marker({ x, y, colour }) {
    const { pen, port } = this;
    const at = [port.toPixel(0, x), port.toPixel(1, y)];
    const inside = at.every((pixel, axis) => pixel >= port.origin[axis] - 1 && pixel <= port.origin[axis] + port.extent[axis] + 1);
    if (inside) this.stroke(() => pen.arc(...at, 5.5, 0, 2 * Math.PI), colour, 1, 2.5);
  }

  inset(overview, colour) {
    const { pen, port } = this;
    const [x, y, width, height] = port.inset;
    this.fill(port.inset, this.paper, 0.95);
    pen.imageSmoothingEnabled = overview.width > width || overview.height > height;
    pen.drawImage(overview, ...port.inset);
    this.stroke(() => pen.rect(...port.inset), this.ink, 0.6);
    const scale = [width / port.size[0], height / port.size[1]];
    const sides = port.span.map((span, axis) => Math.max(span * scale[axis], 5));
    const corner = [x, y].map((at, axis) => at + (port.start[axis] + port.span[axis] / 2) * scale[axis] - sides[axis] / 2);
    this.stroke(() => pen.rect(...corner, ...sides), colour, 1, 2);
  }
}

// A whole number of the form 1, 2 or 5 times a power of ten, no less than `least`.
function tickStep(least) {
  const power = 10 ** Math.floor(Math.log10(Math.max(least, 1)));
  return [1, 2, 5, 10].map((factor) => factor * power).find((step) => step >= least);
}
