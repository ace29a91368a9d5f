// Lights up the cells that the cell in focus is worked out from, and says what they hold.

import { el } from "../dom.js";

/**
 * @typedef {object} Cell
 * @property {string} name
 * @property {string[]} uses names, which need not be those of cells in the form
 * @property {HTMLElement} element
 * @property {() => string} value
 */

const IDLE = "Go to a cell, and those that its recurrence uses light up.";

/**
 * @param {Cell[]} cells
 * @returns {HTMLElement} a bar that stays in view, since the cells that are lit may not be
 */
export function showUses(cells) {
  const byName = new Map(cells.map((cell) => [cell.name, cell]));
  const status = el("div", { role: "status" });

  /** @param {string} name */
  function operand(name) {
    const value = byName.get(name)?.value().trim();
    const held = value ? el("code", {}, value) : value === "" ? "blank" : "not asked";
    return el("span", { class: "operand" }, el("b", {}, name), " ", held, unseen(". "));
  }

  /** @param {Cell} focused */
  function light({ name, uses }) {
    for (const cell of cells) {
      cell.element.classList.toggle("used", uses.includes(cell.name));
    }
    const lead = uses.length > 0 ? [unseen(`${name} uses `)] : [];
    status.replaceChildren(...lead, ...uses.map(operand));
  }

  for (const cell of cells) {
    cell.element.addEventListener("focusin", () => light(cell));
    cell.element.addEventListener("focusout", () => light({ ...cell, uses: [] }));
  }
  return el("div", { class: "uses" }, status, el("span", {}, IDLE));
}

/** @param {string} text for a screen reader alone */
function unseen(text) {
  return el("span", { class: "unseen" }, text);
}
