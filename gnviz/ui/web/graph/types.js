// What Python sends (figures/graph/canvas.py). Nodes, strokes and stubs have one array to a field.

/** @typedef {[number, number]} Point */
/** @typedef {{ kind: "node" | "stroke" | "stub", at: number }} Mark */

/**
 * @typedef {object} Nodes
 * @property {number[]} x
 * @property {number[]} y
 * @property {number[]} row
 * @property {string[]} name
 * @property {string[]} label the name, shortened
 * @property {string[]} sense
 * @property {string[]} colour
 * @property {number[]} family
 * @property {number[]} cut arcs to rows that are not drawn
 */

/**
 * @typedef {object} Strokes
 * @property {number[]} column
 * @property {number[]} tail
 * @property {number[]} head
 * @property {number[]} arcs how many parallel arcs it stands for
 * @property {number[]} lane
 * @property {number[]} lanes
 * @property {number[]} directed
 * @property {number[]} faint
 * @property {string[]} label
 * @property {string[]} title
 */

/**
 * @typedef {object} Stubs
 * @property {number[]} node
 * @property {number[]} enters
 * @property {number[]} angle
 * @property {string[]} label
 * @property {string[]} title
 */

/**
 * @typedef {object} Graph
 * @property {number} gap the usual distance from a node to the nearest other
 * @property {number} mostNamed strokes in sight, up to which they are named
 * @property {number} alwaysNamed more are named only if nearly all have room
 * @property {string} arcColour
 * @property {string} markColour
 * @property {string[]} families
 * @property {Nodes} nodes
 * @property {Strokes} strokes
 * @property {Stubs} stubs
 * @property {{ shape: string, colour: string, label: string }[]} key
 * @property {string} size
 * @property {string[]} omissions
 * @property {string} convention
 */

/**
 * @typedef {object} Message
 * @property {string} id differs whenever the graph does
 * @property {string} graph a Graph, as JSON
 * @property {number} component counted from 1
 * @property {number} components
 * @property {{ axis: string, at: number } | null} picked
 * @property {number | null} pickedRow the picked row, or one end of the picked column
 * @property {string} note
 */

export {};
