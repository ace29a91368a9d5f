// One round: the graph as it stands, the state chosen on it, and a row for each edge chosen on it.

import { button, changed, el, newId } from "../dom.js";
import { EdgeRow, edgeName } from "./edge-row.js";
import { GraphView } from "./graph.js";

/** @typedef {import("./edge-row.js").EdgeDraft} EdgeDraft */
/** @typedef {{state?: string, edges?: EdgeDraft[]}} RoundDraft */
/** @typedef {import("../field.js").Field} Field */

/**
 * What concerns the other rounds too.
 * @typedef {object} Events
 * @property {(state: string) => void} choose
 * @property {() => void} takeBack
 * @property {() => void} marked the marks of its edges, or the edge in focus, have changed
 */

const FILL_IN = "For each edge that changes, choose the state it leaves, then the one it enters.";

export class Round {
  /**
   * The working that the graph on show was drawn from.
   * @type {string | undefined}
   */
  drawnFrom;

  /** @type {EdgeRow[]} */
  #rows = [];

  /** The first end of an edge, while the second is being chosen. */
  #source = "";

  /** What to do next, when there is nothing else to say. */
  #advice = "";

  #title = el("h3", { id: newId() });
  #prompt = el("p", { id: newId(), class: "quiet prompt-line", role: "status" });
  #list = el("div", { class: "edges" });
  #states;
  #before;
  #events;
  #takeBack;
  #graph;

  /**
   * @param {string[]} states all of them, ending with the added start and final ones
   * @param {RoundDraft} draft
   * @param {Round | undefined} before
   * @param {Events} events
   */
  constructor(states, { state = "", edges = [] }, before, events) {
    this.#states = states;
    this.#before = before;
    this.#events = events;
    this.state = this.#isInner(state) ? state : "";
    this.#takeBack = button("Take back", events.takeBack, {
      class: "link",
      "aria-describedby": this.#title.id,
    });
    this.#graph = new GraphView(states, this.#title.id, this.#prompt.id, {
      state: (name) => this.#pick(name),
      edge: (from, to) => this.#pickEdge(from, to),
      drag: (from, to) => this.state && this.#pickEdge(from, to),
      cancel: () => this.#startFrom(""),
    });
    const head = el("div", { class: "round-head" }, this.#title, this.#takeBack);
    this.element = el(
      "div",
      { class: "round" },
      head,
      this.#graph.element,
      this.#prompt,
      this.#list,
    );
    for (const edge of edges.filter(({ from, to, label }) => (from && to) || label?.trim())) {
      this.#addRow(edge);
    }
  }

  get hasLabels() {
    return this.#rows.some((row) => !row.field.isBlank);
  }

  get isBlank() {
    return !this.state && !this.hasLabels;
  }

  /** @returns {string[]} those on its graph */
  statesLeft() {
    const before = this.#before;
    return before ? before.statesLeft().filter((state) => state !== before.state) : this.#states;
  }

  /** @returns {(string | Field)[][]} */
  lines() {
    const written = this.#rows.filter((row) => !row.field.isBlank);
    return [
      ...(this.state ? [["eliminate ", this.state]] : []),
      ...written.map((row) => [row.name, " = ", row.field]),
    ];
  }

  /** @returns {string} the earlier rounds, as far as they say which state goes */
  workingBefore() {
    const before = this.#before;
    const lines = (before?.state ? before.lines() : []).map(
      (parts) =>
        `${parts.map((part) => (typeof part === "string" ? part : part.value)).join("")}\n`,
    );
    return (before?.workingBefore() ?? "") + lines.join("");
  }

  /** @returns {[string, import("../note.js").Note][]} */
  notes() {
    return this.#rows.map((row) => [`${this.state}:${row.name}`, row.note]);
  }

  /** @returns {RoundDraft} */
  draft() {
    return { state: this.state, edges: this.#rows.map((row) => row.draft()) };
  }

  /** A draft may hold labels with no state above them, which would join the round before. */
  validate() {
    for (const row of this.#rows) {
      row.validate(this.state ? "" : "Choose this round’s state on the diagram.");
    }
  }

  clear() {
    this.state = "";
    this.#rows = [];
    this.#list.replaceChildren();
  }

  focus() {
    this.#graph.focus();
  }

  /** @param {string} message shown below the graph, and announced */
  say(message) {
    if (this.#prompt.textContent !== message) {
      this.#prompt.textContent = message;
    }
  }

  /**
   * @param {number} number its place among the rounds
   * @param {string | undefined} due the state that the exercise asks for next
   */
  update(number, due) {
    if (this.state) {
      this.#title.textContent = `${number}. Eliminate ${this.state}`;
      this.#advice = `${this.state} goes. ${FILL_IN}`;
    } else if (this.statesLeft().some((state) => this.#isInner(state))) {
      this.#title.textContent = `${number}. Choose a state`;
      this.#advice = due ? `Choose ${due} to eliminate it.` : "Choose the state to eliminate.";
    } else {
      this.#title.textContent = "What is left";
      this.#advice = "Every state is eliminated. Write the result below.";
    }
    this.#takeBack.hidden = this.isBlank;
    this.#startFrom("");
  }

  /**
   * @param {import("./graph.js").Graph} graph
   * @param {string | undefined} working none if it could not be drawn
   */
  show(graph, working) {
    this.drawnFrom = working;
    this.#graph.show(graph, this.statesLeft());
    this.decorate();
  }

  /** The labels of the round before are on this graph, so their marks are too. */
  decorate() {
    const earlier = this.#before ? this.#before.#rows : [];
    this.#graph.decorate({
      going: this.state,
      source: this.#source,
      focused: [...this.#rows, ...earlier].find((row) => row.hasFocus),
      written: earlier.filter((row) => !row.field.isBlank),
    });
  }

  /** @param {string} state */
  #isInner(state) {
    return this.#states.slice(0, -2).includes(state);
  }

  /** @param {string} state */
  #pick(state) {
    if (!this.state) {
      this.#isInner(state) ? this.#events.choose(state) : this.say(`${state} is never eliminated.`);
    } else if (this.#source) {
      this.#pickEdge(this.#source, state);
    } else {
      const objection = this.#objection(state, "");
      objection ? this.say(objection) : this.#startFrom(state);
    }
  }

  /** @param {string} source empty to start afresh */
  #startFrom(source) {
    this.#source = source;
    const loop = this.#isInner(source) ? `, or ${source} again for its loop` : "";
    this.say(source ? `From ${source}. Choose the state it enters${loop}.` : this.#advice);
    this.decorate();
  }

  /**
   * Until a state is chosen, the graph is still the outcome of the round before.
   * @param {string} from
   * @param {string} to
   */
  #pickEdge(from, to) {
    const round = this.state ? this : this.#before;
    const objection = round?.state ? round.#objection(from, to) : "First choose a state.";
    this.#startFrom("");
    if (objection) {
      this.say(objection);
    } else if (round) {
      round.#open(from, to);
    }
  }

  /**
   * Refuses only what is no edge in any automaton, and never says whether an edge changes.
   * @param {string} from
   * @param {string} to
   */
  #objection(from, to) {
    const [start, end] = this.#states.slice(-2);
    if (from === this.state || to === this.state) {
      return `${this.state} goes, and its edges with it. Choose among the states that stay.`;
    }
    return from === end ? `No edge leaves ${end}.` : to === start ? `No edge enters ${start}.` : "";
  }

  /**
   * @param {string} from
   * @param {string} to
   */
  #open(from, to) {
    const row =
      this.#rows.find((each) => each.name === edgeName(from, to)) ??
      this.#rows.find((each) => each.couldJoin(from, to)) ??
      this.#addRow({});
    if (!row.hasEnds) {
      row.join(from, to);
      changed(this.element);
    }
    row.field.box.focus();
  }

  /** @param {EdgeDraft} draft */
  #addRow(draft) {
    /** @type {EdgeRow} */
    const row = new EdgeRow(this.#states, draft, {
      changed: () => {
        this.decorate();
        this.#events.marked();
      },
      remove: () => this.#remove(row),
      next: () => (this.#rows[this.#rows.indexOf(row) + 1]?.field.box ?? this).focus(),
    });
    this.#rows.push(row);
    this.#list.append(row.element);
    return row;
  }

  /** @param {EdgeRow} row */
  #remove(row) {
    this.#rows = this.#rows.filter((other) => other !== row);
    this.focus();
    row.element.remove();
    this.#events.marked();
    changed(this.element);
  }
}
