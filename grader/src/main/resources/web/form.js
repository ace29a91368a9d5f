// What every kind of input has in common, and the choice among them.

import { machineForm } from "./editor/form.js";
import { cellsForm } from "./form-cells.js";
import { chainForm } from "./form-chain.js";
import { eliminationForm } from "./form-elimination.js";
import { tableForm } from "./form-table.js";
import { lineForm, textForm } from "./form-text.js";

/**
 * What the server says about the input that an exercise needs.
 * @typedef {object} Plan
 * @property {string} id
 * @property {string} kind
 * @property {keyof typeof FORMS} layout
 * @property {"expression" | "machine" | "words" | "argument"} reads
 * @property {string | null} machine the sort of machine that can be drawn as an answer
 * @property {string} template
 * @property {string | null} given
 * @property {string[]} alphabet
 * @property {string[]} states
 * @property {string | null} start the given start state, if the rows are the given states
 * @property {string[]} order
 * @property {{group: string, name: string, label: string, prefix: string, choices: string[], uses: string[]}[]} cells
 */

/**
 * @typedef {object} Form
 * @property {HTMLElement} element
 * @property {() => import("./answer.js").Answer} answer
 * @property {() => import("./answer.js").Answer} [toDraw] what to draw, if that is more than the answer
 * @property {() => any} draft what the form can be built from again
 * @property {() => [string, import("./note.js").Note][]} notes each with the name of its step
 * @property {(name: string) => string} [stepKey] what all spellings of a step's name share
 * @property {() => string} [subject] the expression or machine that words are tried on
 * @property {(file: File) => void} [open]
 * @property {HTMLElement} [drawing] an editor, which takes the place of the preview
 * @property {() => void} [close]
 */

const FORMS = {
  line: lineForm,
  text: (plan, draft) => (plan.machine ? machineForm : textForm)(plan, draft),
  cells: cellsForm,
  table: tableForm,
  pairs: tableForm,
  elimination: eliminationForm,
  chain: chainForm,
};

/**
 * @param {Plan} plan
 * @param {boolean} asText whether to use a text box in place of the exercise's own form
 * @param {any} draft
 * @returns {Form}
 */
export function buildForm(plan, asText, draft) {
  return FORMS[asText ? "text" : plan.layout](plan, draft);
}
