// Writes a drawing as the text that is handed in. Only the server reads text.

import { nameOf } from "./machine.js";

/** @typedef {import("./machine.js").Machine} Machine */
/** @typedef {import("./rules.js").Rules} Rules */

/**
 * Which line of a machine's text.
 * @typedef {object} Anchor
 * @property {"top" | "start" | "accept" | "states" | "move" | "output" | "bottom"} line
 * @property {number} [state]
 * @property {string} [symbol]
 */

/** @typedef {Anchor & {text: string}} Line */

/**
 * What else the student wrote. It stands above its line, or at the end of it if it is trailing.
 * @typedef {Line & {trailing: boolean}} Other
 */

const WORD = "[A-Za-z0-9]+'*";
const PLAIN = new RegExp(`^${WORD}$`);
const SET = new RegExp(`^\\{${WORD}(,${WORD})*\\}$`);
const PAIR = new RegExp(`^\\((${WORD}|∅),(${WORD}|∅)\\)$`);

/** Words that mean something to the reader. To quote one too many does no harm. */
const RESERVED = new RegExp(
  `^(${[
    "and|or|oder|ou|alternatively|where|with|the|set|of|is|are|in|for|on|to|from|not|none|nothing",
    "start\\w*|initial|accept\\w*|finals?|states?|alphabet|sigma|symbols|inputs?|out|outputs?",
    "transitions?|moves|table|delta|dfa|nfa|moore|mealy|automaton|answer|round|(un)?marked",
    "(var)?epsilon|eps|lambda|emptyset|phi",
  ].join("|")})$`,
  "i",
);

/**
 * @param {Machine} machine
 * @param {Other[]} others
 * @param {Rules} rules
 */
export function write(machine, others, rules) {
  /** @type {Line[]} */
  const lines = [
    { line: "top", text: "" },
    ...(machine.states.length > 0 ? linesOf(machine, rules) : []),
    { line: "bottom", text: "" },
  ];
  const groups = lines.map((line) => ({ ...line, above: /** @type {string[]} */ ([]) }));
  for (const other of others) {
    const alike = groups.filter(({ line, state }) => line === other.line && state === other.state);
    const own = alike.find(({ symbol }) => (symbol ?? "") === (other.symbol ?? ""));
    if (own && other.trailing) {
      own.text += `  ${other.text}`;
    } else {
      (own ?? alike[0] ?? groups.at(-1))?.above.push(other.text);
    }
  }
  return groups
    .flatMap(({ above, text }) => (text ? [...above, text] : above))
    .map((text) => `${text}\n`)
    .join("");
}

/**
 * One target a line, since beside states that are sets a list of targets would be a set too.
 * @param {Machine} machine
 * @param {Rules} rules
 * @returns {Line[]}
 */
function linesOf(machine, rules) {
  const spell = speller(machine, rules);
  /** @param {import("./machine.js").State[]} states */
  const list = (states) => states.map((state) => spell(state.name)).join(", ");
  const starts = machine.states.filter((state) => state.start);
  const accepting = machine.states.filter((state) => state.accepting);
  /** @type {Line[]} */
  const lines = [];
  if (starts.length > 0) {
    lines.push({ line: "start", text: `start: ${list(starts)}` });
  }
  if (accepting.length > 0 || !rules.outputs) {
    lines.push({ line: "accept", text: `accept: ${list(accepting) || "none"}` });
  }
  // This keeps the states that have no move, and the order by which runs name them.
  const names = machine.states.map((state, index) =>
    index === 0 && couldBeAWord(machine, state) ? `"${state.name}"` : spell(state.name),
  );
  lines.push({ line: "states", text: `states: ${names.join(", ")}` });
  for (const { id, name } of machine.states) {
    const moves = machine.moves.filter((move) => move.from === id);
    moves.sort((a, b) => rules.alphabet.indexOf(a.symbol) - rules.alphabet.indexOf(b.symbol));
    for (const { symbol, to, output } of moves) {
      const label = word(symbol) + (output === null ? "" : `/${word(output)}`);
      const text = `${spell(name)}, ${label} -> ${spell(nameOf(machine, to))}`;
      lines.push({ line: "move", state: id, symbol, text });
    }
  }
  for (const { id, name, output } of machine.states) {
    if (output !== null) {
      lines.push({ line: "output", state: id, text: `output ${spell(name)} = ${word(output)}` });
    }
  }
  return lines;
}

/**
 * A list that begins with 01 is taken for one of words, unless another line names such a state.
 * @param {Machine} machine
 * @param {import("./machine.js").State} state
 */
function couldBeAWord({ moves }, { id, name, start, accepting, output }) {
  const isNamedElsewhere =
    start || accepting || output !== null || moves.some(({ from, to }) => from === id || to === id);
  return !isNamedElsewhere && name.length > 1 && PLAIN.test(name);
}

/**
 * Sets and pairs go without quotes where they are expected, unless two sets are equal.
 * @param {Machine} machine
 * @param {Rules} rules
 * @returns {(name: string) => string}
 */
function speller({ states }, { brackets }) {
  const sets = states.map(({ name }) => [...new Set(name.match(/[^{},]+/g))].sort().join());
  const setsAreBare =
    brackets === "{}" &&
    new Set(sets).size === sets.length &&
    (sets.length > 1 || states[0]?.start);
  return (name) =>
    (setsAreBare && SET.test(name)) || (brackets === "()" && PAIR.test(name)) ? name : word(name);
}

/** @param {string} text a name, a symbol or an output, which is ε if empty */
function word(text) {
  if (text === "") {
    return "ε";
  }
  return PLAIN.test(text) && !RESERVED.test(text) ? text : `"${text.replaceAll('"', '""')}"`;
}
