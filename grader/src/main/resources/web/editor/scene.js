// Works out the picture of a machine whose states are placed: how each arrow bends, and where its
// label goes. Each takes, in turn, the cheapest of a few choices: O(edges × (edges + states)).

import * as geometry from "./geometry.js";
import { labelText } from "./labels.js";
import { NOTE_FONT, widthOf } from "./lettering.js";
import { edgesOf, keyOf } from "./machine.js";
import { flawsOf } from "./rules.js";

/** @typedef {import("./geometry.js").Point} Point */
/** @typedef {import("./geometry.js").Extent} Extent */
/** @typedef {import("./machine.js").Machine} Machine */
/** @typedef {import("./machine.js").Edge} Edge */
/** @typedef {Extent & {state: import("./machine.js").State, caption: string}} Node */

/**
 * @typedef {object} Line
 * @property {number} bend to the left of the straight line, or for a loop its angle in degrees
 * @property {import("./geometry.js").Curve} curve
 * @property {Point[]} points along the curve
 * @property {Extent} bounds
 */

/** @typedef {Edge & Line & {label: string, box: Extent}} Arrow */

/**
 * @typedef {object} Scene
 * @property {Map<number, Node>} nodes
 * @property {Map<string, Arrow>} arrows
 * @property {Map<number, Extent & {lines: string[]}>} notes on the flaws of states
 * @property {import("./rules.js").Flaws} flaws
 */

export const RING = 3.5;
export const NOTE_LINE = 12;
const RADIUS = 20;
const LARGEST_CIRCLE = 30;
const CLASH = 1000;
const BENDS = [26, 38, 50, 64, 80, 100, 125, 160].flatMap((bend) => [bend, -bend]);
const LOOP_SIDES = [90, 270, 0, 45, 135, 315, 225, 180];
const NOTE_SIDES = [270, 90, 315, 225, 45, 135, 0, 180];
const LABEL_STOPS = [0.5, 0.4, 0.6, 0.3, 0.7].flatMap((t) => [1, -1].map((side) => ({ t, side })));

const { at, boxAround, distance, inOval, meets, normalAt, plus, pointsOn, towards } = geometry;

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
  const routed = open.flatMap((edge) => {
    const [from, to] = [nodes.get(edge.from), nodes.get(edge.to)];
    const paired = edges.has(keyOf({ from: edge.to, to: edge.from }));
    const line = from && to && room.route(from, to, paired, machine.bends[keyOf(edge)]);
    return line ? [{ ...edge, ...line, label: labelText(edge.moves, rules) }] : [];
  });
  for (const arrow of routed) {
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
      node.state.start ? [node, geometry.startArrow(node)[0]] : [node],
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

/**
 * @param {import("./geometry.js").Curve} curve
 * @param {number} bend
 * @returns {Line}
 */
function lineOf(curve, bend) {
  const points = pointsOn(curve);
  return { bend, curve, points, bounds: boxAround(points) };
}

/**
 * The first choice that lies on nothing, or else the cheapest. Later ones cost a little more.
 * @template Choice, Thing
 * @param {Choice[]} choices at least one
 * @param {(choice: Choice) => Thing} make
 * @param {(thing: Thing) => number} costOf
 * @returns {Thing}
 */
function cheapest(choices, make, costOf) {
  /** @type {{thing: Thing, cost: number} | undefined} */
  let best;
  for (const [rank, choice] of choices.entries()) {
    if (best && best.cost <= rank) {
      break;
    }
    const thing = make(choice);
    const cost = rank + costOf(thing);
    best = best && best.cost <= cost ? best : { thing, cost };
  }
  return /** @type {{thing: Thing}} */ (best).thing;
}

/** What has been drawn so far, among which the next thing must find room. */
class Room {
  /** @type {Extent[]} */
  boxes = [];

  /** @param {Node[]} nodes */
  constructor(nodes) {
    this.nodes = nodes;
    this.lines = nodes
      .filter((node) => node.state.start)
      .map((node) => lineOf(geometry.startArrow(node), 0));
  }

  /**
   * @param {Node} from
   * @param {Node} to
   * @param {boolean} paired whether an edge comes back
   * @param {number | undefined} byHand
   */
  route(from, to, paired, byHand) {
    const plain = paired ? Math.round(8 + distance(from, to) / 25) : 0;
    const bends = from === to ? LOOP_SIDES : [plain, ...BENDS];
    const line = cheapest(
      byHand === undefined ? bends : [byHand],
      (bend) =>
        lineOf(from === to ? geometry.loop(from, bend) : geometry.arc(from, to, bend), bend),
      (line) => this.#onStates(line, from, to) + this.#alongLines(line, from === to),
    );
    this.lines.push(line);
    return line;
  }

  /** @param {Edge & Line & {label: string}} arrow */
  label({ from, to, curve, bend, label }) {
    const isLeft = from === to || bend > 0 || (bend === 0 && curve[0].x <= curve[3].x);
    return this.#box(from === to ? LABEL_STOPS.slice(0, 1) : LABEL_STOPS, ({ t, side }) => {
      const normal = plus({ x: 0, y: 0 }, normalAt(curve, t), isLeft ? side : -side);
      return beside(at(curve, t), normal, widthOf(label) / 2, 8);
    });
  }

  /**
   * @param {Node} node
   * @param {string[]} lines
   */
  note(node, lines) {
    const width = Math.max(...lines.map((line) => widthOf(line, NOTE_FONT)));
    return this.#box(NOTE_SIDES, (side) => {
      const out = towards(side);
      const point = plus(geometry.rim(node, out), out, 2);
      return beside(point, out, width / 2, (lines.length * NOTE_LINE) / 2);
    });
  }

  /**
   * @template Choice
   * @param {Choice[]} choices
   * @param {(choice: Choice) => Extent} make
   */
  #box(choices, make) {
    const chosen = cheapest(choices, make, (box) => {
      const lines = this.lines.filter(
        (line) => meets(box, line.bounds, 1) && crosses(line.points, box),
      );
      const boxes = this.boxes.filter((other) => meets(box, other, 2));
      const nodes = this.nodes.filter((node) => inOval(node, nearest(box, node), 1));
      return CLASH * (lines.length + 2 * (boxes.length + nodes.length));
    });
    this.boxes.push(chosen);
    return chosen;
  }

  /**
   * @param {Line} line
   * @param {Node} from
   * @param {Node} to
   */
  #onStates({ points, bounds }, from, to) {
    const near = this.nodes.filter(
      (node) => node !== from && node !== to && meets(bounds, node, 10),
    );
    const isOn = (/** @type {Node} */ node) =>
      geometry.distanceToLine(points, node) < node.ry + 10 ||
      points.some((point) => inOval(node, point, 8));
    return CLASH * near.filter(isOn).length;
  }

  /**
   * A loop keeps clear of all lines. An arc may cross them, but not run along one.
   * @param {Line} line
   * @param {boolean} isLoop
   */
  #alongLines({ points, bounds }, isLoop) {
    const probes = points.filter((_, i) => i % 3 === 0 && (isLoop || i % 12 !== 0));
    let cost = 0;
    for (const other of this.lines.filter((each) => meets(bounds, each.bounds, 8))) {
      const near = probes.filter(
        (point) =>
          meets(other.bounds, point, 8) &&
          geometry.distanceToLine(other.points, point) < (isLoop ? 9 : 6),
      );
      cost += isLoop ? 10 * near.length : near.length > 1 ? 20 : 0;
    }
    return cost;
  }
}

/**
 * The box of this size that just clears a point on the side of a unit vector.
 * @type {(point: Point, normal: Point, rx: number, ry: number) => Extent}
 */
function beside(point, normal, rx, ry) {
  const reach = Math.abs(normal.x) * rx + Math.abs(normal.y) * ry;
  return { ...plus(point, normal, reach + 3), rx, ry };
}

/** @type {(box: Extent, point: Point) => Point} */
function nearest({ x, y, rx, ry }, point) {
  return {
    x: Math.max(x - rx, Math.min(x + rx, point.x)),
    y: Math.max(y - ry, Math.min(y + ry, point.y)),
  };
}

/**
 * Whether a polyline touches a box, by separating axes.
 * @type {(points: Point[], box: Extent) => boolean}
 */
function crosses(points, box) {
  return points.some((a, i) => {
    const b = points[i + 1] ?? a;
    const [dx, dy] = [Math.abs(b.x - a.x), Math.abs(b.y - a.y)];
    const side = (box.x - a.x) * (b.y - a.y) - (box.y - a.y) * (b.x - a.x);
    return (
      meets(box, { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2, rx: dx / 2, ry: dy / 2 }) &&
      Math.abs(side) <= box.rx * dy + box.ry * dx
    );
  });
}
