// Reads a file that a student chose or dropped.

import { button, el } from "./dom.js";

const MOST_BYTES = 2 << 20;

/**
 * The text of a file in UTF-8, UTF-16 or Windows-1252, with line feeds for line ends.
 * @param {File} file
 */
export async function readFile(file) {
  if (file.size > MOST_BYTES) {
    throw new Error(`${file.name} is larger than the limit of 2 MB.`);
  }
  const text = decode(new Uint8Array(await file.arrayBuffer()));
  if (text.includes("\0") || text.startsWith("%PDF-")) {
    throw new Error(`${file.name} is not a JFLAP file or plain text.`);
  }
  return text.replace(/\r\n?/g, "\n");
}

/** @param {Uint8Array} bytes */
function decode(bytes) {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) {
    return new TextDecoder("utf-16le").decode(bytes);
  } else if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) {
    return new TextDecoder("utf-16be").decode(bytes);
  }
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

/**
 * A button, and the hidden input that it presses.
 * @param {string} text
 * @param {(file: File) => Promise<void>} open
 */
export function fileChooser(text, open) {
  const chooser = el("input", { type: "file", hidden: "" });
  chooser.addEventListener("input", (event) => event.stopPropagation());
  chooser.addEventListener("change", async () => {
    await Promise.all([...(chooser.files ?? [])].map(open));
    chooser.value = ""; // so that the same file can be opened again, once it is mended
  });
  return [button(text, () => chooser.click(), { class: "link" }), chooser];
}

/**
 * @param {HTMLElement} area lit while a file is held over the page
 * @param {(file: File) => void} onFile
 */
export function acceptDrops(area, onFile) {
  addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) {
      event.preventDefault();
      area.classList.add("dropping");
    }
  });
  addEventListener("dragleave", () => area.classList.remove("dropping"));
  addEventListener("drop", (event) => {
    const file = event.dataTransfer?.files[0];
    area.classList.remove("dropping");
    if (file) {
      event.preventDefault();
      onFile(file);
    }
  });
}
