// A drawing for other programs: a JFLAP file, TikZ or SVG. The server writes them from the text.

import { el } from "../dom.js";
import { Route } from "../requests.js";

const FORMATS = {
  jflap: { name: "JFLAP", extension: "jff" },
  tikz: { name: "TikZ", extension: "tex" },
  svg: { name: "SVG", extension: "svg" },
};

const route = new Route("export");

/**
 * Saves a JFLAP file, and copies any other. Where the browser allows no copying, that is saved too.
 * @param {import("./commands.js").Commands} commands
 * @param {keyof typeof FORMATS} format
 * @param {string} stem of the file's name
 * @param {(message: string, isFault?: boolean) => void} tell
 */
export function exportDrawing({ session, stage }, format, stem, tell) {
  const { states } = session.machine;
  if (states.length === 0) {
    tell("There is nothing drawn yet.", true);
    return;
  }
  const { name, extension } = FORMATS[format];
  const file = `${stem}.${extension}`;
  /** @param {number} id */
  const index = (id) => states.findIndex((state) => state.id === id);
  const places = states.map(({ x, y }) => [x, y].map(Math.round));
  const bends = [...stage.scene.arrows.values()].map(({ from, to, bend }) => [
    index(from),
    index(to),
    Math.round(bend),
  ]);
  route.post(
    { answer: session.version.text, format, places: places.join(" "), bends: bends.join(" ") },
    async (/** @type {{text: string, undrawn?: string}} */ { text, undrawn }) => {
      if (undrawn) {
        tell(undrawn, true);
      } else if (format !== "jflap" && (await copy(text))) {
        tell(`Copied as ${name}.`);
      } else {
        save(file, text);
        tell(`${format === "jflap" ? "" : "This browser would not copy it. "}Saved ${file}.`);
      }
    },
    (message) => tell(message, true),
  );
}

/** @param {string} text */
async function copy(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

/**
 * @param {string} name
 * @param {string} text
 */
function save(name, text) {
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  el("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
