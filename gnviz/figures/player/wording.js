const MOST_NAMES = 4;

/** @param {number} count @param {string} noun */
export function counted(count, noun) {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/**
 * `a`, `a and b`, `a, b and c`, or the first few.
 * @param {string[]} names
 * @param {number[]} indices
 */
export function listed(names, indices) {
  let chosen = indices.map((index) => names[index]);
  if (chosen.length > MOST_NAMES + 1) {
    chosen = [...chosen.slice(0, MOST_NAMES), `${chosen.length - MOST_NAMES} more`];
  }
  return [chosen.slice(0, -1).join(", "), ...chosen.slice(-1)].filter(Boolean).join(" and ");
}

/** Three digits, or more where that would read as 1. @param {number} value */
export function figure(value) {
  const size = Math.abs(value);
  const short = Number(value.toPrecision(3));
  let text = String(Math.abs(short) === 1 ? Number(value.toPrecision(7)) : short);
  if (size >= 1e5 || size < 1e-3) text = short.toExponential().replace("+", "");
  else if (size >= 1000) text = value.toFixed(0);
  return text.replaceAll("-", "−");
}

/**
 * The indices at which a list passes a test.
 * @template T
 * @param {T[]} list
 * @param {(item: T, index: number) => unknown} test
 */
export function where(list, test) {
  return list.flatMap((item, index) => (test(item, index) ? [index] : []));
}
