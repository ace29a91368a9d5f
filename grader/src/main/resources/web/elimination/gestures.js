// What a mouse, a finger and a keyboard can do on a graph. Each of them can do all of it.

/**
 * @typedef {object} Gestures
 * @property {(state: string) => void} state it is clicked, tapped or pressed
 * @property {(from: string, to: string) => void} edge it is clicked or tapped
 * @property {(from: string, to: string) => void} drag from one state to another
 * @property {() => void} cancel
 */

/** @type {Record<string, (at: number, count: number) => number>} */
const MOVES = {
  ArrowRight: (at) => at + 1,
  ArrowDown: (at) => at + 1,
  ArrowLeft: (at) => at - 1,
  ArrowUp: (at) => at - 1,
  Home: () => 0,
  End: (_, count) => count - 1,
};

/**
 * @param {HTMLElement} graph holds the states and edges, which may be replaced at any time
 * @param {(index: string | undefined) => string} nameOf
 * @param {Gestures} on
 */
export function listen(graph, nameOf, on) {
  graph.addEventListener("click", (event) => {
    const [state, edge] = [within(event, ".state"), within(event, ".edge")];
    if (state) {
      on.state(nameOf(state.dataset.state));
    } else if (edge) {
      on.edge(nameOf(edge.dataset.from), nameOf(edge.dataset.to));
    } else if (!dragged) {
      on.cancel();
    }
  });

  // A finger that drags scrolls the page, so its pointer never comes up on another state.
  let pressed = "";
  let dragged = false;
  graph.addEventListener("pointerdown", (event) => {
    pressed = nameOf(within(event, ".state")?.dataset.state);
  });
  graph.addEventListener("pointerleave", () => {
    pressed = "";
  });
  graph.addEventListener("pointerup", (event) => {
    const released = nameOf(within(event, ".state")?.dataset.state);
    dragged = Boolean(pressed && released) && pressed !== released;
    if (dragged) {
      on.drag(pressed, released);
    }
  });

  // The graph is one stop for Tab, which is the state that last had the focus.
  graph.addEventListener("focusin", (event) => {
    const focused = within(event, ".state");
    for (const state of focused ? statesOf(graph) : []) {
      state.tabIndex = state === focused ? 0 : -1;
    }
  });
  graph.addEventListener("keydown", (event) => {
    const state = within(event, ".state");
    const move = MOVES[event.key];
    if (!state || event.ctrlKey || event.metaKey || event.altKey) {
      return;
    }
    if (move) {
      const states = statesOf(graph);
      states.at(move(states.indexOf(state), states.length) % states.length)?.focus();
    } else if (event.key === "Enter" || event.key === " ") {
      on.state(nameOf(state.dataset.state));
    } else if (event.key === "Escape") {
      on.cancel();
    } else {
      return;
    }
    event.preventDefault();
    event.stopPropagation();
  });
}

/**
 * @param {Event} event
 * @param {string} selector
 * @returns {HTMLElement | SVGElement | null}
 */
function within({ target }, selector) {
  return target instanceof Element ? /** @type {HTMLElement} */ (target.closest(selector)) : null;
}

/** @param {HTMLElement} graph */
function statesOf(graph) {
  return /** @type {(HTMLElement | SVGElement)[]} */ ([...graph.querySelectorAll(".state")]);
}
