// The shapes that content.py writes, and those that the player's parts share.

/**
 * @typedef {object} Matrix
 * @property {string[]} rows
 * @property {string[]} columns
 * @property {string[]} row_labels The names, cut to fit.
 * @property {string[]} column_labels
 * @property {number[][]} cells
 * @property {number[]} seats Each row's place on the graph's ring.
 * @property {number[]} signs What makes each row read "out − in".
 */

/**
 * @typedef {object} Frame
 * @property {string} why
 * @property {number | null} line
 * @property {number[]} rows
 * @property {number[]} loads
 * @property {number[]} dropped
 * @property {(number | null)[]} scores
 * @property {number[]} chosen_rows
 * @property {number | null} chosen_column
 */

/** @typedef {{score_title: string, crosses_off?: boolean}} Reading How a frame is to be read. */
/** @typedef {Reading & {title: string, listing: string[], frames: Frame[], lead: number, trajectory: number[][]}} Replay */
/** @typedef {{heuristics: Record<string, number>, best: number, bound: number}} Standings */

/**
 * @typedef {object} Study
 * @property {string} title
 * @property {Matrix} matrix
 * @property {Record<string, Replay>} replays
 * @property {Record<string, Standings>} standings For each goal.
 * @property {number[]} [weights]
 * @property {string} [text] As it was typed.
 * @property {string[]} [warnings]
 */

/**
 * @typedef {object} Lesson
 * @property {string} key
 * @property {string} title
 * @property {string} matrix
 * @property {string} text
 * @property {string} task
 * @property {string[]} replays
 * @property {string} goal
 * @property {boolean} shows_program
 */
/**
 * @typedef {object} Exercise
 * @property {string} kind
 * @property {string} title
 * @property {Matrix} matrix
 * @property {Frame} start
 * @property {number} target
 * @property {string[]} replies
 * @property {Frame} [solution]
 * @property {string} [trap]
 */
/** @typedef {Record<"network" | "overfull" | "out" | "dropped" | "chosen" | "stub", string>} Palette */

/**
 * @typedef {object} Course
 * @property {Palette} palette
 * @property {Record<string, string>} algorithms
 * @property {Record<string, Study>} studies
 * @property {Lesson[]} lessons
 * @property {Record<string, string>} glossary
 * @property {Exercise[]} exercises
 */

/** @typedef {Record<string, string>} Place Where the user is. The address carries it. */

/**
 * @typedef {object} Room What a view may know and do.
 * @property {Course} course
 * @property {Place} place
 * @property {(changes: Place) => void} go An empty text takes a key away.
 */

/**
 * @typedef {object} View
 * @property {HTMLElement} element
 * @property {string} [title] For a screen reader to say, where a key or a button leads here.
 * @property {() => void} [leave] Its tab is being left.
 * @property {() => void} [show] Follow a change of step or of picks.
 * @property {(steps: number) => boolean} [move] For the keys; false where it is at its end.
 * @property {() => HTMLElement} [paper] What is printed.
 */

export {};
