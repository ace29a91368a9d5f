// Points, outlines and the curves of arrows. The shapes are those of format/diagram/Curve.java, so
// that the drawing looks like Kleene's diagrams and is exported as it looks.

/** @typedef {{x: number, y: number}} Point with y downwards */
/** @typedef {Point & {rx: number, ry: number}} Extent an ellipse or a box, by its centre */
/** @typedef {[Point, Point, Point, Point]} Curve a cubic Bézier curve */

const SEGMENTS = 12;
const HEAD_LENGTH = 9;
const HEAD_HALF_WIDTH = 3.4;
const START_LENGTH = 28;
const LOOP_REACH = 40;
const SHOULDER = 0.3;

/** @type {(point: Point, direction: Point, times: number) => Point} */
export const plus = (point, { x, y }, times) => ({
  x: point.x + x * times,
  y: point.y + y * times,
});

/** @type {(a: Point, b: Point, fraction: number) => Point} */
export const part = (a, b, fraction) => plus(a, { x: b.x - a.x, y: b.y - a.y }, fraction);

/** @type {(a: Point, b: Point) => number} */
export const distance = (a, b) => Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);

/** @type {(a: Point, b: Point) => number} */
export const dot = (a, b) => a.x * b.x + a.y * b.y;

/** @type {(vector: Point) => Point} */
export const left = ({ x, y }) => ({ x: y, y: -x });

/** @type {(a: Point, b: Point) => Point} */
export function direction(a, b) {
  const length = distance(a, b);
  return length === 0 ? { x: 1, y: 0 } : { x: (b.x - a.x) / length, y: (b.y - a.y) / length };
}

/** @param {number} degrees anticlockwise from the right */
export function towards(degrees) {
  const angle = (degrees * Math.PI) / 180;
  return { x: Math.cos(angle), y: -Math.sin(angle) };
}

/**
 * Where an ellipse faces in the direction of a unit vector.
 * @type {(oval: Extent, normal: Point) => Point}
 */
export function rim(oval, normal) {
  const scaled = { x: oval.rx * normal.x, y: oval.ry * normal.y };
  const stretched = { x: oval.rx * scaled.x, y: oval.ry * scaled.y };
  return plus(oval, stretched, 1 / Math.sqrt(dot(scaled, scaled)));
}

/** @type {(oval: Extent, point: Point, margin?: number) => boolean} */
export function inOval({ x, y, rx, ry }, point, margin = 0) {
  return ((point.x - x) / (rx + margin)) ** 2 + ((point.y - y) / (ry + margin)) ** 2 < 1;
}

/** @type {(box: Extent, other: Point & Partial<Extent>, margin?: number) => boolean} */
export function meets(box, other, margin = 0) {
  return (
    Math.abs(box.x - other.x) <= box.rx + (other.rx ?? 0) + margin &&
    Math.abs(box.y - other.y) <= box.ry + (other.ry ?? 0) + margin
  );
}

/**
 * @param {(Point & Partial<Extent>)[]} things at least one
 * @returns {Extent}
 */
export function boxAround(things) {
  const west = Math.min(...things.map(({ x, rx = 0 }) => x - rx));
  const east = Math.max(...things.map(({ x, rx = 0 }) => x + rx));
  const north = Math.min(...things.map(({ y, ry = 0 }) => y - ry));
  const south = Math.max(...things.map(({ y, ry = 0 }) => y + ry));
  const [rx, ry] = [(east - west) / 2, (south - north) / 2];
  return { x: west + rx, y: north + ry, rx, ry };
}

/** @type {(points: Point[], point: Point) => number} */
export function distanceToLine(points, point) {
  return Math.min(
    ...points.map((a, i) => {
      const b = points[i + 1] ?? a;
      const along = plus(b, a, -1);
      const fraction = dot(plus(point, a, -1), along) / (dot(along, along) || 1);
      return distance(point, part(a, b, Math.max(0, Math.min(1, fraction))));
    }),
  );
}

/**
 * De Casteljau's algorithm, with a parameter for each round.
 * @type {(curve: Curve, u: number, v: number, w: number) => Point}
 */
function blossom([a, b, c, d], u, v, w) {
  const middle = part(b, c, u);
  return part(part(part(a, b, u), middle, v), part(middle, part(c, d, u), v), w);
}

/** @type {(curve: Curve, t: number) => Point} */
export const at = (curve, t) => blossom(curve, t, t, t);

/** @type {(curve: Curve, t: number) => Point} */
export const normalAt = (curve, t) =>
  left(direction(blossom(curve, t, t, 0), blossom(curve, t, t, 1)));

/** @type {(curve: Curve) => Point[]} */
export const pointsOn = (curve) =>
  Array.from({ length: SEGMENTS + 1 }, (_, i) => at(curve, i / SEGMENTS));

/** @type {(curve: Curve, s: number, t: number) => Curve} */
const between = (curve, s, t) => [
  at(curve, s),
  blossom(curve, t, s, s),
  blossom(curve, t, t, s),
  at(curve, t),
];

/**
 * Where the curve leaves the oval that holds one of its ends, by bisection.
 * @type {(curve: Curve, oval: Extent, end: 0 | 1) => number}
 */
function exit(curve, oval, end) {
  let inside = +end;
  let outside = inOval(oval, at(curve, 0.5)) ? 1 - end : 0.5;
  for (let i = 0; i < 12; i++) {
    const t = (inside + outside) / 2;
    [inside, outside] = inOval(oval, at(curve, t)) ? [t, outside] : [inside, t];
  }
  return outside;
}

/**
 * An arc from outline to outline, whose middle is `bend` to the left of the straight line.
 * @type {(from: Extent, to: Extent, bend: number) => Curve}
 */
export function arc(from, to, bend) {
  /** @type {(a: Point, b: Point) => Point} */
  const control = (a, b) => plus(part(a, b, SHOULDER), left(direction(from, to)), (bend * 4) / 3);
  /** @type {Curve} */
  const whole = [from, control(from, to), control(to, from), to];
  return between(whole, exit(whole, from, 0), exit(whole, to, 1));
}

/** @type {(state: Extent, degrees: number) => Curve} */
export function loop(state, degrees) {
  const out = towards(degrees);
  /** @type {(reach: number, aside: number) => Point} */
  const point = (reach, aside) => plus(plus(rim(state, out), out, reach), left(out), aside);
  /** @type {Curve} */
  const whole = [point(-7, 5), point(LOOP_REACH, 30), point(LOOP_REACH, -30), point(-7, -5)];
  return between(whole, exit(whole, state, 0), exit(whole, state, 1));
}

/** @type {(state: Extent) => Curve} */
export function startArrow({ x, y, rx }) {
  const tip = { x: x - rx, y };
  const tail = { x: tip.x - START_LENGTH, y };
  return [tail, part(tail, tip, 1 / 3), part(tail, tip, 2 / 3), tip];
}

/**
 * The path data of an arrow. The shaft stops short, so that its stroke does not blunt the point.
 * @type {(curve: Curve) => {shaft: string, head: string}}
 */
export function arrowShapes(curve) {
  const tip = curve[3];
  /** @param {number} length */
  const before = (length) => exit(curve, { ...tip, rx: length, ry: length }, 1);
  const back = direction(tip, at(curve, before(HEAD_LENGTH)));
  /** @param {number} side */
  const corner = (side) => plus(plus(tip, back, HEAD_LENGTH), left(back), side * HEAD_HALF_WIDTH);
  /** @param {Point[]} points */
  const list = (points) => points.map(({ x, y }) => `${x.toFixed(1)},${y.toFixed(1)}`).join(" ");
  const [tail, ...rest] = between(curve, 0, before(HEAD_LENGTH * 0.7));
  return {
    shaft: `M${list([tail])} C${list(rest)}`,
    head: list([tip, corner(1), plus(tip, back, HEAD_LENGTH * 0.8), corner(-1)]),
  };
}
