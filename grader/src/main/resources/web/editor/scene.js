// The picture of a machine whose states are placed: its outlines, arrows, labels and notes.

import { boxAround, startArrow } from "./geometry.js";
import { labelText } from "./labels.js";
import { widthOf } from "./lettering.js";
import { edgesOf, keyOf } from "./machine.js";
import { Room } from "./room.js";
import { flawsOf } from "./rules.js";

/** @typedef {import("./geometry.js").Extent} Extent */
/** @typedef {import("./machine.js").Machine} Machine */
/** @typedef {import("./machine.js").Edge} Edge */
/** @typedef {Extent & {state: import("./machine.js").State, caption: string}} Node */

/** @typedef {import("./room.js").Line} Line */
/** @typedef {Edge & Line & {label: string, box: Extent}} Arrow */

/**
 * @typedef {object} Scene
 * @property {Map<number, Node>} nodes
 * @property {Map<string, Arrow>} arrows
 * @property {Map<number, Extent & {lines: string[]}>} notes on the flaws of states
 * @property {import("./rules.js").Flaws} flaws
 */

export const RING = 3.5;
const RADIUS = 20;
const LARGEST_CIRCLE = 30;

/**
 * @param {Machine} machine
 * @param {import("./rules.js").Rules} rules
 * @param {{scene: Scene, affects: (edge: Edge) => boolean}} [dragged] in a drag, the rest stays
 * @returns {Scene}
 */
export function sceneOf(machine, rules, dragged) {
  const nodes = nodesOf(machine);
  const room = new Room([...nodes.values()]);
  const edges = edgesOf(machine);
  /** @type {Map<string, Arrow>} */
  const arrows = new Map();
  const open = [];
  for (const [key, edge] of edges) {
    const kept = dragged?.affects(edge) === false && dragged.scene.arrows.get(key);
    if (kept) {
      arrows.set(key, kept);
      room.lines.push(kept);
      room.boxes.push(kept.box);
    } else {
      open.push(edge);
    }
  }
  open.sort((a, b) => Number(a.from === a.to) - Number(b.from === b.to));
  const unlabelled = [];
  for (const edge of open) {
    const [from, to] = [nodes.get(edge.from), nodes.get(edge.to)];
    const label = labelText(edge.moves, rules);
    const byHand = machine.bends[keyOf(edge)];
    if (from && from === to) {
      arrows.set(keyOf(edge), { ...edge, ...room.loop(from, label, byHand), label });
    } else if (from && to) {
      const paired = edges.has(keyOf({ from: edge.to, to: edge.from }));
      unlabelled.push({ ...edge, ...room.arc(from, to, paired, byHand), label });
    }
  }
  for (const arrow of unlabelled) {
    arrows.set(keyOf(arrow), { ...arrow, box: room.label(arrow) });
  }
  const flaws = dragged?.scene.flaws ?? flawsOf(machine, rules);
  const notes = new Map();
  for (const [id, node] of nodes) {
    const lines = flaws.ofStates.get(id);
    if (lines) {
      notes.set(id, { ...room.note(node, lines), lines });
    }
  }
  return { nodes, arrows, notes, flaws };
}

/** @param {Scene} scene with a state */
export function boundsOf({ nodes, arrows, notes }) {
  return boxAround([
    ...[...nodes.values()].flatMap((node) =>
      node.state.start ? [node, startArrow(node)[0]] : [node],
    ),
    ...[...arrows.values()].flatMap((arrow) => [arrow.bounds, arrow.box]),
    ...notes.values(),
  ]);
}

/**
 * Circles of one size if every name fits one, and otherwise ellipses as wide as each needs.
 * @param {Machine} machine
 * @returns {Map<number, Node>}
 */
function nodesOf({ states }) {
  const captioned = states.map((state) => ({
    state,
    caption: state.output === null ? state.name : `${state.name}/${state.output || "ε"}`,
  }));
  const widest = Math.max(0, ...captioned.map(({ caption }) => widthOf(caption)));
  const radius = Math.max(RADIUS, Math.ceil(widest / 2 + RING + 4));
  return new Map(
    captioned.map(({ state, caption }) => {
      const ry = radius <= LARGEST_CIRCLE ? radius : RADIUS + 2;
      const rx = Math.max(ry, radius <= LARGEST_CIRCLE ? 0 : widthOf(caption) * 0.55 + RING + 4);
      return [state.id, { x: state.x, y: state.y, rx, ry, state, caption }];
    }),
  );
}
