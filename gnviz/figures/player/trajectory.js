// Rows + columns as GNRC goes, drawn as far as it has come.
import { shape } from "./dom.js";
import { FONT_FAMILY, lettered } from "./lettering.js";
/** @import { Palette, Replay } from "./types.js" */

export const CHART_SIZE = [360, 170];

/** @param {Replay} replay @param {number} step @param {Palette} palette */
export function drawTrajectory(replay, step, palette) {
  const [width, height] = CHART_SIZE;
  const all = replay.trajectory;
  const seen = all.slice(0, step && Math.max(1, step - replay.lead + 1));
  const totals = all.map(([, total]) => total);
  const [low, high] = [Math.min(...totals), Math.max(...totals)];
  const [left, bottom] = [30, height - 42];
  const places = all.map(([, total], k) => ({
    x: left + 24 + (k * (width - left - 48)) / Math.max(all.length - 1, 1),
    y: bottom - 14 - ((total - low) * (bottom - 46)) / Math.max(high - low, 1),
  }));
  const ended = step === replay.frames.length - 1;
  const now = ended ? totals.indexOf(high) : seen.length - 1;
  const every = Math.ceil(all.length / 10);
  const line = (/** @type {string} */ d, /** @type {string} */ stroke) =>
    shape("path", { d, fill: "none", stroke, "stroke-width": 2 });
  const dots = seen.flatMap(([, total], k) => {
    const { x, y } = places[k];
    const best = ended && k === now;
    const fill = best ? palette.overfull : k === now ? palette.chosen : palette.network;
    const named = k === now || (k % every === 0 && Math.abs(k - now) >= every);
    return [
      shape("circle", {
        class: best ? "gn-best" : "gn-point",
        cx: x,
        cy: y,
        r: k === now ? 7 : 4,
        fill,
      }),
      named &&
        lettered(
          best ? `best ${total}` : String(total),
          { x, y: y - 18 },
          15,
          best ? { "font-weight": "bold" } : {},
        ),
    ];
  });
  const side = { x: 12, y: bottom / 2 + 4 };
  return shape(
    "svg",
    {
      class: "gn-trajectory",
      viewBox: `0 0 ${width} ${height}`,
      role: "img",
      "aria-label": `Rows + columns so far: ${seen.map(([, total]) => total).join(", ") || "none"}`,
      "font-family": FONT_FAMILY,
    },
    line(`M${left},4V${bottom}H${width - 4}`, palette.out),
    lettered("Rows + columns", side, 15, { transform: `rotate(-90 ${side.x} ${side.y})` }),
    lettered("Rows", { x: (width + left) / 2, y: height - 10 }, 15),
    ...all.map(
      ([rows], k) =>
        k % every === 0 && lettered(String(rows), { x: places[k].x, y: bottom + 13 }, 15),
    ),
    seen.length > 1 &&
      line(`M${seen.map((_, k) => `${places[k].x},${places[k].y}`).join(" ")}`, palette.network),
    ...dots,
  );
}
