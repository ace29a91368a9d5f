// A graph as the server drew it, with its states as buttons and its marks on its edges.

import { el } from "../dom.js";
import { listen } from "./gestures.js";

/**
 * What the server makes of the working so far. States are known by their indexes.
 * @typedef {object} Graph
 * @property {string | null} svg none if it is too large to draw; the server escapes all text in it
 * @property {{from: number, to: number, label: string}[]} edges
 * @property {string} [failure] why there is no reply
 */

/** @typedef {{from: string, to: string, status?: string}} Ends */

/**
 * @typedef {object} Decoration
 * @property {string} going the state that is being eliminated
 * @property {string} source the first end of the edge that is being chosen
 * @property {Ends | undefined} focused the edge whose label is being written
 * @property {Ends[]} written the edges whose labels are new
 */

/** Below this a state is too small for a finger, so the picture scrolls instead. */
const SMALLEST_SCALE = 0.7;

/** @type {Record<string, string>} */
const SIGNS = { correct: "✓", carried: "↳", incorrect: "✗", invalid: "✗" };

export class GraphView {
  #names;

  /**
   * @param {string[]} names of all the states, by index
   * @param {string} titleId
   * @param {string} promptId
   * @param {import("./gestures.js").Gestures} on
   */
  constructor(names, titleId, promptId, on) {
    this.#names = names;
    this.element = el("div", {
      class: "picture graph",
      role: "toolbar",
      "aria-labelledby": titleId,
      "aria-describedby": promptId,
    });
    listen(this.element, (index) => this.#name(index), on);
  }

  focus() {
    this.#all(".state[tabindex='0']")[0]?.focus();
  }

  /**
   * @param {Graph} graph
   * @param {string[]} left the states to offer if there is no picture
   */
  show(graph, left) {
    const hadFocus = this.element.contains(document.activeElement);
    const current = this.#all(".state[tabindex='0']")[0]?.dataset.state;
    this.element.replaceChildren(graph.svg ? picture(graph.svg) : this.#listing(graph, left));
    const states = this.#all(".state");
    const stop = states.find((state) => state.dataset.state === current) ?? states[0];
    for (const state of states) {
      state.tabIndex = state === stop ? 0 : -1;
      state.setAttribute("role", "button");
      state.setAttribute("aria-label", this.#name(state.dataset.state));
      state.setAttribute("aria-description", this.#edgesAt(Number(state.dataset.state), graph));
    }
    if (hadFocus) {
      this.focus();
    }
  }

  /** @param {Decoration} decoration */
  decorate({ going, source, focused, written }) {
    for (const state of this.#all(".state")) {
      const name = this.#name(state.dataset.state);
      state.classList.toggle("going", name === going);
      state.classList.toggle("first-end", name === source);
      state.classList.toggle("lit", [source, focused?.from, focused?.to].includes(name));
      state.setAttribute("aria-pressed", String(name === going || name === source));
    }
    for (const edge of this.#all(".edge")) {
      const [from, to] = [edge.dataset.from, edge.dataset.to].map((end) => this.#name(end));
      const own = written.find((ends) => ends.from === from && ends.to === to);
      edge.classList.toggle("lit", focused?.from === from && focused?.to === to);
      edge.classList.toggle("written", Boolean(own));
      mark(edge, own?.status ?? "");
    }
  }

  /** @param {string | number | undefined} index */
  #name(index) {
    return this.#names[Number(index)] ?? "";
  }

  /** @param {string} selector */
  #all(selector) {
    return /** @type {(HTMLElement | SVGElement)[]} */ ([
      ...this.element.querySelectorAll(selector),
    ]);
  }

  /**
   * What the picture shows around a state, for those who cannot see it.
   * @param {number} state
   * @param {Graph} graph
   */
  #edgesAt(state, { edges }) {
    return edges
      .filter(({ from, to }) => from === state || to === state)
      .map(({ from, to, label }) => {
        const way = from === state ? `To ${this.#name(to)}` : `From ${this.#name(from)}`;
        return `${from === to ? "Loop" : way} on ${label}.`;
      })
      .join(" ");
  }

  /**
   * The same states and edges to choose from, without a picture.
   * @param {Graph} graph
   * @param {string[]} left
   */
  #listing({ edges, failure }, left) {
    const states = left.map((name) =>
      el("span", { class: "state", "data-state": String(this.#names.indexOf(name)) }, name),
    );
    const lines = edges.map(({ from, to, label }) =>
      el(
        "li",
        { class: "edge", "data-from": String(from), "data-to": String(to) },
        `${this.#name(from)} → ${this.#name(to)}: ${label}`,
      ),
    );
    return el(
      "div",
      { class: "listing" },
      el("p", { class: "quiet" }, failure ?? "This graph is too large to draw."),
      el("p", { class: "states" }, ...states),
      el("ul", {}, ...lines),
    );
  }
}

/** @param {string} source */
function picture(source) {
  const svg = new DOMParser().parseFromString(source, "image/svg+xml").documentElement;
  svg.style.minWidth = `${SMALLEST_SCALE * Number(svg.getAttribute("width"))}px`;
  // An image would hide its buttons from a screen reader, and they say all that it shows.
  svg.setAttribute("role", "none");
  for (const words of svg.querySelectorAll("title, desc")) {
    words.remove();
  }
  for (const edge of svg.querySelectorAll(".edge")) {
    edge.setAttribute("aria-hidden", "true");
  }
  for (const line of svg.querySelectorAll(".edge path")) {
    const wide = /** @type {Element} */ (line.cloneNode());
    wide.classList.add("reach");
    line.before(wide);
  }
  return svg;
}

/**
 * A mark has a sign as well as a colour.
 * @param {HTMLElement | SVGElement} edge
 * @param {string} status empty for none
 */
function mark(edge, status) {
  const label = edge.querySelector("text:last-of-type") ?? edge;
  edge.querySelector(".sign")?.remove();
  if (status) {
    const sign = document.createElementNS(label.namespaceURI, label === edge ? "span" : "tspan");
    sign.classList.add("sign");
    sign.textContent = ` ${SIGNS[status] ?? ""}`;
    label.append(sign);
    edge.dataset.status = status;
  } else {
    delete edge.dataset.status;
  }
}
