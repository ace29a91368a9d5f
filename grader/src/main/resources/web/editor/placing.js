// Where a state goes when nobody has pointed at a place, or has pointed near one.

import { distance } from "./geometry.js";

/** @typedef {import("./geometry.js").Point} Point */

const PITCH = 110;

/**
 * The nearest free point of a grid around a state, by choice to its right.
 * @param {Point[]} taken
 * @param {Point | undefined} beside
 * @param {(point: Point) => boolean} isInView
 * @param {number} spread more than 1 leaves room for long names
 * @returns {Point}
 */
export function freePlace(taken, beside = { x: 0, y: 0 }, isInView = () => true, spread = 1) {
  const reach = Math.ceil(Math.sqrt(taken.length)) + 1;
  let best = { point: beside, cost: Number.POSITIVE_INFINITY };
  for (let column = -reach; column <= reach; column++) {
    for (let row = -reach; row <= reach; row++) {
      const point = { x: beside.x + column * PITCH * spread, y: beside.y + row * PITCH };
      const cost = Math.hypot(column - 0.3, row - 0.1) + (isInView(point) ? 0 : reach);
      if (cost < best.cost && taken.every((other) => distance(other, point) >= 0.8 * PITCH)) {
        best = { point, cost };
      }
    }
  }
  return best.point;
}

/**
 * The point, lined up with any state that is nearly in its row or its column.
 * @param {Point} point
 * @param {Point[]} others
 * @param {number} reach
 * @returns {Point}
 */
export function linedUp({ x, y }, others, reach) {
  return {
    x: others.find((other) => Math.abs(other.x - x) <= reach)?.x ?? Math.round(x),
    y: others.find((other) => Math.abs(other.y - y) <= reach)?.y ?? Math.round(y),
  };
}
