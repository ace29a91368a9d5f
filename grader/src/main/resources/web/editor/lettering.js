// Names and labels set as in a textbook: letters in italics, and the 0 of q0 lowered.

import { shape } from "./svg.js";

export const FONT = "16px 'Times New Roman', 'Liberation Serif', Times, serif";
export const NOTE_FONT = "10.5px system-ui, 'Liberation Sans', sans-serif";
export const NOTE_LINE = 12;

const RUN = /([A-Za-z]+)|([0-9]+)|[^A-Za-z0-9]+/g;
const INDEXED = /(^|[^A-Za-z0-9])[A-Za-z]$/;
const DROP = 3;

const ruler = document.createElement("canvas").getContext("2d");

/** @type {Map<string, number>} */
const widths = new Map();

/**
 * @param {string} text
 * @param {string} font
 */
export function widthOf(text, font = FONT) {
  if (ruler && !widths.has(font + text)) {
    ruler.font = font;
    widths.set(font + text, ruler.measureText(text).width);
  }
  return widths.get(font + text) ?? 0;
}

/**
 * @param {string} text
 * @param {boolean} isName only names have subscripts
 */
export function lettered(text, isName) {
  let lowered = 0;
  return [...text.matchAll(RUN)].map(({ 0: run, 1: letters, 2: digits, index }) => {
    const isIndex =
      isName &&
      digits &&
      INDEXED.test(text.slice(0, index)) &&
      !/[A-Za-z]/.test(text.charAt(index + run.length));
    const dy = (isIndex ? DROP : 0) - lowered;
    lowered += dy;
    return shape("tspan", { dy, class: letters ? "letters" : isIndex ? "index" : "" }, run);
  });
}
