// A fixed set of blanks: the table of a path construction, or questions about words.

import { Answer } from "./answer.js";
import { showUses } from "./cells/uses.js";
import { el, newId } from "./dom.js";
import { Field } from "./field.js";
import { Note } from "./note.js";

const MOST_COLUMNS = 4;

/** @typedef {import("./form.js").Plan} Plan */

/**
 * @typedef {object} Blank
 * @property {HTMLElement} element
 * @property {() => string} value
 * @property {Field} [field]
 * @property {Note} note
 */

/**
 * @param {Plan} plan
 * @param {Record<string, string>} draft by the cells' names
 * @returns {import("./form.js").Form}
 */
export function cellsForm(plan, draft = {}) {
  const cells = plan.cells.map((cell) => ({
    ...cell,
    ...(cell.choices.length > 0 ? choice : blank)(cell, draft[cell.name] ?? ""),
  }));
  const groups = [...new Set(cells.map((cell) => cell.group))].map((group) => {
    const members = cells.filter((cell) => cell.group === group).map((cell) => cell.element);
    const grid = el("div", { class: "cells" }, ...members);
    const side = Math.sqrt(members.length);
    if (plan.reads === "expression" && Number.isInteger(side) && side <= MOST_COLUMNS) {
      grid.style.setProperty("--columns", String(side));
    }
    return group ? el("fieldset", {}, el("legend", {}, group), grid) : grid;
  });
  const result = cells.find((cell) => cell.name === "result");
  const uses = cells.some((cell) => cell.uses.length > 0) ? [showUses(cells)] : [];
  return {
    element: el("div", { class: "stack" }, ...uses, ...groups),
    answer: () =>
      cells
        .filter((cell) => cell.value().trim() !== "")
        .reduce(
          (answer, cell) => answer.line(cell.prefix, cell.field ?? cell.value()),
          new Answer(),
        ),
    draft: () => Object.fromEntries(cells.map((cell) => [cell.name, cell.value()])),
    notes: () => cells.map((cell) => [cell.name, cell.note]),
    subject: result?.value,
  };
}

/**
 * A labelled field, with room for its mark.
 * @param {{label: string}} cell
 * @param {string} value
 * @returns {Blank & {field: Field}}
 */
export function blank({ label }, value) {
  const field = new Field(label, value);
  const note = new Note(field.box);
  const caption = el("label", { for: field.box.id }, label);
  return {
    element: el("div", { class: "cell" }, caption, field.element, note.element),
    value: () => field.value,
    field,
    note,
  };
}

/**
 * @param {{label: string, choices: string[]}} cell
 * @param {string} value
 * @returns {Blank}
 */
function choice({ label, choices }, value) {
  const name = newId();
  const radios = choices.map((each) => el("input", { type: "radio", name, value: each }));
  radios.forEach((radio) => (radio.checked = radio.value === value));
  const note = new Note(...radios);
  return {
    element: el(
      "div",
      { class: "choice", role: "radiogroup", "aria-label": label },
      el("span", {}, label),
      ...radios.map((radio) => el("label", {}, radio, radio.value)),
      note.element,
    ),
    value: () => radios.find((radio) => radio.checked)?.value ?? "",
    note,
  };
}
