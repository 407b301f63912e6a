// A clicker's keys, heard on the whole page so that nothing has to be focused first.

/** @type {Record<string, number>} */
const MOVES = {
  ArrowRight: 1,
  ArrowDown: 1,
  PageDown: 1,
  " ": 1,
  End: Infinity,
  ArrowLeft: -1,
  ArrowUp: -1,
  PageUp: -1,
  Home: -Infinity,
};

/** @param {() => ((steps: number) => unknown) | undefined} mover What the keys would move now. */
export function listenForKeys(mover) {
  /** @type {Element | null} A control that was clicked has the focus only by accident. */
  let clicked = null;
  addEventListener(
    "pointerdown",
    ({ target }) => {
      clicked = target instanceof Element ? target.closest("button, select") : null;
    },
    true,
  );
  addEventListener(
    "keydown",
    (event) => {
      if (event.key === "Tab") clicked = null;
      const [move, steps, { target }] = [mover(), MOVES[event.key], event];
      if (!move || !steps || event.altKey || event.ctrlKey || event.metaKey) return;
      if (target instanceof Element && needs(target, event.key, clicked)) return;
      event.preventDefault();
      move(event.shiftKey && event.key === " " ? -1 : steps);
    },
    true,
  );
}

/**
 * Whether the focused element has its own use for a key.
 * @param {Element} focused
 * @param {string} key
 * @param {Element | null} clicked
 */
function needs(focused, key, clicked) {
  if (
    focused.closest("dialog, [role=dialog], [role=menu], textarea, option, input:not([type=range])")
  )
    return true;
  const name = focused.getAttribute("name");
  if (focused === clicked || (name && name === clicked?.getAttribute("name"))) return false;
  if (key.startsWith("Page")) return false;
  if (focused.matches("select, .gn-matrix[tabindex]:focus-visible, .gn-text:focus-visible"))
    return true;
  return key === " " && focused.matches("button");
}
