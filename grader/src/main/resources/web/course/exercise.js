// What a course adds to an exercise's page: a last look before an attempt is used, and the list of
// what has been handed in.

import { required } from "../marking/page.js";

/** @typedef {{answer: string, proceed: () => void}} Checking */

const form = required("#answer", HTMLFormElement);
const dialog = document.body.appendChild(document.createElement("dialog"));
dialog.id = "confirmation";
dialog.setAttribute("aria-labelledby", "confirmation-title");
dialog.setAttribute("aria-describedby", "confirmation-cost");
let asking = false;

/**
 * The markup comes from the server's templates, which escape all that they are given.
 * @param {"confirmation" | "history"} route
 * @param {RequestInit} [request]
 * @returns {Promise<Record<string, string>>} empty if the request fails
 */
async function markup(route, request) {
  try {
    const response = await fetch(`${location.pathname}/${route}`, request);
    return response.ok ? await response.json() : {};
  } catch {
    return {};
  }
}

/** @param {string} answer */
async function isConfirmed(answer) {
  const { html } = await markup("confirmation", {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify({ answer }),
  });
  if (html === undefined) {
    return confirm("Kleene cannot show how it reads this answer just now. Hand it in anyway?");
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
  for (const [id, html] of Object.entries(await markup("history"))) {
    required(`#${id}`, HTMLElement).outerHTML = html;
  }
}

if (required("#terms", HTMLElement).dataset.stored === "true") {
  form.dataset.review = "Your answer has been handed in.";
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
}
