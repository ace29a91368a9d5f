// The rounds of a state elimination, each drawn from the student's own labels in those before it.
// Which edges change is marked, so nothing here knows the recurrence.

import { changed, el } from "../dom.js";
import { Route } from "../requests.js";
import { Round } from "./round.js";

/** @typedef {import("./round.js").RoundDraft} RoundDraft */

/** Long enough not to redraw at every key. */
const PAUSE_MS = 450;

export class Elimination {
  #list = el("div", { class: "stack" });
  #route = new Route("graph");
  #timer = 0;

  /**
   * The last has no state yet. Once all are eliminated, it shows what is left.
   * @type {Round[]}
   */
  #rounds = [];

  /**
   * @param {string[]} states ending with the added start and final ones
   * @param {string[]} order those that must go first
   * @param {RoundDraft[]} drafts
   */
  constructor(states, order, drafts) {
    this.states = states;
    this.order = order;
    const [start, end] = states.slice(-2);
    const key = `${start} is the added start state, and ${end} the added final state.`;
    this.element = el(
      "div",
      { class: "elimination" },
      el("p", { class: "quiet" }, key),
      this.#list,
    );
    for (const draft of drafts) {
      const round = this.#add(draft);
      if (round.isBlank) {
        this.#dropFrom(round);
      }
    }
    this.element.addEventListener("input", () => this.#drawAfter(PAUSE_MS));
    this.#update();
  }

  /** The lines of the answer, each as text and the fields that go into it. */
  lines() {
    return this.#rounds.flatMap((round) => round.lines());
  }

  notes() {
    return this.#rounds.flatMap((round) => round.notes());
  }

  draft() {
    return this.#rounds.filter((round) => !round.isBlank).map((round) => round.draft());
  }

  validate() {
    for (const round of this.#rounds) {
      round.validate();
    }
  }

  /** @param {RoundDraft} draft */
  #add(draft) {
    const before = this.#rounds.at(-1);
    /** @type {Round} */
    const round = new Round(this.states, draft, before, {
      choose: (state) => this.#choose(round, state),
      takeBack: () => this.#takeBack(round),
      marked: () => this.#rounds[this.#rounds.indexOf(round) + 1]?.decorate(),
    });
    this.#rounds.push(round);
    this.#list.append(round.element);
    return round;
  }

  /** @param {Round} first */
  #dropFrom(first) {
    for (const round of this.#rounds.splice(this.#rounds.indexOf(first))) {
      round.element.remove();
    }
  }

  /**
   * @param {Round} round
   * @param {string} state
   */
  #choose(round, state) {
    const due = this.#due(round);
    const taken = this.#rounds.findIndex((other) => other.state === state);
    if (due && due !== state) {
      round.say(`This exercise asks you to eliminate ${due} next.`);
    } else if (taken >= 0) {
      round.say(`You eliminate ${state} in round ${taken + 1}.`);
    } else {
      round.state = state;
      changed(this.element);
      this.#update();
    }
  }

  /**
   * The state that the exercise's order puts next, if it has one.
   * @param {Round} round
   */
  #due(round) {
    return this.order.find((state) => round.statesLeft().includes(state));
  }

  /**
   * The later rounds go too, since their labels were worked out from this one's.
   * @param {Round} round
   */
  #takeBack(round) {
    const lost = this.#rounds.slice(this.#rounds.indexOf(round));
    const later = lost.filter((each) => !each.isBlank).length > 1 ? " and the later ones" : "";
    if (
      lost.some((each) => each.hasLabels) &&
      !confirm(`Take back this round${later}, with the labels that you wrote?`)
    ) {
      return;
    }
    if (lost[1]) {
      this.#dropFrom(lost[1]);
    }
    round.clear();
    changed(this.element);
    this.#update();
    round.focus();
  }

  #update() {
    if (!this.#rounds.at(-1)?.isBlank) {
      this.#add({});
    }
    for (const [index, round] of this.#rounds.entries()) {
      round.update(index + 1, this.#due(round));
    }
    this.#drawAfter(0);
  }

  /** @param {number} milliseconds */
  #drawAfter(milliseconds) {
    clearTimeout(this.#timer);
    this.#route.cancel();
    this.#timer = setTimeout(() => this.#draw(0), milliseconds);
  }

  /**
   * Draws, one after the other, the rounds whose earlier working has changed.
   * @param {number} index of the first to look at
   */
  #draw(index) {
    const round = this.#rounds[index];
    const working = round?.workingBefore();
    if (!round || working === undefined) {
      return;
    }
    const next = () => this.#draw(index + 1);
    if (working === round.drawnFrom) {
      next();
      return;
    }
    this.#route.post(
      { answer: working },
      (graph) => {
        round.show(graph, working);
        next();
      },
      (message) => {
        round.show({ svg: null, edges: [], failure: message }, undefined);
        next();
      },
    );
  }
}
