// A frame as one drawing, for paper and for slides.
import { shape } from "./dom.js";
import { drawGraph, graphSize } from "./graph.js";
import { FONT_FAMILY, lettered, textWidth } from "./lettering.js";
import { SHORT_NAME, cellKind, columnKind, keyOf, loadTitle } from "./marks.js";
import { CHART_SIZE, drawTrajectory } from "./trajectory.js";
import { figure } from "./wording.js";
/** @import { Frame, Matrix, Palette, Reading, Replay } from "./types.js" */

/** @typedef {{content: Element, width: number, height: number}} Picture */

const [TYPE, LINE, SPACE] = [17, 30, 24];
const INK = "#16181d";

/**
 * @param {Matrix} matrix
 * @param {Frame} frame
 * @param {Reading} reading
 * @param {Palette} palette
 * @returns {Picture}
 */
export function boardPicture(matrix, frame, reading, palette) {
  const widest = (/** @type {string[]} */ texts) =>
    Math.max(...texts.map((text) => textWidth(text, TYPE, true)));
  const turned = widest(matrix.column_labels) > (matrix.columns.length > 14 ? LINE : 70);
  const left = widest([...matrix.row_labels, loadTitle(reading)]) + 16;
  const top = turned ? widest(matrix.column_labels) + 12 : LINE;
  const edges = [left];
  matrix.column_labels.forEach((label, j) => {
    const texts = [
      turned ? "" : label,
      ...matrix.cells.map((row) => (row[j] ? figure(row[j]) : "")),
    ];
    edges.push(edges[j] + Math.max(LINE + 4, widest(texts) + 10));
  });
  const right = edges[matrix.columns.length];
  const width = right + (reading.score_title ? widest([reading.score_title]) + 20 : 4);
  const middle = (/** @type {number} */ i) => top + (i + 0.5) * LINE;
  const outline = (/** @type {string} */ stroke) => ({ fill: "none", stroke, "stroke-width": 2.5 });
  /** @param {number} i @param {number} from @param {number} to @param {object} paint */
  const box = (i, from, to, paint) =>
    shape("rect", {
      x: from + 1,
      y: top + i * LINE + 1,
      width: to - from - 2,
      height: LINE - 2,
      rx: 3,
      ...paint,
    });
  /** @param {number} i @param {number} j @param {string} text @param {string} kind */
  const cell = (i, j, text, kind) => [
    kind !== "open" && box(i, edges[j], edges[j + 1], paintOf(kind, palette)),
    !!text &&
      lettered(text, { x: (edges[j] + edges[j + 1]) / 2, y: middle(i) }, TYPE, {
        fill: kind === "network" || kind === "overfull" ? "#fff" : INK,
      }),
  ];
  /** @param {string} text @param {number} i @param {boolean} bold */
  const name = (text, i, bold) =>
    lettered(text, { x: left - 8, y: middle(i) }, TYPE, {
      "text-anchor": "end",
      "font-weight": bold ? "bold" : null,
    });

  const m = matrix.rows.length;
  const rows = matrix.cells.flatMap((values, i) => [
    name(matrix.row_labels[i], i, frame.rows.includes(i)),
    ...values.flatMap((value, j) =>
      value ? cell(i, j, figure(value), cellKind(frame, reading, i, j)) : cell(i, j, "", "zero"),
    ),
    lettered(String(frame.scores[i] ?? ""), { x: (right + width) / 2, y: middle(i) }, TYPE),
    frame.chosen_rows.includes(i) && box(i, 1, width - 1, outline(palette.chosen)),
  ]);
  const columns = matrix.column_labels.flatMap((label, j) => {
    const at = { x: (edges[j] + edges[j + 1]) / 2, y: top - (turned ? 6 : LINE / 2) };
    const turn = turned ? { "text-anchor": "start", transform: `rotate(-90 ${at.x} ${at.y})` } : {};
    const struck = frame.dropped.includes(j) && label.length > SHORT_NAME ? "line-through" : null;
    return [
      lettered(label, at, TYPE, { ...turn, "text-decoration": struck }),
      ...cell(m, j, String(frame.loads[j]), columnKind(frame, reading, j)),
      j === frame.chosen_column && box(m, edges[j], edges[j + 1], outline(palette.chosen)),
    ];
  });
  let x = 4;
  const key = keyOf(frame, reading).flatMap(([kind, text]) => {
    const at = x;
    x += textWidth(text, 15) + 34;
    return [
      shape("rect", {
        x: at,
        y: middle(m + 1) - 7,
        width: 14,
        height: 14,
        rx: 2,
        ...paintOf(kind, palette),
      }),
      lettered(text, { x: at + 19, y: middle(m + 1) }, 15, { "text-anchor": "start" }),
    ];
  });
  const scores = lettered(reading.score_title, { x: (right + width) / 2, y: top - LINE / 2 }, TYPE);
  const content = shape(
    "g",
    {},
    ...rows,
    ...columns,
    name(loadTitle(reading), m, false),
    scores,
    ...key,
  );
  return { content, width: Math.max(width, x), height: top + (m + 2) * LINE };
}

/** @param {string} kind @param {Palette} palette */
function paintOf(kind, palette) {
  if (kind === "full" || kind === "chosen") {
    return {
      fill: "none",
      stroke: kind === "full" ? palette.network : palette.chosen,
      "stroke-width": 2,
    };
  }
  if (kind === "network" || kind === "overfull" || kind === "dropped")
    return { fill: palette[kind] };
  return { fill: palette.out, "fill-opacity": kind === "zero" ? 0.08 : 0.35 };
}

/** @param {Matrix} matrix @param {Replay} replay @param {number} step @param {Palette} palette */
export function stepPicture(matrix, replay, step, palette) {
  const frame = replay.frames[step];
  const parts = [
    boardPicture(matrix, frame, replay, palette),
    nested(drawGraph(matrix, frame, palette), graphSize(matrix)),
  ];
  if (replay.trajectory.length)
    parts.push(nested(drawTrajectory(replay, step, palette), CHART_SIZE));
  return joined(parts, "x");
}

/** @param {Element} content @param {number[]} size @returns {Picture} */
function nested(content, [width, height]) {
  return { content: shape("g", {}, ...content.children), width, height };
}

/**
 * Side by side, or one below the other.
 * @param {Picture[]} parts
 * @param {"x" | "y"} axis
 * @returns {Picture}
 */
export function joined(parts, axis) {
  const across = Math.max(...parts.map((part) => (axis === "x" ? part.height : part.width)));
  let along = -SPACE;
  const placed = parts.map(({ content, width, height }) => {
    const at = along + SPACE;
    along = at + (axis === "x" ? width : height);
    const shift = axis === "x" ? `${at} ${(across - height) / 2}` : `0 ${at}`;
    return shape("g", { transform: `translate(${shift})` }, content);
  });
  const [width, height] = axis === "x" ? [along, across] : [across, along];
  return { content: shape("g", {}, ...placed), width, height };
}

/**
 * With a title and a sentence above it.
 * @param {string} title
 * @param {string} text
 * @param {Picture} picture
 */
export function captioned(title, text, picture) {
  const lines = [title, ""];
  for (const word of text.split(" ")) {
    const longer = `${lines.at(-1)} ${word}`.trim();
    if (textWidth(longer, 21) > picture.width && lines.at(-1)) lines.push(word);
    else lines[lines.length - 1] = longer;
  }
  const texts = lines.map((line, k) =>
    lettered(line, { x: 0, y: (k + 0.5) * LINE }, 21, {
      "text-anchor": "start",
      "font-weight": k ? null : "bold",
    }),
  );
  const width = Math.max(...lines.map((line, k) => textWidth(line, 21, !k)));
  return joined(
    [{ content: shape("g", {}, ...texts), width, height: (lines.length - 0.5) * LINE }, picture],
    "y",
  );
}

/**
 * Dark on white, whatever the page's theme.
 * @param {Picture} picture
 * @param {string} label
 */
export function framed({ content, width, height }, label) {
  const [w, h] = [Math.ceil(width + SPACE), Math.ceil(height + SPACE)];
  return shape(
    "svg",
    {
      viewBox: `0 0 ${w} ${h}`,
      width: w,
      height: h,
      role: "img",
      "aria-label": label,
      color: INK,
      "font-family": FONT_FAMILY,
    },
    shape("rect", { width: w, height: h, fill: "#fff" }),
    shape("g", { transform: `translate(${SPACE / 2} ${SPACE / 2})` }, content),
  );
}
