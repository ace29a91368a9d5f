// All that can be done to a drawing. The mouse, a finger, the keys and the buttons all come here,
// and each command says what it has done.

import { boxAround, pointsOn } from "./geometry.js";
import * as machines from "./machine.js";
import { freePlace, linedUp } from "./placing.js";
import { Prompt } from "./prompt.js";
import { labelQuestion, nameQuestion, outputQuestion } from "./questions.js";
import { describeAll, describeEdge, describeState, edgeName } from "./speech.js";

/** @typedef {import("./geometry.js").Point} Point */
/** @typedef {import("./machine.js").Machine} Machine */

const REWRITTEN = " The text is now written as lines; Undo brings back what it was.";
const ZOOM_STEP = 1.25;

export class Commands {
  /**
   * @param {import("./session.js").Session} session
   * @param {import("./stage.js").Stage} stage
   * @param {import("./rules.js").Rules} rules
   * @param {(sentence: string) => void} say
   */
  constructor(session, stage, rules, say) {
    this.session = session;
    this.stage = stage;
    this.rules = rules;
    this.say = say;
    this.prompt = new Prompt(stage.element);
  }

  /**
   * Runs a command once the drawing shows the text.
   * @param {() => void} command
   */
  run(command) {
    this.session.whenInStep(command);
    if (this.session.obstacle) {
      this.say("The drawing cannot be changed until the text is drawn. Mend the text, or undo.");
    }
  }

  /**
   * @param {string} what
   * @param {Machine} machine
   * @param {() => string} done is called once the change is drawn
   */
  edit(what, machine, done) {
    const rewrites = !this.session.version.inLines;
    this.session.edit(what, machine);
    this.say(done() + (rewrites ? REWRITTEN : ""));
  }

  /** @param {number | import("./machine.js").Ends | undefined} part */
  select(part) {
    const { stage, session } = this;
    stage.select(part);
    if (stage.node) {
      this.say(describeState(session.machine, stage.scene, stage.node.state));
    } else {
      this.say(stage.arrow ? describeEdge(session.machine, stage.arrow, this.rules) : "");
    }
  }

  describe() {
    this.say(describeAll(this.session.machine, this.stage.scene));
  }

  /**
   * @param {Point} [point] by default, a free place beside the selected or the last state
   * @returns {number | undefined} its id
   */
  placeState(point) {
    const { machine } = this.session;
    const { viewport, node } = this.stage;
    if (machine.states.length >= machines.MOST_STATES) {
      this.say(`A drawing can have up to ${machines.MOST_STATES} states.`);
      return undefined;
    }
    const first = viewport.fromStage({
      x: 70 * viewport.scale,
      y: this.stage.element.clientHeight * 0.4,
    });
    const place =
      point ??
      freePlace(
        machine.states,
        node ?? machine.states.at(-1) ?? first,
        (free) => viewport.shows({ ...free, rx: 40, ry: 40 }),
        this.rules.brackets ? 1.5 : 1,
      );
    const state = machines.newState(machine, linedUp(place, machine.states, 12));
    this.edit(
      `adding ${state.name}`,
      { ...machine, states: [...machine.states, state] },
      () => `Added ${state.name}${state.start ? ", the start state" : ""}.`,
    );
    if (!point) {
      this.stage.showAll();
    }
    return state.id;
  }

  /**
   * Then asks for what a state of this sort cannot do without.
   * @param {Point} [point]
   */
  addState(point) {
    const id = this.placeState(point);
    this.stage.select(id);
    if (this.rules.brackets) {
      this.rename();
    } else if (this.rules.outputs === "states") {
      this.setOutput();
    }
  }

  /** @param {number | undefined} from */
  beginMove(from = this.stage.node?.state.id) {
    if (from !== undefined) {
      this.stage.select(from);
      this.stage.showPending({ from });
      this.stage.element.focus({ preventScroll: true });
      const name = machines.nameOf(this.session.machine, from);
      this.say(`A move from ${name}. Choose where it leads: a state, or ← → and Enter.`);
    }
  }

  cancelMove() {
    this.stage.showPending(undefined);
    this.say("No move was added.");
  }

  /** @param {import("./machine.js").Ends} ends of an edge that may be new */
  label({ from, to }) {
    this.prompt.close();
    this.stage.showPending({ from, to });
    const curve = this.stage.pendingCurve();
    if (curve) {
      this.say("");
      const ends = [from, to].flatMap((id) => this.stage.scene.nodes.get(id) ?? []);
      this.#ask(labelQuestion(this, { from, to }), boxAround([...ends, ...pointsOn(curve)]));
    }
  }

  /** The name of the selected state, or the label of the selected edge. */
  rename() {
    const { node, arrow } = this.stage;
    if (node) {
      this.#ask(nameQuestion(this, node.state), node);
    } else if (arrow) {
      this.label(arrow);
    }
  }

  setOutput() {
    const { node } = this.stage;
    if (node && this.rules.outputs === "states") {
      this.#ask(outputQuestion(this, node.state), node);
    }
  }

  toggleStart() {
    const state = this.stage.node?.state;
    if (state) {
      const start = !state.start;
      const othersStay = this.rules.severalStarts || !start;
      const machine = machines.withEachState(this.session.machine, (each) => ({
        start: each.id === state.id ? start : each.start && othersStay,
      }));
      const role = !start ? "no longer a" : this.rules.severalStarts ? "a" : "the";
      this.edit("the change of start", machine, () => `${state.name} is ${role} start state.`);
    }
  }

  toggleAccepting() {
    const state = this.stage.node?.state;
    if (state && (!this.rules.outputs || state.accepting)) {
      const accepting = !state.accepting;
      this.edit(
        `the change of ${state.name}`,
        machines.withState(this.session.machine, state.id, { accepting }),
        () => `${state.name} is ${accepting ? "" : "no longer "}accepting.`,
      );
    }
  }

  remove() {
    const { node, arrow } = this.stage;
    const { machine } = this.session;
    if (node) {
      const { id, name } = node.state;
      const rest = machines.withoutState(machine, id);
      const moves = rest.moves.length < machine.moves.length ? " and its moves" : "";
      this.edit(`deleting ${name}`, rest, () => `Deleted ${name}${moves}.`);
    } else if (arrow) {
      const name = edgeName(machine, arrow);
      this.edit(
        `deleting ${name}`,
        machines.withLabel(machine, arrow, []),
        () => `Deleted ${name}.`,
      );
      this.stage.select(arrow.from);
    }
  }

  layOut() {
    this.session.layOut((failure) => {
      this.stage.fit();
      this.say(failure || "The states are laid out afresh.");
    });
  }

  /** @param {-1 | 0 | 1} steps 0 fits the drawing to the stage */
  zoom(steps) {
    const { viewport } = this.stage;
    steps === 0 ? this.stage.fit() : viewport.zoom(ZOOM_STEP ** steps, this.stage.node);
    this.stage.drawHandle();
    this.say(`Zoom ${viewport.percent}%.`);
  }

  undo() {
    this.#leave();
    const what = this.session.undo();
    this.say(what ? `Undid ${what}.` : "There is nothing to undo.");
  }

  redo() {
    this.#leave();
    const what = this.session.redo();
    this.say(what ? `Redid ${what}.` : "There is nothing to redo.");
  }

  #leave() {
    this.prompt.close();
    this.stage.showPending(undefined);
  }

  /**
   * @param {import("./questions.js").Question} question
   * @param {import("./geometry.js").Extent} box what it is about
   */
  #ask(question, box) {
    const { viewport } = this.stage;
    const [rx, ry] = [box.rx * viewport.scale, box.ry * viewport.scale];
    this.prompt.ask({ ...question, place: { ...viewport.onStage(box), rx, ry } });
  }
}
