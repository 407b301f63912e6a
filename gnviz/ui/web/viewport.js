// Which part of the matrix is in view, and where on the canvas it lies.

const LARGEST_CELL = [104, 68]; // pixels
const READABLE_CELL = [44, 20]; // an axis at this size waits for the other to catch up
const NAMED_CELL = 12;
const LETTER_WIDTH = 6.1;
const STRIP = 16; // the thickness of a strip of families
const SLANT = (-55 * Math.PI) / 180;

const clamp = (value, least, most) => Math.min(Math.max(value, least), most);

class Viewport {
  size = [1, 1]; // columns, rows
  canvas = [1, 1];
  nameLengths = [1, 1];
  strips = [false, false];
  start = [0, 0];
  span = [1, 1];
  insetOnLeft = false;

  get view() {
    const [[left, top], [across, down]] = [this.start, this.span];
    return [left, left + across, top, top + down];
  }

  get zoomed() {
    return this.span.some((span, axis) => span < this.size[axis] - 1e-9);
  }

  cell(axis) {
    return this.extent[axis] / this.span[axis];
  }

  toPixel(axis, position) {
    return this.origin[axis] + (position - this.start[axis]) * this.cell(axis);
  }

  toPosition(axis, pixel) {
    return this.start[axis] + (pixel - this.origin[axis]) / this.cell(axis);
  }

  covers(axis, pixel) {
    return pixel >= this.origin[axis] && pixel < this.origin[axis] + this.extent[axis];
  }

  show([left, right, top, bottom]) {
    this.resize([right - left, bottom - top]);
    this.moveTo([(left + right - this.span[0]) / 2, (top + bottom - this.span[1]) / 2]);
  }

  reset() {
    this.show([0, this.size[0], 0, this.size[1]]);
  }

  moveTo(start) {
    this.start = start.map((at, axis) => clamp(at, 0, this.size[axis] - this.span[axis]));
  }

  drag(pixels) {
    this.moveTo(this.start.map((at, axis) => at - pixels[axis] / this.cell(axis)));
  }

  // The position under `pixel` stays there. If names appear and their margin takes that pixel, the
  // position stays at the plot's edge, and is the anchor for as long as the pointer rests.
  zoom(factor, pixel = this.origin.map((at, axis) => at + this.extent[axis] / 2)) {
    if (!this.zoomed) this.insetOnLeft = pixel[0] > this.origin[0] + 0.6 * this.extent[0]; // out of the way
    const resting = this.held?.after === String([pixel, this.view]);
    const anchor = resting ? this.held.anchor : this.inside(pixel, 0).map((at, axis) => this.toPosition(axis, at));
    const ripeness = [0, 1].map((axis) => this.cell(axis) / READABLE_CELL[axis]);
    const waits = (axis) => factor > 1 && ripeness[axis] >= 1 && ripeness[1 - axis] < 1;
    this.resize(this.span.map((span, axis) => (waits(axis) ? span : span / factor)));
    const target = this.inside(pixel, 1);
    this.moveTo(anchor.map((at, axis) => at - (target[axis] - this.origin[axis]) / this.cell(axis)));
    this.held = { anchor, after: String([pixel, this.view]) };
  }

  // The pixel itself if the plot covers it; otherwise the nearest one that lies `cells` inside.
  inside(pixel, cells) {
    return pixel.map((at, axis) => {
      if (this.covers(axis, at)) return at;
      const margin = Math.min(cells * this.cell(axis), this.extent[axis] / 2);
      return clamp(at, this.origin[axis] + margin, this.origin[axis] + this.extent[axis] - margin);
    });
  }

  // The margins depend on the spans alone, so laying out never feeds back into the view.
  resize(span) {
    this.span = span.map((wanted, axis) => {
      const least = Math.min(this.size[axis], (this.canvas[axis] - 60) / LARGEST_CELL[axis]);
      return clamp(wanted, Math.max(least, 1), this.size[axis]);
    });
    const [columnText, rowText] = this.nameLengths.map((length) => length * LETTER_WIDTH + 10);
    const room = [this.canvas[0] - rowText - 50, this.canvas[1] - 100];
    this.named = this.span.map((count, axis) => room[axis] / count >= NAMED_CELL);
    this.slanted = this.named[0] && Math.min(room[0] / this.span[0], LARGEST_CELL[0]) < columnText - 6;
    const digits = this.size[1].toLocaleString("en").length * LETTER_WIDTH + 12;
    this.bands = this.strips.map((present) => (present ? STRIP : 0));
    const left = 14 + this.bands[1] + (this.named[1] ? rowText : digits);
    const top = this.bands[0] + (this.slanted ? 8 - columnText * Math.sin(SLANT) : 18);
    const right = this.slanted ? Math.max(8, columnText * Math.cos(SLANT) - 8) : 10;
    const free = [this.canvas[0] - left - right, this.canvas[1] - top - 7];
    this.extent = free.map((pixels, axis) =>
      Math.max(1, Math.floor(Math.min(pixels, this.span[axis] * LARGEST_CELL[axis]))),
    );
    this.origin = [left + (free[0] - this.extent[0]) / 2, top + (free[1] - this.extent[1]) / 2].map(Math.round);
  }

  // The cells under a pixel, or within `reach` pixels of it where cells are smaller than that.
  spot(pixel, reach) {
    return pixel.flatMap((at, axis) => {
      const margin = this.cell(axis) >= 2 * reach ? 0 : reach;
      const first = clamp(Math.floor(this.toPosition(axis, at - margin)), 0, this.size[axis] - 1);
      const end = clamp(Math.ceil(this.toPosition(axis, at + margin)), first + 1, this.size[axis]);
      return [first, end];
    });
  }

  // The overview's place on the canvas, as [x, y, width, height].
  get inset() {
    const [width, height] = [132, 88];
    const corner = this.origin.map((at, axis) => at + this.extent[axis] - 8);
    return [this.insetOnLeft ? this.origin[0] + 8 : corner[0] - width, corner[1] - height, width, height];
  }
}
