// State elimination: a round for each state, done on the diagram, and then the result.

import { Answer } from "./answer.js";
import { el } from "./dom.js";
import { Elimination } from "./elimination/elimination.js";
import { blank } from "./form-cells.js";

/**
 * @param {import("./form.js").Plan} plan whose states end with the added start and final ones
 * @param {{rounds?: import("./elimination/round.js").RoundDraft[], result?: string}} draft
 * @returns {import("./form.js").Form}
 */
export function eliminationForm(plan, draft = {}) {
  const work = new Elimination(plan.states, plan.order, draft.rounds ?? []);
  const result = blank({ label: "Result" }, draft.result ?? "");

  function answer() {
    work.validate();
    const text = work.lines().reduce((text, parts) => text.line(...parts), new Answer());
    return result.field.isBlank ? text : text.line("result = ", result.field);
  }

  return {
    element: el("div", { class: "stack" }, work.element, result.element),
    answer,
    draft: () => ({ rounds: work.draft(), result: result.value() }),
    notes: () => [...work.notes(), ["result", result.note]],
    subject: result.value,
  };
}
