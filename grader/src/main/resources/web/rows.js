// A list of rows that a student can add to and take from, by mouse or keyboard.

import { button, changed } from "./dom.js";

/** @template {{element: HTMLElement}} Row */
export class Rows {
  /** @type {Row[]} */
  all = [];

  #container;
  #make;

  /**
   * @param {HTMLElement} container
   * @param {string} addText
   * @param {(draft: any, remove: () => void) => Row} make is given no draft for a new row
   */
  constructor(container, addText, make) {
    this.#container = container;
    this.#make = make;
    this.addButton = button(addText, () => this.#addByHand(), { class: "add" });
  }

  /** @param {any} [draft] */
  add(draft) {
    const row = this.#make(draft, () => this.#remove(row));
    this.all.push(row);
    this.#container.append(row.element);
    return row;
  }

  #addByHand() {
    const first = this.add().element.querySelector("textarea");
    /** @type {HTMLElement} */ (first).focus();
    changed(this.#container);
  }

  /** @param {Row} row */
  #remove(row) {
    this.all.splice(this.all.indexOf(row), 1);
    row.element.remove();
    this.addButton.focus();
    changed(this.#container);
  }
}
