// The diagram of the student's own machine, and runs lit up on it.

import { byId, el } from "./dom.js";

/**
 * Where a machine is after one more symbol.
 * @typedef {object} Frame
 * @property {string} symbol
 * @property {string} name
 * @property {string[]} states
 * @property {string[]} edges each "from to"
 */

/** @type {HTMLElement} */
const figure = byId("picture");

/** @type {Frame[]} */
let lit = [];

/** @type {[string[], string[]]} */
let pointed = [[], []];

/**
 * @param {string | null} svg from the server, which escapes every name in it
 * @param {string} text the machine in words, for when it is too large to draw; empty if there is none
 */
export function draw(svg, text) {
  figure.hidden = false;
  if (svg) {
    figure.replaceChildren(new DOMParser().parseFromString(svg, "image/svg+xml").documentElement);
  } else if (!text) {
    figure.replaceChildren(
      el("figcaption", { class: "quiet" }, "Your diagram appears here as you write."),
    );
  } else {
    const caption = el(
      "figcaption",
      { class: "quiet" },
      "This is too large to draw. It is read as:",
    );
    figure.replaceChildren(caption, el("pre", {}, text));
  }
  keepLegible(figure);
  relight();
}

/**
 * An editor comes before the text, and a mere picture after it.
 * @param {HTMLElement | undefined} editor
 */
export function showEditor(editor) {
  const [own, work] = [".own", ".work"].map((around) => figure.closest(around));
  if (own && work && (editor || work.classList.contains("drawn"))) {
    work.classList.toggle("drawn", Boolean(editor));
    (editor ? work.querySelector(".heading") : work.firstElementChild)?.after(own);
    figure.replaceChildren(editor ?? "");
    figure.hidden = false;
    editor ? figure.removeAttribute("tabindex") : figure.setAttribute("tabindex", "0");
  }
}

/**
 * A drawing that lags behind its text may number its states otherwise, so nothing is lit on it.
 * @param {string} selector
 */
function parts(selector) {
  const all = [...figure.querySelectorAll(selector)];
  if (!figure.querySelector(".editor.unread")) {
    return all;
  }
  all.forEach((part) => part.classList.remove("lit", "now", "pointed"));
  return [];
}

/** For a diagram that has been drawn again. */
export function relight() {
  light(lit);
  point(...pointed);
}

/**
 * Marks what the feedback speaks of.
 * @param {string[]} states
 * @param {string[]} edges each "from to"
 */
export function point(states, edges) {
  pointed = [states, edges];
  for (const state of parts(".state")) {
    state.classList.toggle("pointed", states.includes(state.getAttribute("data-state") ?? ""));
  }
  for (const edge of parts(".edge")) {
    const ends = `${edge.getAttribute("data-from")} ${edge.getAttribute("data-to")}`;
    edge.classList.toggle("pointed", edges.includes(ends));
  }
}

/** @param {Frame[]} frames a run so far: its path is coloured, and where it stands is filled */
export function light(frames) {
  lit = frames;
  const states = new Set(frames.flatMap((frame) => frame.states));
  const edges = new Set(frames.flatMap((frame) => frame.edges));
  const last = frames.at(-1);
  for (const state of parts(".state")) {
    const index = state.getAttribute("data-state") ?? "";
    state.classList.toggle("lit", states.has(index));
    state.classList.toggle("now", Boolean(last?.states.includes(index)));
  }
  for (const edge of parts(".edge")) {
    const ends = `${edge.getAttribute("data-from")} ${edge.getAttribute("data-to")}`;
    edge.classList.toggle("lit", edges.has(ends));
    edge.classList.toggle("now", Boolean(last?.edges.includes(ends)));
  }
}

/**
 * On a narrow screen a diagram shrinks only so far, and then scrolls.
 * @param {Element} container
 */
export function keepLegible(container) {
  for (const svg of container.querySelectorAll("svg")) {
    svg.style.minWidth = `${0.6 * svg.width.baseVal.value}px`;
  }
}
