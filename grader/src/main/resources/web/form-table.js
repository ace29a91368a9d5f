// A transition table. Its rows are sets or pairs that the student finds, or the given states.

import { Answer } from "./answer.js";
import { el, removeButton } from "./dom.js";
import { Field } from "./field.js";
import { Note } from "./note.js";
import { Rows } from "./rows.js";
import { PAIRS, SETS } from "./table/naming.js";

/** @typedef {{head?: string, start?: boolean, accepts?: boolean, moves?: Record<string, string>}} RowDraft */

/**
 * @param {import("./form.js").Plan} plan
 * @param {RowDraft[]} draft
 * @returns {import("./form.js").Form}
 */
export function tableForm(plan, draft = [{ start: true }, {}, {}]) {
  const fixed = plan.states.length > 0;
  const naming = plan.layout === "pairs" ? PAIRS : SETS;
  const headings = ["Start", "Accept", fixed ? "State" : naming === PAIRS ? "Pair" : "Set"].map((text) =>
    el("th", { scope: "col" }, text),
  );
  const symbols = plan.alphabet.map((symbol) =>
    el("th", { scope: "col", class: "symbol" }, symbol),
  );
  const table = el(
    "table",
    { class: "grid" },
    el("thead", {}, el("tr", {}, ...headings, ...symbols, el("td"))),
  );
  /** @type {Rows<ReturnType<typeof tableRow>>} */
  const rows = new Rows(table, "Add a row", (row, remove) =>
    tableRow(plan.alphabet, naming, row, fixed ? null : remove),
  );
  const givenRows = plan.states.map(
    (head) => draft.find((row) => row.head === head) ?? { head, start: head === plan.start },
  );
  (fixed ? givenRows : draft).forEach((row) => rows.add(row));
  rows.addButton.hidden = fixed;
  const number = () =>
    rows.all.forEach((row, i) => row.label(fixed ? row.head.value : `Row ${i + 1}`));
  table.addEventListener("input", number);
  number();

  const named = () => rows.all.filter((row) => !row.head.isBlank);
  /** @param {typeof rows.all} some */
  const names = (some) => some.flatMap((row) => [", ", ...row.name()]).slice(1);

  function written() {
    const text = new Answer();
    named().filter((row) => row.start.checked).forEach((row) => text.line("start: ", ...row.name()));
    const accepting = names(named().filter((row) => row.accepts.checked));
    text.line("accept: ", ...(accepting.length > 0 ? accepting : ["none"]));
    named().forEach((row) => row.write(text));
    return text;
  }

  function answer() {
    rows.all.forEach((row) => row.validate());
    return rows.all.every((row) => row.isBlank()) ? new Answer() : written();
  }

  /** A row with no move yet is drawn too. Words are run on this, so that they light its states. */
  function toDraw() {
    const bare = names(named().filter((row) => !row.hasMoves()));
    return bare.length > 0 ? written().line("states: {", ...bare, "}") : answer();
  }

  return {
    element: el("div", {}, el("div", { class: "scroll" }, table), rows.addButton),
    answer,
    toDraw,
    draft: () => rows.all.map((row) => row.draft()),
    notes: () => named().map((row) => [row.head.value, row.note]),
    stepKey: naming.key,
    subject: () => toDraw().text,
  };
}

/**
 * @param {string[]} alphabet
 * @param {import("./table/naming.js").Naming} naming
 * @param {RowDraft | undefined} draft
 * @param {(() => void) | null} remove none if the row is a given state
 */
function tableRow(alphabet, naming, draft, remove) {
  const head = new Field("", draft?.head);
  const start = Object.assign(el("input", { type: "radio", name: "start", required: "" }), {
    checked: draft?.start,
  });
  const accepts = Object.assign(el("input", { type: "checkbox" }), { checked: draft?.accepts });
  const moves = alphabet.map((symbol) => new Field("", draft?.moves?.[symbol]));
  const note = new Note(head.box, ...moves.map((move) => move.box));
  const name = () => (remove ? naming.written(head) : [quoted(head.value)]);
  const cells = [
    ...[start, accepts].map((input) => el("td", { class: "tick" }, el("label", {}, input))),
    remove ? el("td", {}, head.element) : el("th", { scope: "row", class: "symbol" }, head.value),
    ...moves.map((move) => el("td", {}, move.element)),
    el("td", { class: "tick" }, remove ? removeButton("this row", remove) : ""),
  ];
  const below = el("td", { colspan: String(cells.length), class: "below" }, note.element);
  return {
    element: el("tbody", {}, el("tr", {}, ...cells), el("tr", {}, below)),
    head,
    start,
    accepts,
    note,
    name,
    hasMoves: () => moves.some((move) => !move.isBlank),
    isBlank: () =>
      (!remove || head.isBlank) && !accepts.checked && moves.every((move) => move.isBlank),
    /** @param {string} row */
    label(row) {
      start.setAttribute("aria-label", `${row} is the start`);
      accepts.setAttribute("aria-label", `${row} accepts`);
      head.box.setAttribute("aria-label", `${row}, ${naming.noun}`);
      moves.forEach((move, i) => move.box.setAttribute("aria-label", `${row}, on ${alphabet[i]}`));
    },
    validate: () =>
      head.box.setCustomValidity(
        head.isBlank && (accepts.checked || moves.some((move) => !move.isBlank))
          ? `Say which ${naming.noun} this row is for.`
          : "",
      ),
    /** @param {Answer} answer */
    write: (answer) =>
      moves.forEach((move, i) => {
        if (!move.isBlank) {
          answer.line(...name(), `, ${quoted(alphabet[i])} -> `, ...naming.written(move));
        }
      }),
    draft: () => ({
      head: head.value,
      start: start.checked,
      accepts: accepts.checked,
      moves: Object.fromEntries(moves.map((move, i) => [alphabet[i], move.value])),
    }),
  };
}

/** @param {string} name of a state or a symbol, which might otherwise be read as punctuation */
function quoted(name) {
  return /^[\p{L}\p{N}]+$/u.test(name) ? name : `"${name.replaceAll('"', '""')}"`;
}
