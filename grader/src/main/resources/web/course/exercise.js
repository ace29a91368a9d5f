// What a course adds to an exercise's page: a last look before an attempt is used, and the list of
// what has been handed in.

import { required } from "../marking/page.js";

/** @typedef {{answer: string, proceed: () => void}} Checking */

const form = required("#answer", HTMLFormElement);
const { member, stored } = required("#terms", HTMLElement).dataset;
const dialog = document.body.appendChild(document.createElement("dialog"));
dialog.id = "confirmation";
dialog.setAttribute("aria-labelledby", "confirmation-title");
dialog.setAttribute("aria-describedby", "confirmation-cost");
let asking = false;

/**
 * The markup in a reply comes from the server's templates, which escape all that they are given.
 * @param {"confirmation" | "history"} route
 * @param {RequestInit} [request]
 * @returns {Promise<Record<string, string>>}
 */
async function ask(route, request) {
  try {
    return await (await fetch(`${location.pathname}/${route}?member=${member}`, request)).json();
  } catch {
    return {};
  }
}

/** @param {string} answer */
async function isConfirmed(answer) {
  const { html, error, message } = await ask("confirmation", {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify({ answer }),
  });
  if (error === "signed-in-anew") {
    alert(message);
    return false;
  }
  if (html === undefined) {
    // Handing in would tell a student who is signed out, and so needs no question.
    return (
      error === "not-signed-in" ||
      confirm("Kleene cannot show how it reads this answer just now. Go on anyway?")
    );
  }
  if (html === "") {
    return true;
  }
  dialog.innerHTML = html;
  dialog.returnValue = "";
  dialog.showModal();
  await new Promise((resolve) => dialog.addEventListener("close", resolve, { once: true }));
  return dialog.returnValue === "yes";
}

async function showHistory() {
  const { terms, history } = await ask("history");
  if (terms && history) {
    required("#terms", HTMLElement).outerHTML = terms;
    required("#history", HTMLElement).outerHTML = history;
  }
}

if (stored === "true") {
  form.dataset.review = "Your answer has been handed in.";
}
form.addEventListener("checking", async (event) => {
  const { answer, proceed } = /** @type {CustomEvent<Checking>} */ (event).detail;
  event.preventDefault();
  if (!asking) {
    asking = true;
    if (await isConfirmed(answer)) {
      proceed();
    }
    asking = false;
  }
});
form.addEventListener("checked", showHistory);
