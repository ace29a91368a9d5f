// Shows a verdict: its feedback, and each step's mark in its own cell.

import { button, byId, el } from "./dom.js";
import { Note } from "./note.js";
import { setOut } from "./parts.js";
import { point } from "./picture.js";

/**
 * @typedef {object} Verdict
 * @property {keyof typeof HEADLINES} status
 * @property {number | null} score
 * @property {number} points
 * @property {import("./parts.js").Part[]} parts
 * @property {import("./note.js").Step[]} [steps]
 * @property {import("./field.js").Span[]} marks
 * @property {string[]} counterexamples
 */

const HEADLINES = {
  correct: "Solved",
  incorrect: "Not yet",
  invalid: "Not yet",
  missing: "Nothing to check",
  review: "Not decided",
};
const PRACTICE =
  "This is practice, so nobody has been sent your answer. Try writing it another way.";

/** @type {HTMLElement} */
const region = byId("verdict");

/** @type {HTMLElement} */
const others = byId("steps");

/**
 * @param {Verdict} verdict
 * @param {import("./form.js").Form} form
 * @param {import("./answer.js").Answer} answer what was checked
 */
export function showVerdict({ status, score, points, parts, marks, steps = [] }, form, answer) {
  markSteps(
    steps.map((step) => ({ ...step, feedback: answer.reword(step.feedback) })),
    form,
  );
  const earned = score ? `${score} of ${points} ${points === 1 ? "point" : "points"}` : "";
  const wrong = form.element.querySelector("textarea[aria-invalid=true]");
  showCard(
    status,
    HEADLINES[status],
    earned,
    ...setOut(parts, marks, answer),
    ...(status === "review" ? [byId("answer").dataset.review ?? PRACTICE] : []),
    ...(wrong instanceof HTMLElement
      ? [button("Go to the first mistake", () => wrong.focus(), { class: "link" })]
      : []),
  );
}

/**
 * @param {import("./note.js").Step[]} steps
 * @param {import("./form.js").Form} form
 */
function markSteps(steps, form) {
  const key = form.stepKey ?? ((/** @type {string} */ name) => name);
  const notes = new Map(form.notes().map(([name, note]) => [key(name), note]));
  form.notes().forEach(([, note]) => note.clear());
  const unplaced = steps.filter((step) => !notes.has(key(step.name)));
  steps.forEach((step) => notes.get(key(step.name))?.show(step));
  others.replaceChildren(...unplaced.map(listed));
  others.hidden = unplaced.length === 0;
}

/** @param {string} message why there is no verdict */
export function showFailure(message) {
  clearVerdict();
  showCard("failed", "Not checked", "", message);
}

/** The feedback stays to be read, but loses its colour, since it is about an earlier answer. */
export function outdateVerdict() {
  region.firstElementChild?.classList.add("outdated");
  point([], []);
}

export function clearVerdict() {
  region.replaceChildren();
  others.hidden = true;
  point([], []);
}

/**
 * @param {string} status
 * @param {string} headline
 * @param {string} earned
 * @param {...(string | Node)} paragraphs
 */
function showCard(status, headline, earned, ...paragraphs) {
  const card = el(
    "div",
    { class: "verdict", "data-status": status },
    el("p", { class: "headline" }, el("strong", {}, headline), " ", el("span", {}, earned)),
    ...paragraphs.map((text) => (typeof text === "string" ? el("p", {}, text) : text)),
  );
  region.replaceChildren(card);
  card.scrollIntoView({ block: "nearest" });
}

/** @param {import("./note.js").Step} step one that has no cell in the form */
function listed(step) {
  const note = new Note();
  note.show(step);
  return el("li", {}, el("span", {}, step.title), note.element);
}
