// Elements are built from text and nodes, so that a name from a user's file is never markup.

/** @typedef {Node | string | number | false | null | undefined} Child */
/** @typedef {Record<string, string | number | boolean | null | undefined | ((event: any) => unknown)>} Attributes */

/**
 * @template {Element} T
 * @param {T} element
 * @param {Attributes} attributes `onclick` and the like are listeners; null and undefined are left out.
 * @param {Child[]} children
 */
function filled(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name.slice(2), value);
    else if (value !== null && value !== undefined) element.setAttribute(name, String(value));
  }
  for (const child of children) {
    if (child || child === 0) element.append(child instanceof Node ? child : String(child));
  }
  return element;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
export function el(tag, attributes = {}, ...children) {
  return filled(document.createElement(tag), attributes, children);
}

/** @param {string} tag @param {Attributes} attributes @param {Child[]} children */
export function shape(tag, attributes = {}, ...children) {
  return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/**
 * A control's `name` lets the focus find it again when its view is built anew.
 * @param {string} label
 * @param {(event: MouseEvent) => unknown} onclick
 * @param {Attributes} attributes
 */
export function button(label, onclick, attributes = {}) {
  return el("button", { type: "button", name: label, onclick, ...attributes }, label);
}

/**
 * @param {string} label
 * @param {[string, string][]} options Each value with its text.
 * @param {string} value
 * @param {(value: string) => void} choose
 */
export function chooser(label, options, value, choose) {
  const select = el(
    "select",
    { name: label, "aria-label": label, title: label },
    ...options.map(([key, text]) => el("option", { value: key }, text)),
  );
  select.value = value;
  select.onchange = () => choose(select.value);
  return select;
}

/** A paragraph that a screen reader speaks whenever it changes. @param {string} kind */
export function spoken(kind) {
  return el("p", { class: kind, role: "status", "aria-live": "polite" });
}

/** @param {string} name @param {string} content @param {string} type */
export function download(name, content, type) {
  const href = URL.createObjectURL(new Blob([content], { type }));
  el("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
