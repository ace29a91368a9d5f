// A drawing in words, for the line below it and so for a screen reader.

import { partsOf } from "./labels.js";
import { nameOf } from "./machine.js";

/** @typedef {import("./machine.js").Machine} Machine */
/** @typedef {import("./scene.js").Scene} Scene */
/** @typedef {import("./rules.js").Rules} Rules */

/**
 * @param {Machine} machine
 * @param {import("./machine.js").Ends} ends
 */
export function edgeName(machine, { from, to }) {
  const [tail, head] = [nameOf(machine, from), nameOf(machine, to)];
  return from === to ? `the loop at ${tail}` : `the move from ${tail} to ${head}`;
}

/**
 * @param {Machine} machine
 * @param {import("./machine.js").Edge} edge
 * @param {Rules} rules
 */
export function describeEdge(machine, edge, rules) {
  return `T${edgeName(machine, edge).slice(1)}, on ${partsOf(edge.moves, rules).join(", ")}.`;
}

/**
 * @param {Machine} machine
 * @param {Scene} scene
 * @param {import("./machine.js").State} state
 */
export function describeState(machine, scene, state) {
  const traits = [
    `State ${state.name}`,
    state.start && "start",
    state.accepting && "accepting",
    state.output !== null && `output ${state.output || "ε"}`,
  ];
  const moves = [...scene.arrows.values()]
    .filter(({ from }) => from === state.id)
    .sort((a, b) => a.label.localeCompare(b.label))
    .map(({ label, to }) => ` On ${label} to ${nameOf(machine, to)}.`);
  return `${traits.filter(Boolean).join(", ")}.${moves.join("")}${flawsAt(scene, state.id)}`;
}

/**
 * A sentence with a space before it, or nothing.
 * @param {Scene} scene
 * @param {number} id
 */
export function flawsAt({ flaws, nodes }, id) {
  const phrases = flaws.ofStates.get(id);
  return phrases ? ` ${nodes.get(id)?.state.name} has ${phrases.join(" and ")}.` : "";
}

/**
 * @param {Machine} machine
 * @param {Scene} scene
 */
export function describeAll(machine, scene) {
  const count = machine.states.length;
  return [
    `${count} ${count === 1 ? "state" : "states"}.`,
    ...scene.flaws.ofWhole,
    ...machine.states.map((state) => describeState(machine, scene, state)),
  ].join(" ");
}
