// Tries a word on the student's own answer, and steps through its run.

import { button, byId, el } from "./dom.js";
import { light, point } from "./picture.js";
import { Route } from "./requests.js";

const route = new Route("run");
const [form, word, outcome] = ["trial", "word", "outcome"].map(byId);
const [suggestions, stepper, position, tape] = ["suggestions", "stepper", "position", "tape"].map(
  byId,
);

const play = byId("play");
const STEP_MS = 800;
let timer = 0;

/** @type {(() => string) | undefined} */
let subject;

/** @type {import("./picture.js").Frame[]} */
let frames = [];

/** @param {(() => string) | undefined} source gives the answer; with none, the box is hidden */
export function tryWordsOn(source) {
  subject = source;
  form.hidden = !source;
}

/** Forgets the last run, once the answer has changed. */
export function resetTrial() {
  route.cancel();
  show({ message: "", frames: [] });
}

/**
 * @param {string[]} words counterexamples, each of which gets a button
 * @param {boolean} runFirst
 */
export function suggest(words, runFirst) {
  const buttons = words.map((each) => button(each || "ε", () => run(each), { class: "word" }));
  suggestions.replaceChildren(
    words.length > 1 ? "Counterexamples:" : "Counterexample:",
    ...buttons,
  );
  suggestions.hidden = words.length === 0;
  if (runFirst && words.length > 0) {
    run(words[0], false);
  }
}

/**
 * @param {string} text
 * @param {boolean} inWords false if the feedback has just told of this very run
 */
function run(text, inWords = true) {
  word.value = text;
  if (inWords) {
    point([], []); // two paths in two colours would be hard to follow
  }
  route.post(
    { answer: subject?.() ?? "", word: text },
    (trial) => {
      show(inWords ? trial : { ...trial, message: "" });
      if (inWords && frames.length > 1 && !matchMedia("(prefers-reduced-motion)").matches) {
        start();
      }
    },
    (message) => show({ message, frames: [] }),
  );
}

/** @param {{message: string, frames: import("./picture.js").Frame[]}} trial */
function show(trial) {
  stop();
  frames = trial.frames;
  outcome.textContent = trial.message;
  stepper.hidden = frames.length < 2;
  position.max = Math.max(0, frames.length - 1);
  position.value = position.max;
  step();
}

function step() {
  const done = frames.slice(0, position.valueAsNumber + 1);
  const [read, ahead] = [done, frames.slice(done.length)].map((part) =>
    part.map((frame) => frame.symbol).join(""),
  );
  const last = done.at(-1);
  const where = last?.states.length ? `in ${last.name}` : "stuck";
  light(done);
  position.setAttribute("aria-valuetext", `After ${read || "no symbol"}: ${where}`);
  tape.replaceChildren(el("code", {}, el("b", {}, read), ahead), ` ${where}`);
}

/** Plays the run from where it stands, or from the start if that is its end. */
function start() {
  const isAtEnd = () => position.value === position.max;
  position.value = isAtEnd() ? 0 : position.value;
  step();
  play.textContent = "Pause";
  byId("picture").scrollIntoView({ block: "nearest" });
  form.parentElement.classList.add("playing");
  timer = setInterval(() => {
    position.stepUp();
    step();
    if (isAtEnd()) {
      stop();
    }
  }, STEP_MS);
}

function stop() {
  clearInterval(timer);
  timer = 0;
  play.textContent = "Play";
  form.parentElement.classList.remove("playing");
}

play.addEventListener("click", () => (timer ? stop() : start()));
position.addEventListener("input", () => {
  stop();
  step();
});
form.addEventListener("submit", (/** @type {Event} */ event) => {
  event.preventDefault();
  run(word.value);
});
