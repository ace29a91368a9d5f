// What the sort of machine asks for, and where a drawing falls short of it. No target is known here.

import { keyOf } from "./machine.js";

/** @typedef {import("./machine.js").Machine} Machine */

/**
 * @typedef {object} Rules
 * @property {string[]} alphabet
 * @property {boolean} deterministic
 * @property {boolean} epsilon whether a move may read ε
 * @property {boolean} severalStarts
 * @property {"states" | "moves" | null} outputs what bears them
 * @property {string} brackets "{}" if states are named as sets, "()" if as pairs, or nothing
 */

/**
 * @typedef {object} Flaws
 * @property {Map<number, string[]>} ofStates a few words each, by the state's id
 * @property {Set<string>} edges the keys of those that this sort of machine cannot have
 * @property {string[]} ofWhole
 */

/** @type {Record<string, string>} */
const BRACKETS = { minimization: "{}", "subset-construction": "{}", product: "()" };
const MOST_LISTED = 3;

/**
 * @param {{kind: string, machine: string, alphabet: string[]}} plan
 * @returns {Rules}
 */
export function rulesOf({ kind, machine, alphabet }) {
  return {
    alphabet,
    deterministic: !machine.startsWith("nfa"),
    epsilon: machine === "nfa" || machine === "nfa-with-one-start",
    severalStarts: machine === "nfa" || machine === "nfa-without-epsilon",
    outputs: machine === "moore" ? "states" : machine === "mealy" ? "moves" : null,
    brackets: BRACKETS[kind] ?? "",
  };
}

/**
 * @param {Machine} machine
 * @param {Rules} rules
 * @returns {Flaws}
 */
export function flawsOf(machine, rules) {
  /** @type {Flaws} */
  const flaws = { ofStates: new Map(), edges: new Set(), ofWhole: [] };
  for (const state of machine.states) {
    const moves = machine.moves.filter((move) => move.from === state.id);
    /** @param {string} symbol */
    const count = (symbol) => moves.filter((move) => move.symbol === symbol).length;
    const symbols = rules.deterministic ? rules.alphabet : [];
    const missing = symbols.filter((symbol) => count(symbol) === 0);
    const repeated = symbols.filter((symbol) => count(symbol) > 1);
    const empty = rules.epsilon ? [] : moves.filter((move) => move.symbol === "");
    const silent = rules.outputs === "moves" ? moves.filter((move) => move.output === null) : [];
    const choices = moves.filter((move) => repeated.includes(move.symbol));
    for (const move of [...choices, ...empty, ...silent]) {
      flaws.edges.add(keyOf(move));
    }
    const phrases = [
      repeated.length > 0 && `a choice on ${listed(repeated)}`,
      empty.length > 0 && "an ε-move",
      missing.length > 0 && `no move on ${listed(missing)}`,
      silent.length > 0 && "a move with no output",
      rules.outputs === "states" && state.output === null && "no output",
    ].filter((phrase) => phrase !== false);
    if (phrases.length > 0) {
      flaws.ofStates.set(state.id, phrases);
    }
  }
  const starts = machine.states.filter((state) => state.start).length;
  if (starts === 0 && machine.states.length > 0) {
    flaws.ofWhole.push("There is no start state.");
  } else if (starts > 1 && !rules.severalStarts) {
    flaws.ofWhole.push("There is more than one start state.");
  }
  return flaws;
}

/** @param {string[]} symbols */
function listed(symbols) {
  const more = symbols.length - MOST_LISTED + 1;
  return more > 1
    ? `${symbols.slice(0, MOST_LISTED - 1).join(", ")} and ${more} more`
    : symbols.join(", ");
}
