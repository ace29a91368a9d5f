// Narrows the list to the exercises that have every word typed. They keep the course's order.

import { byId } from "../dom.js";

/**
 * In one case and without accents, with ε spelt out, and split at all but letters and digits.
 * @param {string} text
 */
function wordsOf(text) {
  const plain = text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  return plain.replaceAll("ε", " epsilon ").match(/[\p{L}\p{N}]+/gu) ?? [];
}

/**
 * A word is found by its beginning, so that "nfa" does not find "unfair". Scripts that put no
 * spaces between words are searched anywhere.
 * @param {string[]} words
 * @param {string} typed
 */
function holds(words, typed) {
  const isUnspaced = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/u.test(typed);
  return words.some((word) => (isUnspaced ? word.includes(typed) : word.startsWith(typed)));
}

/** @param {HTMLAnchorElement[]} links one for each exercise */
export function enableSearch(links) {
  /** @type {HTMLFormElement} */
  const form = byId("search");
  /** @type {HTMLInputElement} */
  const box = byId("query");
  const entries = links.map((link) => ({
    link,
    row: link.closest("li") ?? link,
    words: wordsOf(link.dataset.words ?? ""),
  }));

  function narrow() {
    const typed = wordsOf(box.value);
    for (const { row, words } of entries) {
      row.hidden = !typed.every((each) => holds(words, each));
    }
    for (const topic of document.querySelectorAll("section")) {
      topic.hidden = !topic.querySelector("li:not([hidden])");
    }
    document.querySelector("nav")?.toggleAttribute("hidden", typed.length > 0);
    const count = entries.filter(({ row }) => !row.hidden).length;
    const found = count > 0 ? `${count} of ${entries.length} exercises.` : "No exercise matches.";
    byId("found").textContent = typed.length > 0 ? found : "";
  }

  box.addEventListener("input", narrow);
  // The address keeps the search for the Back button. Browsers limit how often it may change.
  box.addEventListener("change", () => {
    const query = box.value ? `?${new URLSearchParams({ q: box.value })}` : "";
    history.replaceState(null, "", location.pathname + query);
  });
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    entries.find(({ row }) => !row.hidden)?.link.focus();
  });
  box.value = new URLSearchParams(location.search).get("q") ?? "";
  narrow();
}
