// What a drag does, by what it began on.

import { direction, distance, dot, left, plus } from "./geometry.js";
import { keyOf, withBend, withState } from "./machine.js";
import { linedUp } from "./placing.js";
import { edgeName } from "./speech.js";

/** @typedef {import("./commands.js").Commands} Commands */
/** @typedef {import("./geometry.js").Point} Point */
/** @typedef {import("./scene.js").Node} Node */
/** @typedef {{move: (point: Point) => void, drop: (point: Point) => void}} Drag */

const SNAP = 7;

/** A move that is let go this far from its state gets a new state to lead to. */
const NEW_STATE_BEYOND = 45;

/**
 * Moves a state. Let go on another, it goes back, and a move is drawn between them.
 * @param {Commands} commands
 * @param {Node} node
 * @param {Point} grip
 * @returns {Drag}
 */
export function stateDrag(commands, node, grip) {
  const { stage, session } = commands;
  const { id, name } = node.state;
  const others = [...stage.scene.nodes.values()].filter((other) => other.state.id !== id);
  /** @param {Point} point */
  const target = (point) => others.find((other) => distance(other, point) < other.ry)?.state.id;
  /** @param {Point} point */
  const moved = (point) =>
    withState(session.machine, id, linedUp(plus(plus(point, grip, -1), node, 1), others, SNAP));
  stage.select(id);
  return {
    move(point) {
      const to = target(point);
      stage.pending = to === undefined ? undefined : { from: id, to };
      stage.show(
        to === undefined ? moved(point) : session.machine,
        (edge) => edge.from === id || edge.to === id,
      );
    },
    drop(point) {
      const to = target(point);
      if (to === undefined) {
        session.arrange(`moving ${name}`, moved(point));
        commands.say(`Moved ${name}.`);
      } else {
        commands.label({ from: id, to });
      }
    },
  };
}

/**
 * Draws a move from a state's handle.
 * @param {Commands} commands
 * @param {Node} node
 * @param {boolean} byFinger
 * @returns {Drag}
 */
export function moveDrag(commands, node, byFinger) {
  const { stage } = commands;
  const from = node.state.id;
  /** @param {Point} point */
  const target = (point) => stage.nodeAt(point, byFinger)?.state.id;
  stage.select(from);
  return {
    move: (point) => stage.showPending({ from, to: target(point), point }),
    drop(point) {
      const nodes = [...stage.scene.nodes.values()];
      const isFree =
        nodes.every((other) => distance(other, point) > other.rx + NEW_STATE_BEYOND) &&
        stage.viewport.shows({ ...point, rx: 0, ry: 0 });
      const to = isFree ? commands.placeState(point) : target(point);
      to === undefined ? commands.cancelMove() : commands.label({ from, to });
    },
  };
}

/**
 * Bends an edge, or turns a loop round its state.
 * @param {Commands} commands
 * @param {import("./scene.js").Arrow} arrow
 * @param {Point} grip
 * @returns {Drag}
 */
export function edgeDrag({ stage, session, say }, arrow, grip) {
  const [from = grip, to = grip] = [arrow.from, arrow.to].map((id) => stage.scene.nodes.get(id));
  /** @param {Point} point */
  function bent(point) {
    const angle = (Math.atan2(from.y - point.y, point.x - from.x) * 180) / Math.PI;
    const bend = arrow.bend + dot(plus(point, grip, -1), left(direction(from, to)));
    const snapped =
      from === to ? 15 * Math.round(angle / 15) : Math.abs(bend) < SNAP ? 0 : Math.round(bend);
    return withBend(session.machine, arrow, snapped);
  }
  stage.select(arrow);
  return {
    move: (point) => stage.show(bent(point), (edge) => keyOf(edge) === keyOf(arrow)),
    drop(point) {
      const name = edgeName(session.machine, arrow);
      session.arrange(`bending ${name}`, bent(point));
      say(`Bent ${name}.`);
    },
  };
}

/**
 * @param {Commands} commands
 * @param {Point} grip
 * @returns {Drag}
 */
export function panDrag({ stage }, grip) {
  return { move: (point) => stage.viewport.pan(grip, point), drop() {} };
}
