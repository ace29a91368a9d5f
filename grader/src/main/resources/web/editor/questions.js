// What is typed in place: the label of an edge, and the name and the output of a state.

import { entryText, listedEntries, outputOf, partsOf, readEntries, split } from "./labels.js";
import { edgesOf, keyOf, stateOf, withLabel, withState } from "./machine.js";
import { describeEdge, edgeName, flawsAt } from "./speech.js";

/** @typedef {import("./commands.js").Commands} Commands */
/** @typedef {import("./machine.js").Ends} Ends */
/** @typedef {import("./machine.js").State} State */
/** @typedef {Omit<import("./prompt.js").Question, "place">} Question */

const LONGEST = 60;

/**
 * @param {Commands} commands
 * @param {Ends} ends
 * @returns {Question}
 */
export function labelQuestion(commands, ends) {
  const { rules, session, stage } = commands;
  const name = edgeName(session.machine, ends);
  const value = partsOf(stage.scene.arrows.get(keyOf(ends))?.moves ?? [], rules).join(", ");

  /** @param {import("./machine.js").Entry[] | string} entries */
  function apply(entries) {
    if (typeof entries === "string") {
      return entries;
    }
    // The server's reply may come after the student has gone on, and deleted one of the states.
    session.whenInStep(() => {
      if (stateOf(session.machine, ends.from) && stateOf(session.machine, ends.to)) {
        const machine = withLabel(session.machine, ends, entries);
        const edge = edgesOf(machine).get(keyOf(ends));
        const done = edge ? describeEdge(machine, edge, rules) : `Deleted ${name}.`;
        commands.edit(
          `the label of ${name}`,
          machine,
          () => done + flawsAt(stage.scene, ends.from),
        );
      }
    });
    return "";
  }

  return {
    label: `Label of ${name}`,
    placeholder: rules.outputs === "moves" ? "input/output" : "symbols",
    value,
    choices: symbolChoices(rules),
    accept(typed) {
      if (typed === value) {
        return "";
      }
      const listed = listedEntries(typed, rules);
      const fault = listed?.map(({ output }) => faultIn(output ?? "")).find(Boolean);
      return fault ?? (listed ? apply(listed) : readEntries(typed, rules).then(apply));
    },
    onClose: () => stage.showPending(undefined),
  };
}

/**
 * @param {import("./rules.js").Rules} rules
 * @returns {import("./prompt.js").Choices}
 */
function symbolChoices(rules) {
  const slash = rules.outputs === "moves" ? "/" : "";
  /** @type {(part: string, text: string) => boolean} */
  const reads = (part, text) => (slash ? part.startsWith(text + slash) : part === text);
  /** @type {(typed: string, text: string) => boolean} */
  const isChosen = (typed, text) => split(typed, rules).some((part) => reads(part, text));
  return {
    texts: [...rules.alphabet, ...(rules.epsilon ? [""] : [])].map((symbol) =>
      entryText({ symbol, output: null }),
    ),
    isChosen,
    press(typed, text) {
      const others = split(typed, rules).filter((part) => !reads(part, text));
      return (isChosen(typed, text) ? others : [...others, text + slash]).join(", ");
    },
    suffice: !slash,
  };
}

/**
 * Where states are sets or pairs, the brackets may be left out.
 * @param {Commands} commands
 * @param {State} state
 * @returns {Question}
 */
export function nameQuestion(commands, state) {
  const { session, rules } = commands;
  return {
    label: `Name of ${state.name}`,
    placeholder: "name",
    value: state.name,
    accept(typed) {
      const tidy = typed.replace(/\s+/g, " ").replace(/ ?, ?/g, ",");
      const [open = "", close = ""] = /^[^{([].*,|^.,/.test(tidy) ? rules.brackets : "";
      const name = open + tidy + close;
      if (name === "" || name === state.name) {
        return "";
      }
      if (session.machine.states.some((other) => other.name === name)) {
        return `There is already a state ${name}.`;
      }
      const done = `Renamed ${state.name} to ${name}.`;
      return faultIn(name) || change(commands, state, { name }, "the renaming", done);
    },
  };
}

/**
 * @param {Commands} commands
 * @param {State} state
 * @returns {Question}
 */
export function outputQuestion(commands, state) {
  const value = state.output === null ? "" : state.output || "ε";
  const used = commands.session.machine.states.map(({ output }) => output);
  return {
    label: `Output of ${state.name}`,
    placeholder: "output",
    value,
    choices: {
      texts: [...new Set(["0", "1", ...used, "ε"])].flatMap((text) => text || []),
      isChosen: (typed, text) => typed === text,
      press: (_, text) => text,
      suffice: true,
    },
    accept(typed) {
      const output = typed === "" ? null : outputOf(typed);
      const done = `${state.name} ${typed ? `writes ${typed}` : "has no output"}.`;
      return typed === value
        ? ""
        : faultIn(typed) || change(commands, state, { output }, "the output", done);
    },
  };
}

/**
 * @param {Commands} commands
 * @param {State} state
 * @param {Partial<State>} fields
 * @param {string} what
 * @param {string} done
 */
function change(commands, { id }, fields, what, done) {
  const { session } = commands;
  session.whenInStep(() => {
    if (stateOf(session.machine, id)) {
      commands.edit(what, withState(session.machine, id, fields), () => done);
    }
  });
  return "";
}

/**
 * What not even quotes could carry through the text.
 * @param {string} text
 */
function faultIn(text) {
  if (text.length > LONGEST) {
    return `Keep it to ${LONGEST} characters.`;
  }
  return /\s(#|\/\/)/.test(text) ? "In the text, # or // after a space would begin a comment." : "";
}
