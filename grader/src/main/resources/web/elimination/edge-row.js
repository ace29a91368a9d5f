// The new label of one edge, with its mark.

import { el, removeButton } from "../dom.js";
import { Field } from "../field.js";
import { Note } from "../note.js";

/** @typedef {{from?: string, to?: string, label?: string}} EdgeDraft */

/**
 * As the answer and the names of its steps have it.
 * @param {string} from
 * @param {string} to
 */
export function edgeName(from, to) {
  return `(${from},${to})`;
}

export class EdgeRow {
  #caption = el("label", { class: "ends" });

  /** Empty if a draft does not say. */
  from = "";
  to = "";

  /**
   * @param {string[]} states
   * @param {EdgeDraft} draft
   * @param {{changed: () => void, remove: () => void, next: () => void}} events `changed` is for
   *     its mark and its focus, and `next` for Enter
   */
  constructor(states, { from = "", to = "", label = "" }, events) {
    this.field = new Field("", label);
    const { box } = this.field;
    this.note = new Note(box);
    this.removal = removeButton("this edge", events.remove);
    const line = el("div", { class: "row" }, this.#caption, this.field.element, this.removal);
    this.element = el("div", {}, line, this.note.element);
    this.#caption.htmlFor = box.id;
    this.join(states.includes(from) ? from : "", states.includes(to) ? to : "");

    new MutationObserver(events.changed).observe(box, { attributeFilter: ["data-status"] });
    box.addEventListener("focus", events.changed);
    box.addEventListener("blur", events.changed);
    box.addEventListener("keydown", (event) => {
      const isPlain = !(event.ctrlKey || event.metaKey || event.shiftKey || event.isComposing);
      if (event.key === "Enter" && isPlain) {
        event.preventDefault();
        event.stopPropagation();
        events.next();
      }
    });
  }

  get name() {
    return edgeName(this.from, this.to);
  }

  get hasEnds() {
    return Boolean(this.from && this.to);
  }

  get hasFocus() {
    return document.activeElement === this.field.box;
  }

  /** Its step's, once the answer is checked and until the label is edited. */
  get status() {
    return this.field.box.dataset.status;
  }

  /**
   * Whether it lacks an end, and fits these as far as it goes.
   * @param {string} from
   * @param {string} to
   */
  couldJoin(from, to) {
    return !this.hasEnds && (this.from || from) === from && (this.to || to) === to;
  }

  /**
   * @param {string} from
   * @param {string} to
   */
  join(from, to) {
    this.from = from;
    this.to = to;
    const words = `${from || "?"} to ${to || "?"}`;
    this.#caption.textContent = `${from || "?"} → ${to || "?"}`;
    this.field.box.setAttribute("aria-label", `New label from ${words}`);
    this.removal.setAttribute("aria-label", `Remove the new label from ${words}`);
  }

  /** @param {string} fault of its round, if any */
  validate(fault) {
    const own = this.hasEnds ? "" : "Choose both ends of this edge on the diagram.";
    this.field.box.setCustomValidity(this.field.isBlank ? "" : fault || own);
  }

  /** @returns {EdgeDraft} */
  draft() {
    return { from: this.from, to: this.to, label: this.field.value };
  }
}
