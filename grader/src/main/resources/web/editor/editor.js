// Puts the drawing editor together.

import { el, newId } from "../dom.js";
import { bars } from "./bars.js";
import { Commands } from "./commands.js";
import { KEYS, listenToKeys } from "./keyboard.js";
import { listenToPointers } from "./pointer.js";
import { Session } from "./session.js";
import { Stage } from "./stage.js";

/** @typedef {import("./session.js").Listener} Listener */

const GESTURES = [
  ["Add a state", "Double-click or tap on empty space."],
  [
    "Add a move",
    "Drag from one state onto another, or from the round handle. Back onto the same state makes a loop.",
  ],
  ["Change one", "Select it and use the buttons below the drawing, or double-click it."],
  ["Tidy", "Drag a state to move it, and an arrow to bend it."],
  ["Look around", "Drag empty space. Pinch, or scroll with Ctrl, to zoom."],
];

/**
 * @param {import("./session.js").Version} version
 * @param {import("./viewport.js").View | undefined} view
 * @param {import("./rules.js").Rules} rules
 * @param {string} template
 * @param {Pick<Listener, "onText" | "onRemarks"> & {onDrawn: () => void}} listener
 */
export function createEditor(version, view, rules, template, listener) {
  const stage = new Stage(rules, view, () => buttons.update());
  const session = new Session(version, rules, template, {
    ...listener,
    onDrawing: redraw,
    onOverruled: () =>
      commands.say("That has come back, since an unfinished line of the text still names it."),
  });
  const said = el("p", { class: "said", role: "status" });
  const banner = el("p", { class: "banner", role: "status" });
  const invitation = el(
    "p",
    { class: "invitation" },
    el("span", { class: "for-mouse" }, "Double-click"),
    el("span", { class: "for-finger" }, "Tap"),
    " to add a state, then drag from state to state for a move.",
  );
  const hint = el(
    "p",
    { id: newId(), hidden: "" },
    "N adds a state, the arrow keys choose a state or a move, M adds a move, and D describes the machine. All keys are listed under How to draw.",
  );
  // A new node is announced even if it repeats the last sentence.
  const commands = new Commands(session, stage, rules, (sentence) =>
    said.replaceChildren(el("span", {}, sentence)),
  );
  const buttons = bars(commands);
  const element = el(
    "div",
    { class: "editor" },
    el("div", { class: "top" }, buttons.whole, buttons.view),
    el("div", { class: "frame" }, stage.element, invitation, banner),
    buttons.selection,
    el("div", { class: "foot" }, said, help(), hint),
  );
  stage.element.setAttribute("aria-describedby", hint.id);
  // What was used last decides whether a phone's keys open, and whether the focus is shown.
  element.addEventListener("pointerdown", ({ pointerType }) => {
    stage.element.dataset.pointer = pointerType;
  });
  element.addEventListener("keyup", () => delete stage.element.dataset.pointer);
  listenToPointers(commands);
  listenToKeys(element, commands);

  /** @type {import("./machine.js").Machine | undefined} */
  let drawn;
  let width = 0;
  const sizes = new ResizeObserver(() => {
    if (stage.viewport.measure() && width !== stage.element.clientWidth) {
      stage.showAll();
      width = stage.element.clientWidth;
    }
  });
  sizes.observe(stage.element);

  /** @param {boolean} moved */
  function redraw(moved) {
    if (drawn !== session.machine) {
      drawn = session.machine;
      stage.show(drawn);
    }
    if (moved && stage.viewport.measure()) {
      session.version.byHand || drawn.states.length === 0 ? stage.showAll() : stage.fit();
    }
    const warning = session.obstacle || stage.scene.flaws.ofWhole.join(" ");
    if (banner.textContent !== warning) {
      banner.textContent = warning;
    }
    element.classList.toggle("blocked", session.obstacle !== "");
    element.classList.toggle("unread", !session.version.inStep);
    invitation.hidden = drawn.states.length > 0 || session.obstacle !== "";
    buttons.update();
    listener.onDrawn();
  }

  redraw(false);
  return {
    element,
    commands,
    close() {
      session.close();
      sizes.disconnect();
    },
  };
}

function help() {
  /** @type {(rows: string[][], tag: "kbd" | "span") => HTMLElement} */
  const list = (rows, tag) =>
    el(
      "dl",
      {},
      ...rows.flatMap(([term = "", text = ""]) => [
        el("dt", {}, el(tag, {}, term)),
        el("dd", {}, text),
      ]),
    );
  return el(
    "details",
    {},
    el("summary", {}, "How to draw"),
    list(GESTURES, "span"),
    list(KEYS, "kbd"),
  );
}
