// Builds elements. Text always goes in as text, never as markup.

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} attributes
 * @param {...(Node | string)} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function el(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, value));
  element.append(...children);
  return element;
}

/**
 * A button that does not submit its form.
 * @param {string} text
 * @param {() => void} action
 * @param {Record<string, string>} attributes
 */
export function button(text, action, attributes = {}) {
  const element = el("button", { type: "button", ...attributes }, text);
  element.addEventListener("click", action);
  return element;
}

/**
 * A button that takes a row out of a form.
 * @param {string} what
 * @param {() => void} action
 */
export function removeButton(what, action) {
  return button("×", action, { class: "remove", "aria-label": `Remove ${what}`, title: "Remove" });
}

/**
 * An element that the page's template is known to hold.
 * @param {string} id
 * @returns {any}
 */
export function byId(id) {
  return document.getElementById(id);
}

let lastId = 0;

export function newId() {
  return `e${++lastId}`;
}

/**
 * Tells the page of a change that was not typed.
 * @param {Element} element
 */
export function changed(element) {
  element.dispatchEvent(new Event("input", { bubbles: true }));
}
