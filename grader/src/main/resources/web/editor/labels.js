// The labels of edges: how one is shown, and what one that is typed in place stands for.

import { Route } from "../requests.js";

/** @typedef {import("./machine.js").Entry} Entry */
/** @typedef {import("./rules.js").Rules} Rules */

/** So many consecutive characters are shown as a range, as in the server's diagrams. */
const SHORTEST_RANGE = 5;

const route = new Route("sketch");

/** @param {Entry} entry */
export function entryText({ symbol, output }) {
  const read = symbol === "," ? "‘,’" : symbol === " " ? "␣" : symbol || "ε";
  return output === null ? read : `${read}/${output || "ε"}`;
}

/**
 * @param {Entry[]} entries
 * @param {Rules} rules
 * @returns {string[]} in the order of the alphabet
 */
export function partsOf(entries, { alphabet }) {
  return [...entries]
    .sort((a, b) => alphabet.indexOf(a.symbol) - alphabet.indexOf(b.symbol))
    .map(entryText);
}

/**
 * @param {Entry[]} entries
 * @param {Rules} rules
 */
export function labelText(entries, rules) {
  /** @type {string[][]} */
  const runs = [];
  for (const part of partsOf(entries, rules)) {
    const last = runs.at(-1)?.at(-1) ?? "";
    const follows = /^(\d\d|[a-z]{2}|[A-Z]{2})$/.test(last + part) && last.length === 1;
    if (follows && part.charCodeAt(0) === last.charCodeAt(0) + 1) {
      runs.at(-1)?.push(part);
    } else {
      runs.push([part]);
    }
  }
  return runs
    .flatMap((run) => (run.length < SHORTEST_RANGE ? run : `${run[0]}–${run.at(-1)}`))
    .join(", ");
}

/**
 * The parts of a typed label. A comma inside a symbol parts nothing.
 * @param {string} typed
 * @param {Rules} rules
 */
export function split(typed, { alphabet }) {
  const symbols = alphabet.map((symbol) => entryText({ symbol, output: null }));
  const parts = [];
  for (let rest = typed.trim(); rest; ) {
    const whole = symbols.find((symbol) => symbol.includes(",") && rest.startsWith(symbol));
    const end = `${rest},`.indexOf(",", whole?.length);
    parts.push(rest.slice(0, end).trim());
    rest = rest.slice(end + 1).trim();
  }
  return parts.filter(Boolean);
}

/**
 * The entries of a label that only lists symbols as they are shown; otherwise nothing.
 * @param {string} typed
 * @param {Rules} rules
 * @returns {Entry[] | undefined}
 */
export function listedEntries(typed, rules) {
  const entries = [];
  for (const part of new Set(split(typed, rules))) {
    const writes = rules.outputs === "moves" ? /^(.+?) ?\/ ?([^/\s]+)$/.exec(part) : null;
    const read = writes?.[1] ?? part;
    const symbol = [...rules.alphabet, ""].find(
      (symbol) => entryText({ symbol, output: null }) === read,
    );
    if (symbol === undefined || (rules.outputs === "moves" && !writes)) {
      return undefined;
    }
    entries.push({ symbol, output: writes ? outputOf(writes[2] ?? "") : null });
  }
  return entries;
}

/** @param {string} typed */
export function outputOf(typed) {
  return typed === "ε" ? "" : typed;
}

/**
 * Asks the server what any other label means, such as eps, 0-9 or Σ, by having it read one move.
 * @param {string} typed
 * @param {Rules} rules
 * @returns {Promise<Entry[] | string>} or else why it is no label
 */
export function readEntries(typed, rules) {
  const writes = rules.outputs === "moves";
  const example = entryText({ symbol: rules.alphabet[0] ?? "", output: writes ? "1" : null });
  const advice = writes
    ? `Write a symbol, a slash and an output, as in ${example}, with commas between several.`
    : "Give symbols of the alphabet, with commas between them.";
  return new Promise((resolve) => {
    route.post(
      { answer: `start: p0\np0, ${typed} -> p1\n` },
      (/** @type {import("./reading.js").Reading} */ { states, moves = [], others }) => {
        const isOneEdge = states?.length === 2 && moves.length > 0 && others.length === 0;
        const fits = moves.every((move) => (move.output !== null) === writes && move.from === 0);
        resolve(isOneEdge && fits ? moves : `“${typed}” is not a label here. ${advice}`);
      },
      resolve,
    );
  });
}
