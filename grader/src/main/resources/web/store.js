// Drafts and solved marks, kept in this browser alone. The page works without them.

/**
 * @typedef {object} Saved
 * @property {string} [shape] of the form that the drafts were written in, since an exercise may change
 * @property {any} [form] the draft in the exercise's own form
 * @property {any} [text] the draft in the text box that can stand in for that form
 * @property {boolean} [asText]
 * @property {boolean} [started]
 * @property {boolean} [solved]
 */

/** Two courses behind one proxy differ by their paths. */
const PREFIX = `kleene:${new URL("..", import.meta.url).pathname}`;

/**
 * @param {string} id
 * @returns {Saved}
 */
export function load(id) {
  try {
    return upgraded(JSON.parse(localStorage.getItem(PREFIX + id) ?? "{}") ?? {});
  } catch {
    return {};
  }
}

/**
 * A product once had only a text box. Such a draft opens in the box that stands in for its table.
 * @param {Saved} saved
 * @returns {Saved}
 */
function upgraded(saved) {
  return saved.shape === "product text"
    ? { ...saved, shape: "product pairs", form: undefined, text: saved.form, asText: true }
    : saved;
}

/**
 * @param {string} id
 * @param {Saved} change
 */
export function save(id, change) {
  try {
    localStorage.setItem(PREFIX + id, JSON.stringify({ ...load(id), ...change }));
  } catch {
    // Storage is full or switched off.
  }
}

/**
 * @param {HTMLElement} badge
 * @param {Saved} saved
 */
export function showStanding(badge, { solved, started }) {
  badge.textContent = solved ? "Solved" : started ? "Started" : "";
  badge.classList.toggle("solved", Boolean(solved));
}
