// Keeps the text and the drawing in step, and remembers both for Undo.
//
// A change of the drawing writes the text at once. Every new text is then read by the server, and
// the drawing becomes what was read: so it is graded as it looks. A drawing whose text has not been
// read takes no change, since that would overwrite what was typed.

import { Route } from "../requests.js";
import { EMPTY } from "./machine.js";
import { machineOf, othersOf } from "./reading.js";
import { write } from "./text.js";

/** @typedef {import("./machine.js").Machine} Machine */
/** @typedef {import("./reading.js").Reading} Reading */

/**
 * The answer at one moment.
 * @typedef {object} Version
 * @property {string} text
 * @property {Machine} machine
 * @property {import("./text.js").Other[]} others
 * @property {boolean} inStep whether the machine is that of the text
 * @property {boolean} inLines false if to write the machine would change the form of the text
 * @property {boolean} byHand whether the student has placed states, which must then stay put
 */

/**
 * @typedef {object} Listener
 * @property {(text: string) => void} onText when it has changed other than by typing
 * @property {(moved: boolean) => void} onDrawing with whether states may now be out of view
 * @property {() => void} onOverruled when a line that was kept has brought back what was deleted
 * @property {(reading: Pick<Reading, "notes" | "faults">) => void} onRemarks
 */

const PAUSE_MS = 350;
const FIRST_RETRY_MS = 1000;
const LAST_RETRY_MS = 30_000;
const MOST_UNDONE = 200;
const TYPING = "typing";

/** @type {Omit<Version, "text">} */
export const UNREAD = { machine: EMPTY, others: [], inStep: false, inLines: true, byHand: false };

export class Session {
  /** Why the text is not drawn; empty if it is, or soon will be. */
  obstacle = "";

  /** @type {{what: string, version: Version}[]} */
  #past = [];
  /** @type {{what: string, version: Version}[]} */
  #future = [];
  /** @type {(() => void)[]} */
  #waiting = [];
  /** @type {Map<string, import("./geometry.js").Point>} */
  #places = new Map();
  #route = new Route("sketch");
  #timer = 0;
  #isAsking = false;
  #retry = FIRST_RETRY_MS;
  #lastChange = "";
  #rules;
  #template;
  #listener;

  /**
   * @param {Version} version
   * @param {import("./rules.js").Rules} rules
   * @param {string} template
   * @param {Listener} listener
   */
  constructor(version, rules, template, listener) {
    this.version = version;
    this.#rules = rules;
    this.#template = template;
    this.#listener = listener;
    this.#readAfter(0);
  }

  get machine() {
    return this.version.machine;
  }

  get canUndo() {
    return this.#past.length > 0;
  }

  get canRedo() {
    return this.#future.length > 0;
  }

  /**
   * Runs an action once the drawing shows the text, and never if the text cannot be drawn.
   * @param {() => void} action
   */
  whenInStep(action) {
    if (this.version.inStep) {
      action();
      return;
    }
    this.#waiting.push(action);
    if (!this.#isAsking) {
      this.#read();
    }
  }

  /** @param {string} text */
  type(text) {
    this.#record(TYPING, true);
    this.version = { ...this.version, text, inStep: false };
    this.#waiting = [];
    this.#readAfter(PAUSE_MS);
    this.#listener.onDrawing(false);
  }

  /**
   * Takes the text of a file. That of a JFLAP file is written as lines once it has been read.
   * @param {string} text
   */
  open(text) {
    this.#record("opening the file", false);
    this.#places.clear();
    this.#waiting = [];
    this.#become({ ...UNREAD, text }, true);
    this.whenInStep(() => {
      if (text.trimStart().startsWith("<") && !this.version.inLines) {
        this.#become(this.#written(this.machine), false);
      }
    });
  }

  /**
   * @param {string} what for "Undid …"
   * @param {Machine} machine
   */
  edit(what, machine) {
    this.#record(what, false);
    const byHand = this.version.byHand || machine.states.length > this.machine.states.length;
    this.#become({ ...this.#written(machine), byHand }, false);
  }

  /**
   * A change of places alone, which leaves the text as it is.
   * @param {string} what
   * @param {Machine} machine
   * @param {boolean} joins whether it is undone together with a like change just before it
   */
  arrange(what, machine, joins = false) {
    this.#record(what, joins);
    this.version = { ...this.version, machine, byHand: true };
    this.#listener.onDrawing(false);
  }

  /** @param {(failure: string) => void} done with an empty string if it went well */
  layOut(done) {
    this.#ask(true, done, (reading) => {
      this.#listener.onRemarks(reading);
      if (!reading.undrawn) {
        this.#record("the layout", false);
        this.#adopt(reading, true);
      }
      done(reading.undrawn ?? "");
    });
  }

  /** @returns {string | undefined} what was undone */
  undo() {
    return this.#step(this.#past, this.#future);
  }

  redo() {
    return this.#step(this.#future, this.#past);
  }

  close() {
    clearTimeout(this.#timer);
    this.#route.cancel();
    this.#isAsking = false;
  }

  /**
   * @param {{what: string, version: Version}[]} from
   * @param {{what: string, version: Version}[]} to
   */
  #step(from, to) {
    const step = from.pop();
    if (step) {
      to.push({ what: step.what, version: this.version });
      this.#lastChange = "";
      this.#waiting = [];
      this.#become(step.version, true);
    }
    return step?.what;
  }

  /**
   * @param {string} what
   * @param {boolean} joins
   */
  #record(what, joins) {
    if (!joins || what !== this.#lastChange) {
      this.#past = [...this.#past.slice(1 - MOST_UNDONE), { what, version: this.version }];
    }
    this.#future = [];
    this.#lastChange = what;
  }

  /** @param {Machine} machine */
  #written(machine) {
    const { others } = this.version;
    const isBlank =
      machine.states.length === 0 && others.every(({ text }) => this.#template.includes(text));
    const text = isBlank ? this.#template : write(machine, others, this.#rules);
    return { ...this.version, machine, text, inLines: true };
  }

  /**
   * @param {Version} version
   * @param {boolean} moved
   */
  #become(version, moved) {
    const isNewText = version.text !== this.version.text;
    this.version = version;
    this.obstacle = "";
    this.#readAfter(version.inStep ? PAUSE_MS : 0);
    if (isNewText) {
      this.#listener.onText(version.text);
    }
    this.#listener.onDrawing(moved);
  }

  /** @param {number} pause */
  #readAfter(pause) {
    this.close();
    this.#timer = setTimeout(() => this.#read(), pause);
  }

  #read() {
    const { inStep, byHand } = this.version;
    this.#ask(
      !inStep && !byHand,
      (message) => this.#fail(message),
      (reading) => {
        this.#listener.onRemarks(reading);
        if (reading.undrawn) {
          this.version = { ...this.version, inStep: false };
          this.#block(`The text is not drawn. ${reading.undrawn}`);
        } else {
          // The student may have moved a state while the reply was on its way.
          this.#adopt(reading, !inStep && (reading.has_own_places || !this.version.byHand));
        }
      },
    );
  }

  /**
   * @param {boolean} layOut
   * @param {(message: string) => void} onFailure
   * @param {(reading: Reading) => void} onReply
   */
  #ask(layOut, onFailure, onReply) {
    this.close();
    this.#isAsking = true;
    this.#route.post(
      { answer: this.version.text, places: !layOut ? "" : this.version.inStep ? "anew" : "wanted" },
      (reading) => {
        this.#isAsking = false;
        this.#retry = FIRST_RETRY_MS;
        onReply(reading);
      },
      (message) => {
        this.#isAsking = false;
        onFailure(message);
      },
    );
  }

  /** @param {string} message */
  #fail(message) {
    this.#readAfter(this.#retry);
    this.#retry = Math.min(2 * this.#retry, LAST_RETRY_MS);
    if (!this.version.inStep) {
      this.#block(`The text is not drawn yet. ${message}`);
    }
  }

  /** @param {string} obstacle */
  #block(obstacle) {
    this.obstacle = obstacle;
    this.#waiting = [];
    this.#listener.onDrawing(false);
  }

  /**
   * @param {Reading} reading
   * @param {boolean} rearrange
   */
  #adopt(reading, rearrange) {
    const old = this.version;
    // The one state of a blank form is only an example.
    const isBlank = old.text === this.#template && reading.states.length === 1;
    const machine = isBlank ? EMPTY : machineOf(old.machine, reading, this.#places, rearrange);
    for (const state of old.machine.states) {
      this.#places.set(state.name, state);
    }
    this.obstacle = "";
    this.version = {
      text: old.text,
      machine,
      others: othersOf(reading, machine, this.#template),
      inStep: true,
      inLines: reading.in_lines,
      byHand: rearrange ? reading.has_own_places : old.byHand,
    };
    this.#listener.onDrawing(rearrange || machine.states.length > old.machine.states.length);
    /** @param {Machine} each */
    const size = (each) => each.states.length + each.moves.length;
    if (old.inStep && size(machine) > size(old.machine)) {
      this.#listener.onOverruled();
    }
    for (const action of this.#waiting.splice(0)) {
      action();
    }
  }
}
