// Writes the view into the address, and tells Python when Back or Forward has changed it.

const ZOOM_DELAY = 150; // milliseconds of rest before a zoom is written; browsers limit the rate
const ONE_MOVE = 1500; // zooms and slides this close together share one entry of the history
const A_MONTH = 30 * 24 * 3600;

/**
 * @typedef {{query: string | null, page: string, pages: string[], visited: number, cookie: string}} Data
 * @typedef {{data: Data, setStateValue: (name: string, value: unknown) => void}} Component
 */

/**
 * The keys in which two queries differ, as one text.
 * @param {string} first
 * @param {string} second
 */
function difference(first, second) {
  const [a, b] = [new URLSearchParams(first), new URLSearchParams(second)];
  const keys = new Set([...a.keys(), ...b.keys()]);
  return [...keys].filter((key) => String(a.getAll(key)) !== String(b.getAll(key))).join();
}

class AddressBar {
  /** @type {{id: number, query: string, sent: boolean} | null} Python has yet to follow this. */
  visit = null;
  /** Only what the user does adds to the history, so Back is never trapped. */
  touched = false;
  last = { changed: "", at: 0 };
  timer = 0;
  /** @type {(() => void) | null} */
  pending = null;

  constructor() {
    for (const kind of ["pointerdown", "click", "keydown", "wheel", "input", "change", "drop"]) {
      addEventListener(kind, () => (this.touched = true), { capture: true, passive: true });
    }
    // Before Python turns to another page, Streamlit would add this one again, without its view.
    const push = history.pushState.bind(history);
    history.pushState = (state, title, url) => {
      if (url !== location.pathname) push(state, title, url);
    };
    addEventListener("popstate", () => {
      clearTimeout(this.timer);
      Object.assign(this, { touched: false, pending: null, last: { changed: "", at: 0 } });
      this.visit = { id: Date.now(), query: location.search, sent: false };
    });
    addEventListener("gnviz-moved", (event) => {
      const query = /** @type {CustomEvent<string>} */ (event).detail;
      const path = location.pathname;
      clearTimeout(this.timer);
      this.pending = () => {
        this.pending = null;
        if (path === location.pathname) this.write(query);
      };
      this.timer = window.setTimeout(() => this.pending?.(), ZOOM_DELAY);
    });
  }

  /**
   * A visit is reported only after Streamlit's own run for it, which may change the page. An
   * earlier report would run the page just left again, and Streamlit would go back to that.
   * @param {Component} component
   */
  receive({ data, setStateValue }) {
    document.cookie = `${data.cookie}; max-age=${A_MONTH}; SameSite=Lax`;
    const last = location.pathname.split("/").at(-1) ?? "";
    if (data.query === null || data.page !== (data.pages.includes(last) ? last : "")) return;
    if (this.visit && data.visited >= this.visit.id) this.visit = null;
    if (this.visit && !this.visit.sent) {
      this.visit.sent = true;
      setStateValue("visit", { id: this.visit.id, query: this.visit.query });
    }
    this.pending = null;
    this.write(data.query);
  }

  /** @param {string} query */
  write(query) {
    const changed = difference(location.search, query);
    if (this.visit || !changed) return;
    const moving = ["window", "step"].includes(changed) && changed === this.last.changed;
    const sameMove = moving && Date.now() < this.last.at + ONE_MOVE;
    const fresh = !new URLSearchParams(location.search).has("v");
    const method = this.touched && !sameMove && !fresh ? "pushState" : "replaceState";
    history[method]({}, "", `${location.pathname}?${query}`);
    this.last = { changed, at: Date.now() };
    this.touched = false;
  }
}

/** @param {Component} component */
export default function (component) {
  const page = /** @type {Window & {gnvizAddress?: AddressBar}} */ (window);
  (page.gnvizAddress ??= new AddressBar()).receive(component);
}
