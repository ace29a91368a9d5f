// The list of exercises: marks those that were started or solved in this browser, and searches it.

import { byId } from "../dom.js";
import { load, showStanding } from "../store.js";
import { enableSearch } from "./search.js";

const links = [...document.querySelectorAll("a")].filter((link) => link.dataset.exercise);

// Unlike load, pageshow also comes when the Back button restores the page.
addEventListener("pageshow", () => {
  let solved = 0;
  for (const link of links) {
    const saved = load(link.dataset.exercise ?? "");
    showStanding(/** @type {HTMLElement} */ (link.querySelector(".standing")), saved);
    solved += saved.solved ? 1 : 0;
  }
  if (links.length > 0) {
    byId("progress").textContent = `${solved} of ${links.length} solved.`;
  }
});
if (links.length > 0) {
  enableSearch(links);
}
