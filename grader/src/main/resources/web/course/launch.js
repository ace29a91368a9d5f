// An LTI launch inside a frame, where cookies may be blocked. The launch's secret waits in the
// frame's session storage while the LMS says who the user is.

import { optional, required } from "../marking/page.js";

/** @param {HTMLElement} holder */
const keyOf = (holder) => `kleene-launch:${holder.dataset.state}`;

/** @param {HTMLElement} login */
function begin(login) {
  try {
    sessionStorage.setItem(keyOf(login), login.dataset.secret ?? "");
    location.replace(login.dataset.next ?? "");
  } catch {
    login.textContent = "Kleene";
    required("#outside", HTMLFormElement).hidden = false;
  }
}

/**
 * With no secret the server says what went wrong.
 * @param {HTMLFormElement} form
 */
function resume(form) {
  try {
    required("[name=secret]", HTMLInputElement).value = sessionStorage.getItem(keyOf(form)) ?? "";
    sessionStorage.removeItem(keyOf(form));
  } finally {
    form.submit();
  }
}

const login = optional("#login", HTMLElement);
if (login) {
  begin(login);
} else {
  resume(required("#resume", HTMLFormElement));
}
