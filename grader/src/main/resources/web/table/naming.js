// How the states in a table are named: as sets, or as pairs.

/** @typedef {import("../field.js").Field} Field */

/**
 * @typedef {object} Naming
 * @property {string} noun
 * @property {(field: Field) => (string | Field)[]} written supplies the brackets that a student
 *     left out, or has yet to close
 * @property {(name: string) => string} key what all spellings of a name share
 */

/** @type {Record<string, string>} */
const CLOSING = { "{": "}", "[": "]", "(": ")", "<": ">", "⟨": "⟩" };

/** As in "(p,". The reader would pass over its line, so it is given just the name. */
const HALF_A_PAIR = /^[(<⟨]?\s*([\p{L}\p{N}_']+)[\s,]*[)>⟩]?$/u;

/** @type {Naming} */
export const SETS = {
  noun: "set",
  written: (field) => (/^\s*[{[∅Øø\\-]/.test(field.value) ? closed(field) : ["{", field, "}"]),
  key: (name) =>
    members(name, /[^\s,{}[\]∅]+/g)
      .sort()
      .join(),
};

/** @type {Naming} */
export const PAIRS = {
  noun: "pair",
  written(field) {
    const half = HALF_A_PAIR.exec(field.value.trim())?.[1];
    if (half && half !== field.value.trim()) {
      return [half];
    }
    return /^[^({[<⟨]*,/.test(field.value) ? ["(", field, ")"] : closed(field);
  },
  key: (name) => members(name, /[^\s,(){}[\]<>⟨⟩]+/g).join(),
};

/** @param {Field} field */
function closed(field) {
  const closing = CLOSING[field.value.trim().charAt(0)];
  return closing && !/[}\])>⟩]/.test(field.value) ? [field, closing] : [field];
}

/**
 * @param {string} name
 * @param {RegExp} member
 * @returns {string[]}
 */
function members(name, member) {
  return name.replaceAll("_", "").match(member) ?? [];
}
