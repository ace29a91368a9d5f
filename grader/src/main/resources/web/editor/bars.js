// The buttons: above the drawing those for the whole, and below it those for what is selected.

import { button, el } from "../dom.js";
import { assign } from "./svg.js";

/**
 * @typedef {object} Tool
 * @property {string} text
 * @property {() => void} action
 * @property {string} keys
 * @property {string} [name] if the text is only a sign
 * @property {() => boolean} [isEnabled]
 * @property {() => boolean} [isPressed]
 * @property {() => boolean} [isShown]
 */

/** @param {import("./commands.js").Commands} commands */
export function bars(commands) {
  const { session, stage, rules } = commands;
  /** @type {(action: () => void) => () => void} */
  const inStep = (action) => () => {
    commands.prompt.submit();
    stage.showPending(undefined);
    commands.run(action);
  };
  const hasStates = () => session.machine.states.length > 0;
  const isState = () => Boolean(stage.node);
  const isEdge = () => Boolean(stage.arrow);

  /** @type {Tool[]} */
  const ofWhole = [
    { text: "Add state", keys: "N", action: inStep(() => commands.addState()) },
    {
      text: "Undo",
      keys: "Control+Z",
      action: () => commands.undo(),
      isEnabled: () => session.canUndo,
    },
    {
      text: "Redo",
      keys: "Control+Y",
      action: () => commands.redo(),
      isEnabled: () => session.canRedo,
    },
    { text: "Lay out", keys: "L", action: inStep(() => commands.layOut()), isEnabled: hasStates },
  ];
  /** @type {Tool[]} */
  const ofView = [
    { text: "−", name: "Zoom out", keys: "-", action: () => commands.zoom(-1) },
    { text: "Fit", keys: "0", action: () => commands.zoom(0) },
    { text: "+", name: "Zoom in", keys: "=", action: () => commands.zoom(1) },
  ];
  /** @type {Tool[]} */
  const ofSelection = [
    { text: "Add move", keys: "M", action: inStep(() => commands.beginMove()), isEnabled: isState },
    {
      text: "Start",
      keys: "S",
      action: inStep(() => commands.toggleStart()),
      isEnabled: isState,
      isPressed: () => Boolean(stage.node?.state.start),
    },
    {
      text: "Accepting",
      keys: "A",
      action: inStep(() => commands.toggleAccepting()),
      isEnabled: isState,
      isPressed: () => Boolean(stage.node?.state.accepting),
      isShown: () => !rules.outputs,
    },
    {
      text: "Output",
      keys: "O",
      action: inStep(() => commands.setOutput()),
      isEnabled: isState,
      isShown: () => rules.outputs === "states",
    },
    {
      text: "Rename",
      keys: "F2",
      action: inStep(() => commands.rename()),
      isEnabled: isState,
      isShown: () => !isEdge(),
    },
    { text: "Relabel", keys: "F2", action: inStep(() => commands.rename()), isShown: isEdge },
    {
      text: "Delete",
      keys: "Delete",
      action: inStep(() => commands.remove()),
      isEnabled: () => isState() || isEdge(),
    },
  ];

  /** @type {(() => void)[]} */
  const updates = [];
  /** @type {(label: string, part: string, tools: Tool[]) => HTMLElement} */
  const bar = (label, part, tools) =>
    el("div", { class: `bar ${part}`, role: "group", "aria-label": label }, ...tools.map(build));

  /**
   * A button that is off stays focusable, so that the last Undo does not drop the focus.
   * @param {Tool} tool
   */
  function build({ text, name, keys, action, isEnabled = () => true, isPressed, isShown }) {
    const element = button(text, () => isEnabled() && action(), {
      title: `${name ?? text} (${keys})`,
      "aria-keyshortcuts": keys,
      ...(name ? { "aria-label": name } : {}),
    });
    updates.push(() => {
      assign(element, { "aria-disabled": !isEnabled() });
      assign(element, isPressed ? { "aria-pressed": isPressed() } : {});
      element.hidden = isShown?.() === false;
    });
    return element;
  }

  return {
    whole: bar("Drawing", "whole", ofWhole),
    view: bar("Zoom", "view", ofView),
    selection: bar("Selected state or move", "selection", ofSelection),
    update() {
      for (const update of updates) {
        update();
      }
    },
  };
}
