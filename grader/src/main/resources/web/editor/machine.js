// A machine as it is drawn. Every change makes a new one, so that Undo need only keep the old.

/**
 * @typedef {object} State
 * @property {number} id stays when the state is renamed
 * @property {string} name
 * @property {number} x
 * @property {number} y
 * @property {boolean} start
 * @property {boolean} accepting
 * @property {string | null} output null if it has none yet, and empty for ε
 */

/** @typedef {{symbol: string, output: string | null}} Entry one part of a label; "" is ε */
/** @typedef {{from: number, to: number}} Ends */
/** @typedef {Ends & Entry} Move */
/** @typedef {Ends & {moves: Move[]}} Edge all the moves from one state to one state */

/**
 * @typedef {object} Machine
 * @property {State[]} states
 * @property {Move[]} moves
 * @property {Record<string, number>} bends of the edges that were bent by hand, by their keys
 */

/** @type {Machine} */
export const EMPTY = { states: [], moves: [], bends: {} };

/** As Sketch.MAX_STATES on the server. */
export const MOST_STATES = 100;

/** @param {Ends} ends */
export function keyOf({ from, to }) {
  return `${from} ${to}`;
}

/**
 * @param {Machine} machine
 * @param {number | undefined} id
 */
export function stateOf(machine, id) {
  return machine.states.find((state) => state.id === id);
}

/**
 * @param {Machine} machine
 * @param {number} id
 */
export function nameOf(machine, id) {
  return stateOf(machine, id)?.name ?? "";
}

/**
 * @param {Machine} machine
 * @returns {Map<string, Edge>}
 */
export function edgesOf(machine) {
  const edges = new Map();
  for (const move of machine.moves) {
    const edge = edges.get(keyOf(move)) ?? { from: move.from, to: move.to, moves: [] };
    edge.moves.push(move);
    edges.set(keyOf(move), edge);
  }
  return edges;
}

/** @param {Machine} machine */
export function unusedId(machine) {
  return Math.max(-1, ...machine.states.map((state) => state.id)) + 1;
}

/**
 * A state to add. It is named as the last one is, after C comes D, and the first is the start.
 * @param {Machine} machine
 * @param {import("./geometry.js").Point} place
 * @returns {State}
 */
export function newState(machine, { x, y }) {
  const taken = new Set(machine.states.map((state) => state.name));
  const last = machine.states.at(-1)?.name ?? "q0";
  let name = /^[A-Ya-y]$/.test(last) ? String.fromCharCode(last.charCodeAt(0) + 1) : "";
  const stem = /^([A-Za-z]?)\d+$/.exec(last)?.[1] ?? "q";
  for (let n = taken.has(`${stem}1`) ? 1 : 0; !name || taken.has(name); n++) {
    name = stem + n;
  }
  const start = machine.states.length === 0;
  return { id: unusedId(machine), name, x, y, start, accepting: false, output: null };
}

/**
 * @param {Machine} machine
 * @param {(state: State) => Partial<State>} change
 * @returns {Machine}
 */
export function withEachState(machine, change) {
  return { ...machine, states: machine.states.map((state) => ({ ...state, ...change(state) })) };
}

/**
 * @param {Machine} machine
 * @param {number} id
 * @param {Partial<State>} change
 */
export function withState(machine, id, change) {
  return withEachState(machine, (state) => (state.id === id ? change : {}));
}

/**
 * @param {Machine} machine
 * @param {number} id
 */
export function withoutState(machine, id) {
  return pruned({
    ...machine,
    states: machine.states.filter((state) => state.id !== id),
    moves: machine.moves.filter((move) => move.from !== id && move.to !== id),
  });
}

/**
 * @param {Machine} machine
 * @param {Ends} ends
 * @param {Entry[]} entries none takes the edge away
 */
export function withLabel(machine, { from, to }, entries) {
  const others = machine.moves.filter((move) => move.from !== from || move.to !== to);
  const moves = entries.map(({ symbol, output }) => ({ from, symbol, to, output }));
  return pruned({ ...machine, moves: [...others, ...moves] });
}

/**
 * @param {Machine} machine
 * @param {Ends} ends
 * @param {number} bend
 * @returns {Machine}
 */
export function withBend(machine, ends, bend) {
  return { ...machine, bends: { ...machine.bends, [keyOf(ends)]: bend } };
}

/**
 * Without the bends of edges that are gone.
 * @param {Machine} machine
 * @returns {Machine}
 */
export function pruned(machine) {
  const edges = edgesOf(machine);
  const bends = Object.entries(machine.bends).filter(([key]) => edges.has(key));
  return { ...machine, bends: Object.fromEntries(bends) };
}
