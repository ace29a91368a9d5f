// An expression on a line, and any answer as text or as a file.

import { Answer } from "./answer.js";
import { button, changed, el } from "./dom.js";
import { Field } from "./field.js";
import { fileChooser, readFile } from "./file.js";

/** @typedef {import("./form.js").Plan} Plan */
/** @typedef {import("./form.js").Form} Form */

/**
 * @param {Plan} _plan
 * @param {string} draft
 * @returns {Form}
 */
export function lineForm(_plan, draft = "") {
  const field = new Field("Your expression", draft);
  field.element.classList.add("large");
  return {
    element: field.element,
    answer: () => new Answer().add(field),
    draft: () => field.value,
    notes: () => [],
    subject: () => field.value,
  };
}

/**
 * A JFLAP file is kept as it is, and stands in for the text until it is removed.
 * @param {Plan} plan
 * @param {{text: string, file?: {name: string, text: string}}} draft
 * @returns {Form}
 */
export function textForm(plan, draft = { text: plan.template }) {
  const isMachine = plan.reads === "machine";
  const field = new Field("Your answer, as text", draft.text);
  field.element.classList.add("lines");
  const choose = fileChooser(isMachine ? "Open a JFLAP file" : "Open a file", open);
  const status = el("span", { role: "status" });
  const attached = el("p", { class: "attached" });
  const footer = el("p", { class: "quiet" }, ...choose, ", or drop one here. ", status);
  const element = el("div", {}, field.element, attached, footer);
  let file = draft.file;

  function show() {
    field.element.hidden = Boolean(file);
    attached.hidden = !file;
    attached.replaceChildren(el("span", {}, file?.name ?? ""), button("Remove the file", detach));
  }

  function detach() {
    file = undefined;
    show();
    field.box.focus();
    changed(element);
  }

  /** @param {File} chosen */
  async function open(chosen) {
    try {
      const text = await readFile(chosen);
      file = text.trimStart().startsWith("<") ? { name: chosen.name, text } : undefined;
      field.value = file ? field.value : text;
      status.textContent = `Opened ${chosen.name}.`;
      show();
      changed(element);
    } catch (error) {
      status.replaceChildren(el("span", { class: "fault" }, /** @type {Error} */ (error).message));
    }
  }

  show();
  const answer = () => new Answer().add(file ? file.text : field);
  return {
    element,
    answer,
    draft: () => ({ text: field.value, file }),
    notes: () => [],
    subject: isMachine ? () => answer().text : undefined,
    open,
  };
}
