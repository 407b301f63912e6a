// Text in a drawing: its width, and a place for it that covers nothing.
import { shape } from "./dom.js";

export const FONT_FAMILY = "Arial, Helvetica, sans-serif";

/** @typedef {{x: number, y: number}} Point */

const ruler = /** @type {CanvasRenderingContext2D} */ (
  document.createElement("canvas").getContext("2d")
);

/** @param {string} text @param {number} size */
export function textWidth(text, size, bold = false) {
  ruler.font = `${bold ? "bold " : ""}${size}px ${FONT_FAMILY}`;
  return ruler.measureText(text).width;
}

/**
 * Centred on a point.
 * @param {string} text
 * @param {Point} at
 * @param {number} size
 */
export function lettered(text, at, size, attributes = {}) {
  const place = { x: at.x.toFixed(1), y: (at.y + size * 0.35).toFixed(1), "font-size": size };
  return shape(
    "text",
    { ...place, "text-anchor": "middle", fill: "currentColor", ...attributes },
    text,
  );
}

export class Sheet {
  /** @type {(Point & {w: number, h: number})[]} Centres, with half the width and height. */
  taken = [];

  /** @param {number} width @param {number} height */
  constructor(width, height) {
    this.width = width;
    this.height = height;
  }

  /** @param {Point} at @param {number} radius */
  reserve(at, radius) {
    this.taken.push({ ...at, w: radius, h: radius });
  }

  /**
   * Write next to a point, as near as can be to one direction.
   * @param {string} text
   * @param {number} size
   * @param {Point} at
   * @param {number} gap
   * @param {number} angle
   */
  beside(text, size, at, gap, angle, bold = false) {
    const [w, h] = [textWidth(text, size, bold) / 2 + 2, size * 0.6];
    const spots = [0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6].map((turn) => {
      const [x, y] = [Math.cos(angle + turn * 0.52), Math.sin(angle + turn * 0.52)];
      const reach = Math.min((w + gap) / Math.abs(x), (h + gap) / Math.abs(y));
      return { x: at.x + x * reach, y: at.y + y * reach };
    });
    return this.write(text, size, spots, bold);
  }

  /**
   * At the first free spot, or not at all.
   * @param {string} text
   * @param {number} size
   * @param {Point[]} spots
   */
  write(text, size, spots, bold = false) {
    const [w, h] = [textWidth(text, size, bold) / 2 + 2, size * 0.6];
    const at = spots.find(
      ({ x, y }) =>
        Math.min(x - w, y - h, this.width - x - w, this.height - y - h) >= 0 &&
        this.taken.every(
          (box) => Math.abs(box.x - x) >= box.w + w || Math.abs(box.y - y) >= box.h + h,
        ),
    );
    if (!at) return null;
    this.taken.push({ ...at, w, h });
    const box = { x: at.x - w, y: at.y - h, width: 2 * w, height: 2 * h, rx: 4 };
    return shape(
      "g",
      {},
      shape("rect", { ...box, class: "gn-ground", fill: "#fff", opacity: 0.85 }),
      lettered(text, at, size, bold ? { "font-weight": "bold" } : {}),
    );
  }
}
