// Turns the mouse, touches and keys into moves of the camera, hovers and picks.

import { between } from "./camera.js";

/** @import { GraphView } from "./view.js" */
/** @import { Point } from "./types.js" */

const CLICK_SLOP = 4; // pixels that a click may wander
/** @type {Record<string, Point>} */
const ARROWS = { ArrowLeft: [60, 0], ArrowRight: [-60, 0], ArrowUp: [0, 60], ArrowDown: [0, -60] };

/** @type {(canvas: HTMLCanvasElement, view: GraphView) => void} */
export function steer(canvas, view) {
  /** @type {Map<number, Point>} where each finger or button is down */
  const down = new Map();
  let wandered = 0;
  /** @type {(event: MouseEvent) => Point} */
  const pixelOf = ({ clientX, clientY }) => {
    const { left, top } = canvas.getBoundingClientRect();
    return [clientX - left, clientY - top];
  };

  /** @param {WheelEvent} event */
  const wheel = (event) => {
    const pixels = event.deltaY * (event.deltaMode ? 33 : 1) * (event.ctrlKey ? 4 : 1);
    if (pixels > 0 && view.camera.zoom === 1 && !event.ctrlKey) return; // the page scrolls
    event.preventDefault();
    view.move((camera) => camera.zoomBy(Math.exp(-between(pixels, -400, 400) / 350), pixelOf(event)));
  };
  canvas.addEventListener("wheel", wheel, { passive: false });

  canvas.onpointerdown = (event) => {
    if (event.button !== 0) return;
    wandered = down.size ? Infinity : 0;
    down.set(event.pointerId, pixelOf(event));
    canvas.setPointerCapture(event.pointerId);
  };

  canvas.onpointermove = (event) => {
    const [[x, y], last] = [pixelOf(event), down.get(event.pointerId)];
    if (!last) return view.hover([x, y]);
    const other = [...down.values()].find((point) => point !== last);
    down.set(event.pointerId, [x, y]);
    wandered += Math.hypot(x - last[0], y - last[1]);
    if (wandered <= CLICK_SLOP) return;
    if (!other) return view.move((camera) => camera.drag(x - last[0], y - last[1]));
    const pinch = Math.hypot(x - other[0], y - other[1]) / (Math.hypot(last[0] - other[0], last[1] - other[1]) || 1);
    view.move((camera) => camera.zoomBy(pinch, other));
  };

  canvas.onpointerup = canvas.onpointercancel = (event) => void down.delete(event.pointerId);
  canvas.onpointerleave = () => view.hover(null);
  canvas.onclick = (event) => {
    if (wandered > CLICK_SLOP) return;
    // The first click of two may have brought another part of the graph under the pointer.
    if (event.detail === 2) view.toMatrix();
    else view.pick(view.camera.markAt(pixelOf(event)));
  };

  canvas.onkeydown = (event) => {
    const { key } = event;
    if (event.ctrlKey || event.metaKey) return;
    if (key in ARROWS) view.move((camera) => camera.drag(...ARROWS[key]));
    else if ("+=-".includes(key)) view.move((camera) => camera.zoomBy(key === "-" ? 0.5 : 2));
    else if (key === "0") view.move((camera) => camera.reset());
    else if (key === "Enter") view.pick({ kind: "node", at: view.camera.nearestNode([canvas.clientWidth / 2, canvas.clientHeight / 2])[0] });
    else return;
    event.preventDefault();
  };
}
