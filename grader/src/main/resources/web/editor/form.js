// The input for an answer that is a machine: its text and its drawing. The text is handed in.

import { Answer } from "../answer.js";
import { button, changed, el } from "../dom.js";
import { Field } from "../field.js";
import { fileChooser, readFile } from "../file.js";
import { relight } from "../picture.js";
import { showRemarks } from "../preview.js";
import { createEditor } from "./editor.js";
import { exportDrawing } from "./files.js";
import { rulesOf } from "./rules.js";
import { UNREAD } from "./session.js";

/**
 * @typedef {object} Draft
 * @property {string} text
 * @property {{text: string}} [file] in drafts from before the editor, it stood in for the text
 * @property {Omit<import("./session.js").Version, "text">} [drawing]
 * @property {import("./viewport.js").View} [view]
 */

/**
 * @param {{id: string, kind: string, machine: string, alphabet: string[], template: string}} plan
 * @param {Draft} draft
 */
export function machineForm(plan, draft = { text: plan.template }) {
  const field = new Field("Your answer, as text", draft.text);
  field.element.classList.add("lines");
  const status = el("span", { role: "status" });
  const element = el("div", {}, el("div", { class: "source" }, field.element));
  const answer = () => new Answer().add(field);
  const editor = createEditor(
    { ...UNREAD, ...draft.drawing, text: field.value },
    draft.view,
    rulesOf(plan),
    plan.template,
    {
      onText(text) {
        field.value = text;
        status.replaceChildren();
        changed(element);
      },
      onRemarks: (remarks) => showRemarks(field.value === plan.template ? null : remarks, answer()),
      onDrawn() {
        relight();
        element.dispatchEvent(new Event("arrange", { bubbles: true }));
      },
    },
  );
  const { commands } = editor;
  const { session, stage } = commands;

  /** @type {(message: string, isFault?: boolean) => void} */
  const tell = (message, isFault = false) =>
    status.replaceChildren(el("span", isFault ? { class: "fault" } : {}, message));

  /** @param {File} file */
  async function open(file) {
    try {
      session.open(await readFile(file));
      session.whenInStep(() => {
        stage.fit();
        tell(`Opened ${file.name}.`);
      });
    } catch (error) {
      tell(/** @type {Error} */ (error).message, true);
    }
  }

  /** @type {(text: string, format: "jflap" | "tikz" | "svg") => HTMLElement} */
  const exporter = (text, format) =>
    button(text, () => commands.run(() => exportDrawing(commands, format, plan.id, tell)), {
      class: "link",
    });

  element.append(
    el(
      "p",
      { class: "files quiet" },
      ...fileChooser("Open a JFLAP file", open),
      exporter("Save for JFLAP", "jflap"),
      exporter("Copy as TikZ", "tikz"),
      exporter("Copy as SVG", "svg"),
      status,
    ),
  );
  field.box.addEventListener("input", () => session.type(field.value));
  // A drag may follow at once, and needs the drawing to be in step.
  editor.element.addEventListener("pointerenter", () => session.whenInStep(() => {}));
  editor.element.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) {
      field.box.form?.requestSubmit();
    }
  });
  if (draft.file) {
    session.open(draft.file.text);
  }
  return {
    element,
    drawing: editor.element,
    answer,
    /** @returns {Draft} */
    draft() {
      const { text, ...drawing } = session.version;
      return { text, drawing, view: stage.viewport.view };
    },
    notes: () => [],
    subject: () => field.value,
    open,
    close: editor.close,
  };
}
