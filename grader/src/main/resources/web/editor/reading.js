// Brings a drawing into line with what the server has read from the text.

import { pruned, unusedId } from "./machine.js";
import { freePlace } from "./placing.js";

/** @typedef {import("./machine.js").Machine} Machine */
/** @typedef {import("./machine.js").State} State */
/** @typedef {import("./geometry.js").Point} Point */
/** @typedef {import("./text.js").Other} Other */

/**
 * The reply of the route "sketch". Its moves know states by their order.
 * @typedef {object} Reading
 * @property {string[]} notes
 * @property {{message: string, start: number, end: number}[]} faults
 * @property {string} [undrawn] why the text cannot be drawn; then the fields below are absent
 * @property {(Omit<State, "id" | "x" | "y"> & {place?: Point})[]} states
 * @property {import("./machine.js").Move[]} moves
 * @property {(Omit<Other, "state"> & {state: string})[]} others
 * @property {boolean} in_lines
 * @property {boolean} has_own_places whether the places are those of a JFLAP file
 */

/**
 * A state keeps its id and its place by its name. If just one name has changed, it was renamed.
 * @param {Machine} old
 * @param {Reading} reading
 * @param {Map<string, Point>} earlier where states stood that a half-typed line has taken away
 * @param {boolean} rearrange whether the reading's own places come first
 * @returns {Machine}
 */
export function machineOf(old, reading, earlier, rearrange) {
  const known = new Map(old.states.map((state) => [state.name, state]));
  const gone = old.states.filter(({ name }) => !reading.states.some((read) => read.name === name));
  const added = reading.states.filter(({ name }) => !known.has(name));
  if (gone[0] && added[0] && gone.length + added.length === 2 && !earlier.has(added[0].name)) {
    known.set(added[0].name, gone[0]);
  }
  let nextId = unusedId(old);
  const ids = reading.states.map(({ name }) => known.get(name)?.id ?? nextId++);
  const places = reading.states.map(
    ({ name, place }) => (rearrange ? place : undefined) ?? known.get(name) ?? earlier.get(name),
  );
  const states = reading.states.map(({ name, start, accepting, output }, index) => {
    const neighbour = reading.moves
      .filter(({ from, to }) => from === index || to === index)
      .map(({ from, to }) => places[from === index ? to : from])
      .find(Boolean);
    const taken = places.filter((place) => place !== undefined);
    const { x, y } = places[index] ?? freePlace(taken, neighbour ?? taken.at(-1));
    places[index] = { x, y };
    return { id: ids[index] ?? 0, name, x, y, start, accepting, output };
  });
  const moves = reading.moves.map((move) => ({
    ...move,
    from: ids[move.from] ?? 0,
    to: ids[move.to] ?? 0,
  }));
  return pruned({ states, moves, bends: rearrange ? {} : old.bends });
}

/**
 * What is to be kept of the text when the machine is written anew: all but the form's blanks.
 * @param {Reading} reading
 * @param {Machine} machine
 * @param {string} template
 * @returns {Other[]}
 */
export function othersOf(reading, machine, template) {
  const blanks = template.match(/^(start:|accept:|output .*=|[^#\n].*->)/gm) ?? [""];
  return reading.others
    .filter(({ text }) => !blanks.some((blank) => blank === text.trim()))
    .map((other) => ({
      ...other,
      state: machine.states.find(({ name }) => name === other.state)?.id,
      symbol: other.symbol === "ε" ? "" : other.symbol,
    }));
}
