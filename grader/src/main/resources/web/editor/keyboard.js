// The keys. Left and right go through the states in order, and up and down through a state's moves,
// so that nothing depends on seeing where they are.

import { plus } from "./geometry.js";
import { keyOf, nameOf, withBend, withState } from "./machine.js";
import { edgeName } from "./speech.js";

/** @typedef {import("./commands.js").Commands} Commands */

/** For the list on the page. */
export const KEYS = [
  ["N", "Add a state"],
  ["← →", "Go to the last or the next state"],
  ["↑ ↓", "Go through the moves of that state"],
  ["M", "Add a move: choose its target with ← →, then press Enter"],
  ["S, A", "Make it the start, or accepting"],
  ["Enter", "Rename a state, or edit a label"],
  ["O", "Set the output of a Moore machine’s state"],
  ["Delete", "Delete it"],
  ["Shift+arrows", "Move a state, or bend a move"],
  ["L", "Lay it out"],
  ["+ − 0", "Zoom in, out, or to fit"],
  ["D", "Describe the whole machine"],
  ["Ctrl+Z, Ctrl+Y", "Undo, redo"],
];

/** @type {Record<string, {x: number, y: number, word: string}>} */
const ARROWS = {
  ArrowLeft: { x: -1, y: 0, word: "left" },
  ArrowRight: { x: 1, y: 0, word: "right" },
  ArrowUp: { x: 0, y: -1, word: "up" },
  ArrowDown: { x: 0, y: 1, word: "down" },
};
const STEP = 15;

/**
 * @param {HTMLElement} editor the keys work on its buttons too
 * @param {Commands} commands
 */
export function listenToKeys(editor, commands) {
  const { stage } = commands;
  /** @type {Record<string, () => void>} */
  const plain = {
    n: () => commands.addState(),
    m: () => commands.beginMove(),
    s: () => commands.toggleStart(),
    a: () => commands.toggleAccepting(),
    o: () => commands.setOutput(),
    l: () => commands.layOut(),
    d: () => commands.describe(),
    f2: () => commands.rename(),
    delete: () => commands.remove(),
    backspace: () => commands.remove(),
    "+": () => commands.zoom(1),
    "=": () => commands.zoom(1),
    "-": () => commands.zoom(-1),
    0: () => commands.zoom(0),
    escape: () => (stage.pending ? commands.cancelMove() : commands.select(undefined)),
  };

  editor.addEventListener("keydown", (event) => {
    const target = event.target instanceof Element ? event.target : editor;
    if (event.altKey || event.defaultPrevented || !target.matches(".stage, .bar > button")) {
      return;
    }
    const key = event.key.toLowerCase();
    if (event.ctrlKey || event.metaKey) {
      if (key === "z" || key === "y") {
        event.preventDefault();
        key === "y" || event.shiftKey ? commands.redo() : commands.undo();
      }
      return;
    }
    const command = plain[key] ?? (target === stage.element ? onStage(event) : undefined);
    if (command) {
      event.preventDefault();
      commands.run(() => {
        // Any other command gives up a move that is half drawn.
        if (stage.pending && plain[key] && key !== "escape") {
          stage.showPending(undefined);
        }
        command();
      });
    }
  });

  /** @param {KeyboardEvent} event */
  function onStage({ key, shiftKey }) {
    const arrow = ARROWS[key];
    if (arrow) {
      return () => (shiftKey ? nudge(commands, arrow) : go(commands, arrow));
    }
    return key === "Enter" ? confirm : undefined;
  }

  function confirm() {
    const { pending } = stage;
    pending ? commands.label({ ...pending, to: pending.to ?? pending.from }) : commands.rename();
  }
}

/**
 * @template Item
 * @param {Item[]} items
 * @param {number} index of the present one, or -1
 * @param {number} step
 */
function neighbour(items, index, step) {
  return items.at(index < 0 ? Math.min(step, 0) : (index + step) % items.length);
}

/**
 * @param {Commands} commands
 * @param {{x: number, y: number}} arrow
 */
function go(commands, { x, y }) {
  const { stage, session } = commands;
  const ids = session.machine.states.map((state) => state.id);
  const here = stage.node?.state.id ?? stage.arrow?.from;
  if (ids.length === 0) {
    commands.say("There are no states yet. N adds one.");
  } else if (stage.pending) {
    const { from, to: before = from } = stage.pending;
    const to = neighbour(ids, ids.indexOf(before), x + y) ?? from;
    stage.showPending({ from, to });
    commands.say(`To ${nameOf(session.machine, to)}${to === from ? ", a loop" : ""}.`);
  } else if (x !== 0 || here === undefined) {
    commands.select(neighbour(ids, ids.indexOf(here ?? -1), x + y));
  } else {
    const leaving = [...stage.scene.arrows.values()].filter(({ from }) => from === here);
    const parts = [here, ...leaving.sort((a, b) => ids.indexOf(a.to) - ids.indexOf(b.to))];
    commands.select(neighbour(parts, parts.indexOf(stage.arrow ?? here), y));
  }
  reveal(stage);
}

/**
 * @param {Commands} commands
 * @param {{x: number, y: number, word: string}} way
 */
function nudge({ stage, session, say }, way) {
  const { node, arrow, viewport } = stage;
  const { machine } = session;
  if (node) {
    const { id, name } = node.state;
    session.arrange(`moving ${name}`, withState(machine, id, plus(node, way, STEP)), true);
    say(`Moved ${name} ${way.word}.`);
  } else if (arrow) {
    const name = edgeName(machine, arrow);
    const bend = (machine.bends[keyOf(arrow)] ?? arrow.bend) - STEP * (way.x + way.y);
    session.arrange(`bending ${name}`, withBend(machine, arrow, bend), true);
    say(`Bent ${name}.`);
  } else {
    viewport.pan(plus(viewport.view, way, (3 * STEP) / viewport.scale), viewport.view);
    say(`Looking further ${way.word}.`);
  }
  reveal(stage);
}

/** @param {import("./stage.js").Stage} stage */
function reveal(stage) {
  const part = stage.scene.nodes.get(stage.pending?.to ?? -1) ?? stage.node ?? stage.arrow?.box;
  if (part) {
    stage.viewport.reveal(part);
  }
}
