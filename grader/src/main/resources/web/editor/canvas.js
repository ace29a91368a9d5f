// Draws a scene as SVG. States and edges have the classes and numbers of the server's diagrams, so
// that picture.js lights runs on either.

import { arrowShapes, startArrow } from "./geometry.js";
import { FONT, lettered, NOTE_FONT, NOTE_LINE } from "./lettering.js";
import { RING } from "./scene.js";
import { assign, shape } from "./svg.js";

/** @typedef {import("./scene.js").Scene} Scene */
/** @typedef {import("./geometry.js").Point} Point */
/** @typedef {import("./geometry.js").Curve} Curve */

const BASELINE = 4.5;
const HALO = 4.5;

/** A group with one element for each key, which is filled again only if its look has changed. */
class Layer {
  /** @type {Map<string | number, {element: SVGGElement, look: unknown}>} */
  #items = new Map();

  /** @param {string} itemClass */
  constructor(itemClass) {
    this.itemClass = itemClass;
    this.group = shape("g");
  }

  /**
   * @param {string | number} key
   * @param {unknown} look
   * @param {() => Element[]} fill
   */
  item(key, look, fill) {
    const old = this.#items.get(key);
    const element = old?.element ?? this.group.appendChild(shape("g", { class: this.itemClass }));
    if (old?.look !== look) {
      element.replaceChildren(...fill());
      this.#items.set(key, { element, look });
    }
    return element;
  }

  /** @param {Map<string | number, unknown>} wanted */
  keep(wanted) {
    for (const [key, { element }] of this.#items) {
      if (!wanted.has(key)) {
        element.remove();
        this.#items.delete(key);
      }
    }
  }
}

export class Canvas {
  #edges = new Layer("edge");
  #states = new Layer("state");
  #notes = new Layer("flaw");
  #pending = shape("g", { class: "pending" });
  #handle = shape(
    "g",
    { class: "handle", hidden: "" },
    shape("circle", { r: 7.5 }),
    shape("path", { d: "M-3.5,0 H3.5 M0.5,-3 L3.5,0 L0.5,3" }),
  );

  /** All that is drawn, in the machine's own coordinates. */
  world = shape("g", {}, this.#notes.group, this.#edges.group, this.#states.group);
  element = shape("svg", { "aria-hidden": "true" }, this.world);

  constructor() {
    this.world.append(this.#pending, this.#handle);
    this.world.style.font = FONT;
    this.#notes.group.style.font = NOTE_FONT;
  }

  /**
   * @param {Scene} scene
   * @param {(number | string | undefined)[]} selected ids of states and keys of edges
   */
  draw({ nodes, arrows, notes, flaws }, selected) {
    const order = new Map([...nodes.keys()].map((id, index) => [id, index]));
    for (const [id, { x, y, rx, ry, caption, state }] of nodes) {
      const look = JSON.stringify([rx, ry, caption, state.start, state.accepting]);
      const element = this.#states.item(id, look, () => [
        shape("ellipse", { class: "ring halo", rx: rx + HALO, ry: ry + HALO }),
        ...(state.start ? arrow(startArrow({ x: 0, y: 0, rx, ry })) : []),
        shape("ellipse", { rx, ry }),
        ...(state.accepting
          ? [shape("ellipse", { class: "ring", rx: rx - RING, ry: ry - RING })]
          : []),
        shape("text", { y: BASELINE }, ...lettered(caption, true)),
      ]);
      assign(element, { transform: `translate(${x} ${y})`, "data-state": order.get(id) ?? "" });
      element.classList.toggle("start", state.start);
      element.classList.toggle("accepting", state.accepting);
      element.classList.toggle("selected", selected.includes(id));
    }
    for (const [key, edge] of arrows) {
      const { curve, box, label, from, to } = edge;
      const element = this.#edges.item(key, edge, () => [
        shape("path", { class: "halo", d: arrowShapes(curve).shaft }),
        ...arrow(curve),
        shape("text", { x: box.x, y: box.y + BASELINE }, ...lettered(label, false)),
      ]);
      assign(element, { "data-from": order.get(from) ?? "", "data-to": order.get(to) ?? "" });
      element.classList.toggle("flawed", flaws.edges.has(key));
      element.classList.toggle("selected", selected.includes(key));
    }
    for (const [id, { x, y, ry, lines }] of notes) {
      const element = this.#notes.item(id, lines.join("\n"), () =>
        lines.map((line, i) => shape("text", { y: (i + 0.8) * NOTE_LINE }, line)),
      );
      assign(element, { transform: `translate(${x} ${y - ry})` });
    }
    this.#states.keep(nodes);
    this.#edges.keep(arrows);
    this.#notes.keep(notes);
  }

  /** @param {Curve | undefined} curve of a move that is being drawn */
  showPending(curve) {
    this.#pending.replaceChildren(...(curve ? arrow(curve) : []));
  }

  /**
   * The handle from which a move is drawn.
   * @param {{point: Point, out: Point} | undefined} handle
   * @param {number} size
   */
  showHandle(handle, size) {
    this.#handle.toggleAttribute("hidden", !handle);
    if (handle) {
      const { point, out } = handle;
      const [cos, sin] = [out.x * size, out.y * size];
      assign(this.#handle, { transform: `matrix(${[cos, sin, -sin, cos, point.x, point.y]})` });
    }
  }
}

/** @param {Curve} curve */
function arrow(curve) {
  const { shaft, head } = arrowShapes(curve);
  return [shape("path", { class: "shaft", d: shaft }), shape("polygon", { points: head })];
}
