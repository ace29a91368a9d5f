// The mouse and fingers. The wheel, and one finger on empty space, still scroll the page.

import { edgeDrag, moveDrag, panDrag, stateDrag } from "./drags.js";
import { distance, part } from "./geometry.js";
import { keyOf } from "./machine.js";

/** @typedef {import("./commands.js").Commands} Commands */
/** @typedef {import("./geometry.js").Point} Point */
/** @typedef {import("./stage.js").Hit} Hit */

/**
 * @typedef {object} Press
 * @property {Point} pixel where it began on the screen
 * @property {Point} point and in the drawing
 * @property {Hit} hit
 * @property {boolean} byFinger
 * @property {import("./drags.js").Drag} [drag] once it has moved
 */

/** How many pixels a click may slip. */
const SLIP = { mouse: 4, finger: 9 };
const DOUBLE_MS = 450;

/** @param {Commands} commands */
export function listenToPointers(commands) {
  const { stage, session, prompt } = commands;
  const { element, viewport } = stage;
  /** @type {Map<number, Point>} */
  const pixels = new Map();
  /** @type {Press | undefined} */
  let press;
  let lastClick = { time: Number.NEGATIVE_INFINITY, pixel: { x: 0, y: 0 } };

  element.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) {
      return;
    }
    const pixel = { x: event.clientX, y: event.clientY };
    const byFinger = event.pointerType !== "mouse";
    const wasAsking = prompt.isOpen;
    abandon();
    element.setPointerCapture(event.pointerId);
    pixels.set(event.pointerId, pixel);
    prompt.submit();
    const point = viewport.pointOf(event);
    const hit = stage.hit(point, byFinger);
    // A tap beside the box only closes it.
    const closes = wasAsking && !hit.node && !hit.arrow && !hit.handle;
    press = pixels.size === 1 && !closes ? { pixel, point, hit, byFinger } : undefined;
  });

  element.addEventListener("pointermove", (event) => {
    const pixel = { x: event.clientX, y: event.clientY };
    const point = viewport.pointOf(event);
    if (pixels.size === 2 && pixels.has(event.pointerId)) {
      pinch(event.pointerId, pixel);
    } else if (press) {
      pixels.set(event.pointerId, pixel);
      if (!press.drag && distance(press.pixel, pixel) > SLIP[press.byFinger ? "finger" : "mouse"]) {
        prompt.close();
        press.drag = dragOf(press, event.shiftKey);
      }
      press.drag?.move(point);
    } else if (stage.pending && !prompt.isOpen) {
      stage.showPending({ ...stage.pending, to: stage.nodeAt(point, false)?.state.id, point });
    } else if (event.pointerType !== "touch") {
      stage.hover(point);
    }
  });

  element.addEventListener("pointerup", (event) => {
    const ended = press;
    press = undefined;
    pixels.delete(event.pointerId);
    if (!ended) {
      return;
    }
    prompt.close();
    element.focus({ preventScroll: true });
    if (ended.drag) {
      ended.drag.drop(viewport.pointOf(event));
    } else {
      const isDouble =
        event.timeStamp - lastClick.time < DOUBLE_MS && distance(lastClick.pixel, ended.pixel) < 12;
      lastClick = {
        time: isDouble ? Number.NEGATIVE_INFINITY : event.timeStamp,
        pixel: ended.pixel,
      };
      commands.run(() => click(ended, isDouble));
    }
  });

  element.addEventListener("pointercancel", (event) => {
    pixels.delete(event.pointerId);
    abandon();
  });
  element.addEventListener("pointerleave", () => stage.hover(undefined));
  element.addEventListener("keydown", (event) => event.key === "Escape" && abandon());
  // The focus is set by hand, and no text is to be selected.
  element.addEventListener("mousedown", (event) => event.preventDefault());
  // No click may follow a tap, for it would land on the box that the tap has opened.
  element.addEventListener("touchend", (event) => event.cancelable && event.preventDefault());
  element.addEventListener(
    "touchstart",
    (event) => {
      if (event.cancelable && (event.touches.length > 1 || (press && isGrasped(press)))) {
        event.preventDefault();
      }
    },
    { passive: false },
  );
  element.addEventListener(
    "wheel",
    (event) => {
      if (event.ctrlKey || event.metaKey) {
        event.preventDefault();
        const turn = Math.max(-25, Math.min(25, event.deltaY));
        viewport.zoom(Math.exp(-turn / 120), viewport.pointOf(event));
        stage.drawHandle();
      }
    },
    { passive: false },
  );

  function abandon() {
    if (press?.drag) {
      stage.showPending(undefined);
      stage.show(session.machine);
    }
    press = undefined;
  }

  /**
   * Whether a drag would change the drawing. A finger bends only an edge that it has selected.
   * @param {Press} press
   */
  function isGrasped({ hit: { node, handle, arrow }, byFinger }) {
    const isSelected = arrow && stage.arrow && keyOf(arrow) === keyOf(stage.arrow);
    return session.version.inStep && Boolean(node || handle || (byFinger ? isSelected : arrow));
  }

  /**
   * @param {Press} press
   * @param {boolean} drawsMove
   */
  function dragOf(press, drawsMove) {
    const { node, handle, arrow } = isGrasped(press) ? press.hit : {};
    const tail = handle ?? (drawsMove || stage.pending ? node : undefined);
    if (tail) {
      return moveDrag(commands, tail, press.byFinger);
    }
    if (node) {
      return stateDrag(commands, node, press.point);
    }
    return arrow ? edgeDrag(commands, arrow, press.point) : panDrag(commands, press.point);
  }

  /**
   * @param {number} id the finger that has moved
   * @param {Point} pixel
   */
  function pinch(id, pixel) {
    const before = pixels.get(id) ?? pixel;
    const other = [...pixels].find(([each]) => each !== id)?.[1] ?? pixel;
    /** @param {Point} finger */
    function middle(finger) {
      const { x, y } = part(finger, other, 0.5);
      return viewport.pointOf({ clientX: x, clientY: y });
    }
    pixels.set(id, pixel);
    viewport.pan(middle(before), middle(pixel));
    viewport.zoom(distance(pixel, other) / (distance(before, other) || 1), middle(pixel));
    stage.drawHandle();
  }

  /**
   * @param {Press} press
   * @param {boolean} isDouble
   */
  function click({ hit, point, byFinger }, isDouble) {
    const { node, handle, arrow } = hit;
    const target = node ?? handle;
    if (stage.pending) {
      lastClick.time = Number.NEGATIVE_INFINITY;
      const { from } = stage.pending;
      target ? commands.label({ from, to: target.state.id }) : commands.cancelMove();
    } else if (handle) {
      commands.beginMove(handle.state.id);
    } else if (node && isDouble) {
      stage.select(node.state.id);
      const { outputs } = commands.rules;
      commands[outputs === "states" ? "setOutput" : outputs ? "rename" : "toggleAccepting"]();
    } else if (arrow && isDouble) {
      commands.label(arrow);
    } else if (node || arrow) {
      commands.select(node?.state.id ?? arrow);
    } else if (byFinger ? !stage.node && !stage.arrow : isDouble) {
      lastClick.time = Number.NEGATIVE_INFINITY;
      commands.addState(point);
      if (byFinger) {
        stage.select(undefined); // so that the next tap adds another
      }
    } else {
      commands.select(undefined);
    }
  }
}
