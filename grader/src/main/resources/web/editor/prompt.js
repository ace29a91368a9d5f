// The small box in which a label, a name or an output is typed, in its place on the drawing.

import { button, el, newId } from "../dom.js";

/**
 * @typedef {object} Question
 * @property {string} label
 * @property {string} value
 * @property {string} placeholder
 * @property {import("./geometry.js").Extent} place of what it is about, in the stage's pixels
 * @property {(typed: string) => string | Promise<string>} accept gives a fault, or nothing
 * @property {() => void} [onClose]
 * @property {Choices} [choices]
 */

/**
 * Buttons that stand in for typing.
 * @typedef {object} Choices
 * @property {string[]} texts
 * @property {(typed: string, text: string) => string} press the new value
 * @property {(typed: string, text: string) => boolean} isChosen
 * @property {boolean} suffice whether no typing is needed, so that a phone keeps its keys away
 */

const GAP = 4;

export class Prompt {
  /** @type {{box: HTMLElement, question: Question, submit: () => void} | undefined} */
  #open;
  #stage;

  /** @param {HTMLElement} stage */
  constructor(stage) {
    this.#stage = stage;
  }

  get isOpen() {
    return Boolean(this.#open);
  }

  /** @param {Question} question */
  ask(question) {
    this.close();
    const fault = el("p", { class: "fault", role: "alert", id: newId() });
    const input = el("input", {
      "aria-label": question.label,
      placeholder: question.placeholder,
      "aria-describedby": fault.id,
      autocomplete: "off",
      autocapitalize: "none",
      autocorrect: "off",
      spellcheck: "false",
      enterkeyhint: "done",
    });
    input.value = question.value;
    /** @param {string} message */
    const settle = (message) => {
      fault.textContent = message;
      input.setAttribute("aria-invalid", String(message !== ""));
      if (message) {
        this.#place(box, question.place);
      } else if (this.#open?.box === box) {
        this.close();
      }
    };
    const submit = () => {
      const outcome = question.accept(input.value.trim());
      typeof outcome === "string" ? settle(outcome) : outcome.then(settle);
    };
    const cancel = button("×", () => this.close(), { "aria-label": "Cancel", class: "remove" });
    const box = el(
      "div",
      { class: "prompt-box", role: "group", "aria-label": "Editing in place", tabindex: "-1" },
      el("div", { class: "row" }, input, button("Done", submit, { class: "primary" }), cancel),
      ...(question.choices ? [choiceButtons(input, question.choices)] : []),
      fault,
    );
    box.addEventListener("keydown", (event) => {
      if (event.key === "Escape") {
        this.close();
      } else if (event.key === "Enter" && event.target === input && !event.isComposing) {
        event.preventDefault();
        submit();
      }
    });
    // Safari gives buttons no focus, so a press on one would count as leaving the box.
    box.addEventListener("mousedown", (event) => event.target === input || event.preventDefault());
    box.addEventListener("focusout", ({ relatedTarget }) => {
      const stays = relatedTarget instanceof Node && box.contains(relatedTarget);
      if (!stays && this.#open?.box === box && document.hasFocus()) {
        submit();
      }
    });
    this.#open = { box, question, submit };
    this.#stage.after(box);
    this.#place(box, question.place);
    if (question.choices?.suffice && this.#stage.dataset.pointer === "touch") {
      box.focus();
    } else {
      input.focus();
      input.select();
    }
  }

  /** Takes what has been typed, as when the student turns to something else. */
  submit() {
    this.#open?.submit();
  }

  close() {
    const open = this.#open;
    this.#open = undefined;
    if (open?.box.contains(document.activeElement)) {
      this.#stage.focus({ preventScroll: true });
    }
    open?.box.remove();
    open?.question.onClose?.();
  }

  /**
   * Above or below what it is about, wherever there is more room, so that this stays in sight.
   * @param {HTMLElement} box
   * @param {import("./geometry.js").Extent} place
   */
  #place(box, { x, y, ry }) {
    /** @type {(wanted: number, spare: number) => string} */
    const within = (wanted, spare) => `${Math.max(GAP, Math.min(spare - GAP, wanted))}px`;
    const { clientWidth: width, clientHeight: height } = this.#stage;
    const above = y - ry - 3 * GAP - box.offsetHeight;
    const top = above > 0 || y > height / 2 ? above : y + ry + 3 * GAP;
    box.style.left = within(x - box.offsetWidth / 2, width - box.offsetWidth);
    box.style.top = within(top, height - box.offsetHeight);
  }
}

/**
 * @param {HTMLInputElement} input
 * @param {Choices} choices
 */
function choiceButtons(input, { texts, press, isChosen, suffice }) {
  const buttons = texts.map((text) =>
    button(text, () => {
      input.value = press(input.value, text);
      mark();
      if (!suffice) {
        input.focus();
      }
    }),
  );
  function mark() {
    for (const [i, text] of texts.entries()) {
      buttons[i]?.setAttribute("aria-pressed", String(isChosen(input.value, text)));
    }
  }
  input.addEventListener("input", mark);
  mark();
  return el("div", { class: "choices" }, ...buttons);
}
