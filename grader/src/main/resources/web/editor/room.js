// Finds room for arrows, labels and notes. Each takes, in turn, the cheapest of a few choices, which
// is O(edges × (edges + states)) in all: coarser than the server's Router, but quick enough to drag.

import * as geometry from "./geometry.js";
import { NOTE_FONT, NOTE_LINE, widthOf } from "./lettering.js";

/** @typedef {import("./geometry.js").Point} Point */
/** @typedef {import("./geometry.js").Extent} Extent */
/** @typedef {import("./scene.js").Node} Node */

/**
 * @typedef {object} Line
 * @property {number} bend to the left of the straight line, or for a loop its angle in degrees
 * @property {import("./geometry.js").Curve} curve
 * @property {Point[]} points along the curve
 * @property {Extent} bounds
 */

const LABEL_HALF_HEIGHT = 8;
const CLASH = 1000;
const BENDS = [26, 38, 50, 64, 80, 100, 125, 160].flatMap((bend) => [bend, -bend]);
const LOOP_SIDES = [90, 270, 0, 45, 135, 315, 225, 180];
const NOTE_SIDES = [270, 90, 315, 225, 45, 135, 0, 180];
const LABEL_STOPS = [0.5, 0.4, 0.6, 0.3, 0.7].flatMap((t) => [1, -1].map((side) => ({ t, side })));

const { at, boxAround, distance, inOval, meets, normalAt, plus, pointsOn, towards } = geometry;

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
export class Room {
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
  arc(from, to, paired, byHand) {
    const plain = paired ? Math.round(8 + distance(from, to) / 25) : 0;
    const line = cheapest(
      byHand === undefined ? [plain, ...BENDS] : [byHand],
      (bend) => lineOf(geometry.arc(from, to, bend), bend),
      (line) => this.#onStates(line, from, to) + this.#alongLines(line, false),
    );
    this.lines.push(line);
    return line;
  }

  /**
   * Its label has only one place, so the two find room together.
   * @param {Node} node
   * @param {string} label
   * @param {number | undefined} byHand
   */
  loop(node, label, byHand) {
    const line = cheapest(
      byHand === undefined ? LOOP_SIDES : [byHand],
      (side) => {
        const curve = geometry.loop(node, side);
        const box = beside(at(curve, 0.5), towards(side), widthOf(label) / 2, LABEL_HALF_HEIGHT);
        return { ...lineOf(curve, side), box };
      },
      (line) =>
        this.#onStates(line, node, node) + this.#alongLines(line, true) + this.#under(line.box),
    );
    this.lines.push(line);
    this.boxes.push(line.box);
    return line;
  }

  /** @param {Line & {label: string}} arc */
  label({ curve, bend, label }) {
    const isLeft = bend > 0 || (bend === 0 && curve[0].x <= curve[3].x);
    return this.#box(LABEL_STOPS, ({ t, side }) => {
      const normal = plus({ x: 0, y: 0 }, normalAt(curve, t), isLeft ? side : -side);
      return beside(at(curve, t), normal, widthOf(label) / 2, LABEL_HALF_HEIGHT);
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
    const chosen = cheapest(choices, make, (box) => this.#under(box));
    this.boxes.push(chosen);
    return chosen;
  }

  /** @param {Extent} box */
  #under(box) {
    const lines = this.lines.filter(
      (line) => meets(box, line.bounds, 1) && crosses(line.points, box),
    );
    const boxes = this.boxes.filter((other) => meets(box, other, 2));
    const nodes = this.nodes.filter((node) => inOval(node, nearest(box, node), 1));
    return CLASH * (lines.length + 2 * (boxes.length + nodes.length));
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
