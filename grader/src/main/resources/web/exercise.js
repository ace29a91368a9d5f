// The page of one exercise: joins the form to its draft, its preview and its verdict.

import { Answer } from "./answer.js";
import { byId } from "./dom.js";
import { Field } from "./field.js";
import { acceptDrops } from "./file.js";
import { buildForm } from "./form.js";
import { addSymbols, handleEnter } from "./keys.js";
import { keepLegible, showEditor } from "./picture.js";
import { preview } from "./preview.js";
import { Route } from "./requests.js";
import { load, save, showStanding } from "./store.js";
import { resetTrial, suggest, tryWordsOn } from "./trial.js";
import { clearVerdict, outdateVerdict, showFailure, showVerdict } from "./verdict.js";

const [page, input, mode, checkButton] = ["answer", "input", "mode", "check"].map(byId);

/** @type {import("./form.js").Plan} */
const plan = JSON.parse(page.dataset.plan);
const isMachine = plan.reads === "machine";
const checkLabel = checkButton.textContent;
const route = new Route("check");
const shape = `${plan.kind} ${plan.layout}`;
const stored = load(plan.id);
const drafts = stored.shape === shape ? { form: stored.form, text: stored.text } : {};
let asText = stored.shape === shape && Boolean(stored.asText);

/** @type {import("./form.js").Form} */
let form;

function build() {
  form?.close?.();
  preview(null, false);
  form = buildForm(plan, asText, asText ? drafts.text : drafts.form);
  input.replaceChildren(form.element);
  showEditor(form.drawing);
  mode.textContent = asText ? "Use the form" : "Type as text";
  byId("draw").hidden = !plan.machine || Boolean(form.drawing);
  page.classList.toggle("long", form.notes().length > 0 && plan.reads === "expression");
  tryWordsOn(form.subject);
  clearVerdict();
  suggest([], false);
  refresh(plan.layout === "line" ? input.querySelector("textarea") : null);
}

/** @param {EventTarget | null} target where the student is typing */
function refresh(target) {
  route.cancel();
  checkButton.textContent = checkLabel;
  resetTrial();
  showReading(target);
}

/** @param {EventTarget | null} target */
function showReading(target) {
  const field = Field.of(target);
  if (form.drawing) {
    return; // the editor has its text read itself
  } else if (isMachine || plan.reads === "argument") {
    const answer = form.toDraw?.() ?? form.answer();
    preview(answer.text === plan.template ? null : answer, isMachine);
  } else {
    // A box of working, or a step such as "a = b", is more than one expression.
    const single = plan.layout === "line" || !(form.open || field?.value.includes("="));
    preview(field && single && plan.reads === "expression" ? new Answer().add(field) : null, false);
  }
}

/** @param {boolean} started */
function keep(started) {
  drafts[asText ? "text" : "form"] = form.draft();
  save(plan.id, { shape, form: drafts.form, text: drafts.text, asText, started });
}

function check() {
  const answer = form.answer();
  if (!page.reportValidity()) {
    return;
  }
  const text = answer.text === plan.template ? "" : answer.text;
  const detail = { answer: text, proceed: () => send(answer, text) };
  if (page.dispatchEvent(new CustomEvent("checking", { detail, cancelable: true }))) {
    detail.proceed();
  }
}

async function send(answer, text) {
  checkButton.textContent = "Checking…";
  await route.post(
    { answer: text },
    (/** @type {import("./verdict.js").Verdict} */ verdict) => {
      checkButton.textContent = checkLabel;
      showVerdict(verdict, form, answer);
      // In working, a counterexample belongs to one step, and not to the result.
      const words = isMachine || plan.layout === "line" ? verdict.counterexamples : [];
      const isLit = verdict.parts.some((part) => part.type === "cause" && part.states.length > 0);
      if (isLit) {
        resetTrial();
      }
      suggest(words, isMachine && !isLit);
      if (verdict.status === "correct") {
        save(plan.id, { solved: true });
        showStanding(byId("standing"), { solved: true });
      }
    },
    (message) => {
      checkButton.textContent = checkLabel;
      showFailure(message);
    },
  );
  page.dispatchEvent(new Event("checked"));
}

/** The text box starts from what the form holds, unless it has a draft of its own. */
function switchMode() {
  drafts.text ??= asText ? undefined : { text: form.answer().text || plan.template };
  asText = !asText;
  build();
  keep(Boolean(load(plan.id).started));
}

page.addEventListener("submit", (/** @type {Event} */ event) => {
  event.preventDefault();
  check();
});
input.addEventListener("input", (/** @type {Event} */ event) => {
  keep(true);
  outdateVerdict();
  refresh(event.target);
});
// Where states stand is no part of the answer, so the verdict still holds.
input.addEventListener("arrange", () => load(plan.id).started && keep(true));
input.addEventListener("focusin", (/** @type {Event} */ event) => {
  if (!isMachine && plan.layout !== "line") {
    showReading(event.target);
  }
});
mode.hidden = plan.layout === "line" || plan.layout === "text";
mode.addEventListener("click", switchMode);
byId("draw").addEventListener("click", () => {
  switchMode();
  mode.focus();
});
byId("clear").addEventListener("click", () => {
  if (confirm("Clear your answer to this exercise?")) {
    drafts.form = drafts.text = undefined;
    build();
    keep(false);
  }
});
if (plan.layout !== "line") {
  acceptDrops(input, (file) => {
    if (!form.open) {
      switchMode();
    }
    form.open?.(file);
  });
}
// What may scroll sideways, as when a phone is turned, must be within reach of the keyboard.
for (const wide of document.querySelectorAll(".problem figure")) {
  keepLegible(wide);
  wide.setAttribute("tabindex", "0");
}
addSymbols(byId("symbols"), input, plan.reads);
handleEnter(page);
showStanding(byId("standing"), { solved: stored.solved });
build();
