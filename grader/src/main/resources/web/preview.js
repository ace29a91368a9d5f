// Shows how the answer is understood while it is typed: "read as", or a diagram.

import { byId, el } from "./dom.js";
import { draw } from "./picture.js";
import { Route } from "./requests.js";

/** Long enough that a screen reader is not interrupted at every key. */
const PAUSE_MS = 450;

/**
 * @typedef {object} Preview
 * @property {string} read_as
 * @property {string | null} svg
 * @property {string[]} notes
 * @property {({message: string} & import("./field.js").Span)[]} faults
 */

/** @type {HTMLElement} */
const reading = byId("reading");
const route = new Route("preview");
let timer = 0;

/**
 * @param {import("./answer.js").Answer | null} answer none if there is nothing to show
 * @param {boolean} isMachine
 */
export function preview(answer, isMachine) {
  clearTimeout(timer);
  route.cancel();
  if (!answer?.text.trim()) {
    reading.replaceChildren();
    if (isMachine) {
      draw(null, "");
    }
    return;
  }
  timer = setTimeout(
    () =>
      route.post(
        { answer: answer.text },
        (reply) => show(reply, answer, isMachine),
        (message) => reading.replaceChildren(message),
      ),
    PAUSE_MS,
  );
}

/**
 * @param {Pick<Preview, "notes" | "faults"> | null} remarks none for a blank form
 * @param {import("./answer.js").Answer} answer
 */
export function showRemarks(remarks, answer) {
  const fault = remarks?.faults[0];
  if (remarks && fault) {
    answer.underline(remarks.faults);
    reading.replaceChildren(el("span", { class: "fault" }, answer.reword(fault.message)));
  } else {
    reading.replaceChildren(remarks?.notes.join(" ") ?? "");
  }
}

/**
 * @param {Preview} reply
 * @param {import("./answer.js").Answer} answer
 * @param {boolean} isMachine
 */
function show({ read_as: readAs, svg, notes, faults }, answer, isMachine) {
  if (faults.length > 0 || isMachine || !readAs) {
    showRemarks({ notes, faults }, answer);
  } else {
    reading.replaceChildren("Read as ", el("span", { class: "math" }, readAs.replaceAll("∪", " ∪ ")));
  }
  if (isMachine) {
    draw(svg, readAs);
  }
}
