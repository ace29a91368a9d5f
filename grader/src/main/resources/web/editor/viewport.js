// Which part of the drawing is in view, and how large.

import { assign } from "./svg.js";

/** @typedef {import("./geometry.js").Point} Point */
/** @typedef {import("./geometry.js").Extent} Extent */

/** @typedef {Point & {scale: number}} View the point in the middle, and the pixels for a unit */

const NATURAL = matchMedia("(max-width: 30rem)").matches ? 1 : 1.2;
const SMALLEST = 0.1;
const LARGEST = 3;
const MARGIN = 14;

export class Viewport {
  #stage;
  #world;
  #size = { width: 0, height: 0 };

  /**
   * @param {HTMLElement} stage
   * @param {SVGElement} world
   * @param {View} view
   */
  constructor(stage, world, view = { x: 0, y: 0, scale: NATURAL }) {
    this.#stage = stage;
    this.#world = world;
    this.view = view;
  }

  get scale() {
    return this.view.scale;
  }

  get percent() {
    return Math.round((100 * this.scale) / NATURAL);
  }

  /** @returns {boolean} whether the stage has been laid out */
  measure() {
    this.#size = { width: this.#stage.clientWidth, height: this.#stage.clientHeight };
    this.#look(this.view);
    return this.#size.width > 0;
  }

  /** @param {{clientX: number, clientY: number}} event */
  pointOf({ clientX, clientY }) {
    const { left, top } = this.#stage.getBoundingClientRect();
    return this.fromStage({ x: clientX - left, y: clientY - top });
  }

  /** @param {Point} pixels from the corner of the stage */
  fromStage({ x, y }) {
    return {
      x: this.view.x + (x - this.#size.width / 2) / this.scale,
      y: this.view.y + (y - this.#size.height / 2) / this.scale,
    };
  }

  /**
   * In pixels from the corner of the stage.
   * @param {Point} point
   */
  onStage({ x, y }) {
    return {
      x: (x - this.view.x) * this.scale + this.#size.width / 2,
      y: (y - this.view.y) * this.scale + this.#size.height / 2,
    };
  }

  /** @param {Extent} box */
  shows(box) {
    const { x, y } = this.#overhang(box, 0);
    return x === 0 && y === 0;
  }

  /**
   * Moves the drawing so that one of its points comes to lie where another is now.
   * @param {Point} point
   * @param {Point} place
   */
  pan(point, place) {
    const { x, y, scale } = this.view;
    this.#look({ x: x + point.x - place.x, y: y + point.y - place.y, scale });
  }

  /**
   * @param {number} factor
   * @param {Point} fixed the point that stays where it is
   */
  zoom(factor, fixed = this.view) {
    const scale = Math.max(SMALLEST, Math.min(LARGEST, this.scale * factor));
    const ratio = this.scale / scale;
    const { x, y } = this.view;
    this.#look({ x: fixed.x + (x - fixed.x) * ratio, y: fixed.y + (y - fixed.y) * ratio, scale });
  }

  /** @param {Extent} box */
  fit({ x, y, rx, ry }) {
    const { width, height } = this.#size;
    const scale = Math.min(NATURAL, (width / 2 - MARGIN) / rx, (height / 2 - MARGIN) / ry);
    this.#look({ x, y, scale: Math.max(SMALLEST, scale) });
  }

  /** @param {Extent} box is brought into view by the least move */
  reveal(box) {
    this.pan(this.#overhang(box, MARGIN), { x: 0, y: 0 });
  }

  /**
   * How far a box reaches past the edges of the stage.
   * @param {Extent} box
   * @param {number} margin
   */
  #overhang({ x, y, rx, ry }, margin) {
    /** @type {(offset: number, half: number, size: number) => number} */
    const past = (offset, half, size) =>
      Math.sign(offset || 1) *
      Math.max(0, Math.abs(offset) + half - (size / 2 - margin) / this.scale);
    const { width, height } = this.#size;
    return { x: past(x - this.view.x, rx, width), y: past(y - this.view.y, ry, height) };
  }

  /** @param {View} view */
  #look(view) {
    this.view = view;
    const origin = this.onStage({ x: 0, y: 0 });
    assign(this.#world, { transform: `translate(${origin.x} ${origin.y}) scale(${view.scale})` });
  }
}
