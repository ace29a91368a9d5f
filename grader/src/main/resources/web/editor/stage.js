// The drawing area: what it shows, what is selected, and what lies under a point.

import { el } from "../dom.js";
import { Canvas } from "./canvas.js";
import * as geometry from "./geometry.js";
import { EMPTY, keyOf } from "./machine.js";
import { boundsOf, sceneOf } from "./scene.js";
import { Viewport } from "./viewport.js";

/** @typedef {import("./geometry.js").Point} Point */
/** @typedef {import("./machine.js").Machine} Machine */
/** @typedef {import("./scene.js").Node} Node */
/** @typedef {import("./scene.js").Arrow} Arrow */

/** @typedef {{node?: Node, arrow?: Arrow, handle?: Node}} Hit at most one of them */

/** How near a pointer must come, in pixels. */
const REACH = { mouse: 8, finger: 16 };
const HANDLE_SIDE = geometry.towards(-40);

export class Stage {
  #canvas = new Canvas();
  element = el("div", {
    class: "stage",
    role: "application",
    "aria-label": "Diagram editor",
    tabindex: "0",
  });

  /** @type {number | string | undefined} the id of a state, or the key of an edge */
  #selected;

  /** @type {{from: number, to?: number, point?: Point} | undefined} a move that is being drawn */
  pending;

  /** @type {{node: Node, out: Point} | undefined} the rim that the mouse is on */
  #hovered;
  #rules;
  #onSelect;

  /**
   * @param {import("./rules.js").Rules} rules
   * @param {import("./viewport.js").View | undefined} view
   * @param {() => void} onSelect
   */
  constructor(rules, view, onSelect) {
    this.#rules = rules;
    this.#onSelect = onSelect;
    this.scene = sceneOf(EMPTY, rules);
    this.viewport = new Viewport(this.element, this.#canvas.world, view);
    this.element.append(this.#canvas.element);
  }

  get node() {
    return typeof this.#selected === "number" ? this.scene.nodes.get(this.#selected) : undefined;
  }

  get arrow() {
    return typeof this.#selected === "string" ? this.scene.arrows.get(this.#selected) : undefined;
  }

  /**
   * @param {Machine} machine
   * @param {(edge: import("./machine.js").Edge) => boolean} [affects] in a drag, what may change
   */
  show(machine, affects) {
    this.scene = sceneOf(machine, this.#rules, affects && { scene: this.scene, affects });
    this.#hovered = undefined;
    this.#selected = this.node || this.arrow ? this.#selected : undefined;
    this.pending = this.scene.nodes.has(this.pending?.from ?? -1) ? this.pending : undefined;
    this.#draw();
  }

  /** @param {number | import("./machine.js").Ends | undefined} part */
  select(part) {
    this.#selected = typeof part === "object" ? keyOf(part) : part;
    this.#draw();
    this.#onSelect();
  }

  /** @param {Stage["pending"]} pending */
  showPending(pending) {
    this.pending = pending;
    this.#hovered = undefined;
    this.#draw();
    this.#onSelect();
  }

  fit() {
    const isEmpty = this.scene.nodes.size === 0;
    this.viewport.fit(isEmpty ? { x: 0, y: 0, rx: 1, ry: 1 } : boundsOf(this.scene));
    this.drawHandle();
  }

  /** Fits the drawing only if some of it is out of view. */
  showAll() {
    if (this.scene.nodes.size > 0 && !this.viewport.shows(boundsOf(this.scene))) {
      this.fit();
    }
  }

  /**
   * @param {Point} point
   * @param {boolean} byFinger
   */
  nodeAt(point, byFinger) {
    const margin = (byFinger ? REACH.finger / 2 : 0) / this.viewport.scale;
    return [...this.scene.nodes.values()]
      .reverse()
      .find((node) => geometry.inOval(node, point, margin));
  }

  /**
   * A mouse has a handle all round each state, and a finger only that of the selected state.
   * @param {Point} point
   * @param {boolean} byFinger
   * @returns {Hit}
   */
  hit(point, byFinger) {
    const reach = (byFinger ? REACH.finger : REACH.mouse) / this.viewport.scale;
    const inside = this.nodeAt(point, false);
    const handle = this.#handle();
    if (!inside && handle && geometry.distance(handle.point, point) <= reach * 1.25) {
      return { handle: handle.node };
    }
    const node = inside ?? this.nodeAt(point, byFinger);
    const arrows = [...this.scene.arrows.values()];
    const labelled = arrows.find(({ box }) => geometry.meets(box, point, reach / 2));
    const rim = [...this.scene.nodes.values()].find((each) => geometry.inOval(each, point, reach));
    if (node || labelled || (rim && !byFinger)) {
      return node ? { node } : labelled ? { arrow: labelled } : { handle: rim };
    }
    const near = arrows
      .map((arrow) => ({ arrow, gap: geometry.distanceToLine(arrow.points, point) }))
      .filter(({ gap }) => gap <= reach);
    return { arrow: near.sort((a, b) => a.gap - b.gap)[0]?.arrow };
  }

  /** @param {Point | undefined} point where the mouse is */
  hover(point) {
    const { node, arrow, handle } = point ? this.hit(point, false) : {};
    const over = handle ?? node;
    this.#hovered = point &&
      over && { node: over, out: handle ? geometry.direction(over, point) : HANDLE_SIDE };
    this.element.dataset.over = handle ? "handle" : node ? "state" : arrow ? "edge" : "";
    this.drawHandle();
  }

  /** It keeps its size on the screen, so a zoom must draw it again. */
  drawHandle() {
    this.#canvas.showHandle(this.#handle(), 1.2 / this.viewport.scale);
  }

  #handle() {
    const { node, out } = this.#hovered ?? { node: this.node, out: HANDLE_SIDE };
    if (!node || this.pending) {
      return undefined;
    }
    const point = geometry.plus(geometry.rim(node, out), out, 9 / this.viewport.scale);
    return { node, out, point };
  }

  /** The curve of the move that is being drawn. */
  pendingCurve() {
    const { from: id = -1, to: target = -1, point } = this.pending ?? {};
    const from = this.scene.nodes.get(id);
    const to = this.scene.nodes.get(target) ?? (point && { ...point, rx: 1, ry: 1 });
    if (!from || !to) {
      return undefined;
    }
    const isPaired = this.scene.arrows.has(keyOf({ from: target, to: id }));
    return (
      this.scene.arrows.get(keyOf({ from: id, to: target }))?.curve ??
      (from === to ? geometry.loop(from, 90) : geometry.arc(from, to, isPaired ? 14 : 0))
    );
  }

  #draw() {
    this.#canvas.draw(this.scene, [this.#selected, this.pending?.to]);
    this.#canvas.showPending(this.pendingCurve());
    this.drawHandle();
  }
}
